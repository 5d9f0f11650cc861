import { constants } from 'node:crypto';
import { inspect } from 'node:util';
import Ajv from 'ajv';
import { alias, constantsOf, describeEnum, Flag, fromDescription, IntFlag, member } from 'enumerant';
import { describe, expect, test } from 'vitest';
import { output, thrown } from '../../test/support/tools.js';

const raw = (flags) => flags?.value ?? flags;

describe.each([
  ['Flag', Flag],
  ['IntFlag', IntFlag],
])('%s', (_, Kind) => {
  const Perm = Kind(
    'Perm',
    { R: member(4, { label: 'Read, only' }), W: 2, X: 1, RW: alias('R', 'W') },
    { boundary: 'keep' },
  );

  test('only single bits are canonical', () => {
    const E = Kind('E', { NONE: 0, A: 1, B: 2, MASK: 255, FIRST: 1 });
    expect([Object.keys(E), E.$aliases]).toEqual([['A', 'B'], { NONE: '0', MASK: 'A|B|0xfc', FIRST: 'A' }]);
    expect([E.$complement(E.A), E.$none, E.$from(-1)]).toEqual([E.B, E.NONE, E.MASK]);
    expect([raw(E.$all), E.$format(E.$none)]).toEqual([3, 'NONE']);
  });

  test.each([
    [0, '0'],
    [4, 'R'],
    [6, 'RW'],
    [7, 'R|W|X'],
    [20, 'R|0x10'],
    [16, '0x10'],
  ])('%i is %s', (bits, text) => {
    const flags = Perm.$from(bits);
    expect([Perm.$format(flags), Perm.$nameOf(flags), Perm.$entry(flags).name]).toEqual([text, text, text]);
    expect(Perm.$parse(text)).toBe(flags);
  });

  test.each([
    ['r | x', 5],
    ['R, X', 5],
    ['Perm.R|W', 6],
    ['read, only|x', 5],
    ['5', 5],
    ['rw|1', 7],
    ['R||X', undefined],
    ['R|nope', undefined],
    ['', undefined],
    ['R|0x100000000', undefined],
  ])('parses %j', (text, bits) => {
    expect(raw(Perm.$tryParse(text))).toBe(bits);
  });

  test.each([
    ['strict', 9, undefined],
    ['strict', -2, 2],
    ['strict', -4, 0],
    ['strict', -5, undefined],
    ['strict', 1 << 31, undefined],
    ['eject', -999, -999],
    ['conform', -999, 1],
    ['conform', 9, 1],
    ['conform', 2 ** 40 + 2, 2],
    ['eject', 9, 9],
    ['keep', 9, 9],
    ['keep', -9, 3],
    ['keep', 2 ** 32 + 1, undefined],
    ['keep', -0, 0],
    ['keep', 1n, undefined],
    ['keep', '1', undefined],
    ['keep', 1.5, undefined],
  ])('%s reads %s as %s', (boundary, input, expected) => {
    expect(raw(Kind('E', 'A B', { boundary }).$tryFrom(input))).toBe(expected);
  });

  test('a refusal names the unknown bits', () => {
    const E = Kind('E', 'A B', { boundary: 'strict' });
    expect(() => E.$from(5)).toThrow('It has the unknown bit 4.');
    expect(() => E.$fromJSON(29)).toThrow('It has the unknown bits 4, 8, 16.');
    expect(() => E.$from(1n)).toThrow('Its bits are numbers.');
    expect(() => E.$from(-999)).toThrow('out of range');
    expect([E.$tryParse('-999'), E.$tryParse('A|-999')]).toEqual([undefined, undefined]);
    expect(thrown(() => E.$union(E.A, 1 << 31)).code).toBe('NOT_A_MEMBER');
  });

  test('a bigint start makes written values bigints too', () => {
    expect(Kind('E', [['A', 1], ['B', member(2 ** 31)], 'C'], { start: 1n }).$values).toEqual([
      1n,
      2n ** 31n,
      2n ** 32n,
    ]);
    const Options = Kind('O', constantsOf(constants, /^SSL_OP_/), { start: 1n });
    expect(raw(Options.SSL_OP_ALL)).toBe(BigInt(constants.SSL_OP_ALL));
  });

  test('a description of numbers with a bigint start keeps its numbers', () => {
    const described = { ...describeEnum(Kind('E', 'A B')), start: { $bigint: '1' } };
    expect(fromDescription(described).$values).toEqual([1, 2]);
  });

  test('a difference keeps unknown bits, and every flag has all of zero', () => {
    expect(raw(Perm.$difference(Perm.$from(12), Perm.R))).toBe(8);
    expect([Perm.$hasAll(Perm.X, Perm.$none), Perm.$hasAny(Perm.X, Perm.$none)]).toEqual([true, false]);
  });

  test('combinations sort after members, and match by name', () => {
    expect([7, 1, 3, 4].map(Perm.$from).sort(Perm.$compare).map(raw)).toEqual([4, 1, 3, 7]);
    expect(
      [6, 7].map((bits) => Perm.$match(Perm.$from(bits), { RW: () => 'named', $else: () => 'else' })),
    ).toEqual(['named', 'else']);
  });

  test('operations refuse what is no flag', () => {
    for (const bad of ['4', undefined, 4n, 0.5, 2 ** 32 + 4, Flag('Other', { R: 4 }).R]) {
      expect(thrown(() => Perm.$hasAll(bad, Perm.R)).code).toBe('NOT_A_MEMBER');
      expect(thrown(() => Perm.$hasAny(Perm.R, bad)).code).toBe('NOT_A_MEMBER');
      expect(thrown(() => Perm.$union(Perm.R, bad)).code).toBe('NOT_A_MEMBER');
    }
  });

  test('a value alias stands for its member inside a combination', () => {
    const E = Kind('E', { A: 1, B: member(8, { valueAliases: [2] }) });
    expect([2, 3].map(E.$from).map(raw)).toEqual([8, 9]);
    expect(() => Kind('E', { A: 1, B: 2, C: member(4, { valueAliases: [3] }) })).toThrow('one bit');
  });

  const accepted = (E, inputs) => {
    const check = new Ajv().compile(E['~standard'].jsonSchema.input({ target: 'draft-07' }));
    const bySchema = inputs.filter((input) => check(input));
    expect(inputs.filter((input) => !E['~standard'].validate(input).issues)).toEqual(bySchema);
    return bySchema;
  };

  test('JSON Schema accepts combinations', () => {
    expect(accepted(Kind('E', 'A B C', { boundary: 'strict' }), [0, 3, 8, -1, '3'])).toEqual([0, 3]);
    expect(accepted(Kind('E', { A: 1, C: 4 }, { boundary: 'eject' }), [2, 5, 8])).toEqual([5]);
    expect(accepted(Kind('E', 'A B', { boundary: 'strict', start: 1n }), ['3', '4', 3])).toEqual(['3']);
    expect(accepted(Perm, [64, 2 ** 31])).toEqual([64]);
  });

  test('JSON Schema stays small', () => {
    const E = Kind(
      'E',
      Array.from({ length: 30 }, (_, bit) => `F${bit}`),
      { start: 2, boundary: 'strict' },
    );
    expect(E['~standard'].jsonSchema.input({ target: 'draft-07' })).toEqual({
      type: 'integer',
      minimum: 0,
      maximum: 2 ** 31 - 2,
    });
  });
});

describe('IntFlag', () => {
  const E = IntFlag('E', { A: 1, B: 2 });

  test('keeps unknown bits by default, though no guard vouches for them', () => {
    expect([E.$from(5), E.$difference(5, E.A), E.$toJSON(5)]).toEqual([5, 4, 5]);
    expect([E.$is(3), E.$is(5), E.$hasValue(5)]).toEqual([true, false, false]);
  });

  test('takes the results of native operators', () => {
    expect([E.$format(~E.A), E.$hasAll(~E.A, E.B), E.$hasAny(~E.A, E.A)]).toEqual(['B', true, false]);
    expect(() => IntFlag('S', 'A', { boundary: 'strict' }).$union(1, 8)).toThrow('9 is not a valid S');
  });
});

describe('Flag members', () => {
  const Perm = Flag('Perm', 'R W X');
  const rw = Perm.R.union(Perm.W);

  test('offer the set operations', () => {
    expect(rw).toBe(Perm.$from(3));
    const results = [
      rw.intersection(Perm.W),
      rw.difference(Perm.W),
      rw.symmetricDifference(Perm.$all),
      rw.complement(),
    ];
    expect(results.map(String)).toEqual(['Perm.W', 'Perm.R', 'Perm.X', 'Perm.X']);
    expect([rw.hasAll(Perm.$all), rw.hasAny(Perm.$all), rw.size, rw.isEmpty, Perm.$none.isEmpty]).toEqual([
      false,
      true,
      2,
      false,
      true,
    ]);
    expect([[...rw], rw.format(), inspect(rw), Object.isFrozen(rw), rw instanceof Perm]).toEqual([
      [Perm.R, Perm.W],
      'R|W',
      '<Perm.R|W: 3>',
      true,
      true,
    ]);
  });

  test('refuse operators, numbers and other enums', () => {
    expect(() => Perm.R | Perm.W).toThrow('.union()');
    for (const other of [1, null, Flag('Perm', 'R').R]) {
      for (const method of ['union', 'hasAll', 'hasAny'])
        expect(thrown(() => rw[method](other)).code).toBe('NOT_A_MEMBER');
    }
  });

  test('travel in JSON', () => {
    const Wide = Flag('Wide', { LOW: 1n, HIGH: 2n ** 53n });
    expect(JSON.stringify(Wide.$all)).toBe('"9007199254740993"');
    expect(Wide.$fromJSON('9007199254740993')).toBe(Wide.$all);
    const Named = Flag('Named', 'A B', { json: 'name', boundary: 'keep' });
    expect(JSON.stringify(Named.$from(11))).toBe('"A|B|0x8"');
    expect(Named.$fromJSON('A|B|0x8')).toBe(Named.$from(11));
    expect(() => Named.$fromJSON('a')).toThrow('Did you mean "A"');
  });

  test('that nobody holds are collected, and held ones stay the same', () => {
    const script = `
      const E = require('enumerant').Flag('E', 'A B C');
      const held = E.$from(3), dropped = new WeakRef(E.$from(5));
      setTimeout(() => { gc(); console.log(dropped.deref(), E.$from(3) === held, E.$from(5).name); });`;
    expect(output(process.execPath, ['--expose-gc', '-e', script])).toBe('undefined true A|C\n');
  });
});
