import { readFileSync } from 'node:fs';
import {
  describeEnum,
  Enum,
  Enumeration,
  enumCodec,
  Flag,
  fromDescription,
  IntEnum,
  member,
} from 'enumerant';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { flagEnums, plainEnums } from '../../test/support/arbitraries.js';
import { thrown } from '../../test/support/tools.js';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const file = JSON.parse(fixture('enumerant-1.json'));
const [Status, Perm, Shape] = fromDescription(file);

describe('descriptions', () => {
  test('format 1 opens whole', () => {
    expect(fromDescription(file).map(describeEnum)).toEqual(file.enums);
    expect([Status.$names, Status.$from('new'), Status.FINISHED, Status.$entry('open').label]).toEqual([
      ['DONE', 'OPEN'],
      'open',
      'done',
      'Open',
    ]);
    expect([Perm.RW.value, Perm.$from(2n).name]).toEqual([2n ** 53n + 1n, '0x2']);
    expect(Shape.ODD.value).toEqual({ $bigint: 'data', sides: [null, 3n] });
  });

  test('any enum comes back from JSON', () => {
    fc.assert(
      fc.property(
        fc.oneof(
          plainEnums,
          flagEnums.map(({ E }) => E),
        ),
        (E) => {
          const copy = fromDescription(JSON.parse(JSON.stringify(describeEnum(E))));
          expect([copy.$names, copy.$values, copy.$aliases]).toEqual([E.$names, E.$values, E.$aliases]);
        },
      ),
    );
  });

  const cycle = [];
  cycle.push(cycle, cycle);
  test.each(
    [
      Symbol('s'),
      () => 1,
      new Date(0),
      new Map(),
      Number.NaN,
      [undefined],
      Array(2),
      { [Symbol('k')]: 1 },
      cycle,
    ].map((value) => [value]),
  )('what JSON cannot carry is refused by name: case %#', (value) => {
    for (const declared of [value, member(1, { extra: value })]) {
      expect(thrown(() => describeEnum(Enum('E', { ODD: declared })))).toMatchObject({
        code: 'NOT_SERIALIZABLE',
        message: expect.stringContaining('E: "ODD"'),
      });
    }
  });

  const withMember = (one) => ({ name: 'E', kind: 'int', members: [one] });
  test.each([
    [{ format: 'enumerant/2', enums: [] }, '"enumerant/2"'],
    [{ format: 'enumerant/1', enums: {} }, 'must be a list'],
    [null, 'not an object'],
    [{ name: 'E', kind: 'int' }, 'list of members'],
    [{ name: 'E', kind: 'constructor', members: [] }, 'not a kind'],
    [{ name: 'E', kind: 'int', members: [], ordre: 'value' }, '"ordre"'],
    [withMember('A'), 'not a member'],
    [withMember({ name: 'A' }), 'a value or an alias'],
    [withMember({ name: 'A', value: 1, label: 'a' }), '"label"'],
    [withMember({ name: 'A', value: '1' }), 'safe integer'],
    [withMember({ name: 'A', value: { $bigint: 'x' } }), 'malformed'],
    [withMember({ name: 'A', alias: 'B' }), '"B"'],
  ])('%j is refused', (description, message) => {
    expect(thrown(() => fromDescription(description))).toMatchObject({
      name: 'EnumDefinitionError',
      message: expect.stringContaining(message),
    });
  });

  test('no key reaches a prototype', () => {
    const text =
      '{"name":"E","kind":"int","members":[{"name":"__proto__","value":1,"attributes":{"__proto__":{"polluted":1}}}]}';
    const E = fromDescription(JSON.parse(text));
    expect([E.$entry(1).polluted, {}.polluted, JSON.stringify(describeEnum(E))]).toEqual([
      undefined,
      undefined,
      text,
    ]);
    expect(() => fromDescription(JSON.parse(text.replace('int', 'enum')))).toThrow('"__proto__" is taken');
  });
});

describe('enumCodec', () => {
  const pen = { ink: 1 };
  const codec = enumCodec(Perm, Shape, Status, Enumeration([['PEN', pen]]));

  test('format 1 opens whole', () => {
    const document = codec.parse(fixture('codec-1.json'));
    expect(document.shape).toBe(Shape.ODD);
    expect(document.flags).toBe(Perm.$from(3n));
    expect([document.count, document.data]).toEqual([7n, { $enum: 'Shape', name: 'ODD' }]);
    expect(codec.stringify(document)).toBe(fixture('codec-1.json').trim());
  });

  test('members come back from anywhere', () => {
    expect(codec.parse(codec.stringify(Shape.ODD))).toBe(Shape.ODD);
    const text = JSON.stringify([{ toJSON: () => Perm.RW }, [pen], new Date(0)], codec.replacer);
    const [flags, [tool], date] = JSON.parse(text, codec.reviver);
    expect([flags === Perm.RW, tool === pen, date]).toEqual([true, true, '1970-01-01T00:00:00.000Z']);
  });

  test('data stays data', () => {
    const key = fc.constantFrom('$enum', '$$enum', '$bigint', 'name', 'format', '__proto__', 'x');
    fc.assert(
      fc.property(fc.anything({ key, values: [fc.constantFrom('Shape', 'ODD', '1', null)] }), (data) => {
        expect(JSON.stringify(codec.parse(codec.stringify(data)))).toBe(JSON.stringify(data));
      }),
    );
  });

  test.each([
    ['{"$enum":"constructor","name":"ODD"}', 'UNKNOWN_ENUM'],
    ['{"$enum":"Shape","name":"__proto__"}', 'INVALID_NAME'],
    ['{"$enum":"Shape"}', 'BAD_TAG'],
    ['{"$bigint":1}', 'BAD_TAG'],
    ['{"$enum":"Shape","name":"ODD","format":"enumerant/2"}', 'UNKNOWN_FORMAT'],
  ])('%s is refused', (text, code) => {
    expect(thrown(() => codec.parse(text)).code).toBe(code);
  });

  test('what could not be read back is not written', () => {
    expect(() => codec.stringify([Enum('Other', 'A').A])).toThrow('"Other" is not among its enums');
    expect(() => enumCodec(IntEnum('E', 'A'), IntEnum('E', 'B'))).toThrow('distinct names');
    const Barred = Flag('Barred', ['a', 'b', 'a|b']);
    expect(thrown(() => enumCodec(Barred).stringify(Barred.$from(3))).code).toBe('AMBIGUOUS');
  });
});
