import {
  alias,
  auto,
  autoHash,
  autoName,
  autoUnused,
  continuous,
  Enum,
  EnumDefinitionError,
  Enumeration,
  Flag,
  IntEnum,
  IntFlag,
  inOrder,
  member,
  namedFlags,
  StrEnum,
  unique,
} from 'enumerant';
import { describe, expect, test } from 'vitest';
import { thrown } from '../../test/support/tools.js';

describe('forms of members', () => {
  test('an iterator may hand out one pair again and again', () => {
    function* reusing() {
      const pair = ['A', 1];
      yield pair;
      yield Object.assign(pair, ['B', 2]);
    }
    expect(IntEnum('E', reusing()).$record).toEqual({ A: 1, B: 2 });
  });

  test.each([
    ['an object', { A: 1, B: 8, C: auto() }],
    ['a list', ['A', ['B', 8], 'C']],
    [
      'a Map',
      new Map([
        ['A', auto()],
        ['B', 8],
        ['C', auto()],
      ]),
    ],
    ['an iterator', ['A', ['B', member(8)], 'C'].values()],
    ['a string', ' A=1,\n B = 0x08 C,'],
  ])('%s', (_, members) => {
    expect(IntEnum('E', members).$record).toEqual({ A: 1, B: 8, C: 9 });
  });

  test('a native enum loses its reverse mappings, and only those', () => {
    enum Direction {
      Up = 1,
      Down,
    }
    expect(IntEnum('D', Direction).$names).toEqual(['Up', 'Down']);
    expect(Enum('D', Direction).$hasValue('Down')).toBe(false);
    expect(Enum('E', { A: 1, B: 'A' }).$names).toEqual(['A', 'B']);
    expect(Enum('E', { 404: 'Gone', Gone: 410 }).$size).toBe(2);
  });

  test.each([[[]], [['a']], [['a', 'b']]])('rows %j', (names) => {
    expect([...StrEnum('E', names)]).toEqual(names);
  });

  test('any text is a name, in definition order', () => {
    const names = ['b', '10', '2', 'name', 'constructor', '__proto__', 'on-hold', 'Gebäude', 'toString'];
    for (const Kind of [Enum, IntEnum, StrEnum, Flag, IntFlag]) {
      const E = Kind('E', names);
      expect([...E].map(E.$nameOf)).toEqual(names);
      expect(names.map((name) => E[name])).toEqual(E.$members);
      expect(Object.keys(E.$record).sort()).toEqual([...names].sort());
      expect(Object.getPrototypeOf(E)).toBe(Object.prototype);
    }
  });

  test('reserved names are reached through $fromName only', () => {
    const E = IntEnum('E', ['$size', '$ref', '~standard']);
    expect([E.$size, E.$ref, E['~standard'].version, Object.keys(E)]).toEqual([3, undefined, 1, []]);
    expect(E.$names.map(E.$fromName)).toEqual([1, 2, 3]);
  });
});

describe('aliases', () => {
  test('are readable, not enumerable, and take no number', () => {
    const E = IntEnum('E', { A: auto(), B: auto(), C: alias('A'), D: auto(), ALSO_D: alias('D') });
    expect({ ...E }).toEqual({ A: 1, B: 2, D: 3 });
    expect([E.C, E.$aliases, Object.isFrozen(E)]).toEqual([1, { C: 'A', ALSO_D: 'D' }, true]);
  });

  test('may name aliases that come later, in a chain of any length', () => {
    const P = IntFlag('P', {
      ALL: alias('RW', 'X'),
      SAME: alias('RW'),
      RW: alias('R', 'W'),
      R: 4,
      W: 2,
      X: 1,
    });
    expect([P.ALL, P.SAME, P.$format(6)]).toEqual([7, 6, 'RW']);
    const chain = Array.from({ length: 20_000 }, (_, at) => [`N${at}`, alias(`N${at + 1}`)]);
    expect(IntEnum('E', [...chain, ['N20000', 7]]).N0).toBe(7);
  });

  test('come from repeated values, and may precede their target', () => {
    const E = Enum('E', { OLD: alias('NEW'), NEW: 1, SAME: 1 });
    expect([E.OLD, E.SAME].map(String)).toEqual(['E.NEW', 'E.NEW']);
  });
});

describe('automatic values', () => {
  test.each([
    [IntEnum('E', ['A', 'B'], { start: 0 }), [0, 1]],
    [IntEnum('E', [['A', 1], 'B'], { start: 100 }), [1, 100]],
    [IntEnum('E', [['A', 9], ['B', 2], 'C']), [9, 2, 10]],
    [IntEnum('E', [['A', 5], 'B'], { start: 1n }), [5, 6n]],
    [IntEnum('E', 'A=9007199254740993 B'), [9007199254740993n, 9007199254740994n]],
    [Enum('E', [['A', 'text'], ['B', Number.NaN], 'C']), ['text', Number.NaN, 1]],
    [StrEnum('E', ['North'], { auto: autoName }), ['North']],
    [IntEnum('E', ['A', 'B', ['C', 2], ['D', 4], 'E'], { auto: autoUnused }), [1, 3, 2, 4, 5]],
    [IntFlag('E', ['A', 'B', ['C', 2n]], { auto: autoUnused, start: 1n }), [1n, 4n, 2n]],
    [IntFlag('E', 'A=4 B', { start: 1n }), [4n, 8n]],
    [IntFlag('E', ['A', ['B', 8n]]), [1n, 8n]],
    // FNV-1a's published vectors are 0xe40c292c and 0xbf9cf968. Users store these values: they never change.
    [IntEnum('E', ['a', 'foobar', 'Gebäude'], { auto: autoHash }), [0x640c292c, 0x3f9cf968, 0x12d30cd6]],
  ])('case %#', (E, values) => {
    expect(E.$values).toEqual(values);
  });

  test('a rule sees the definition so far, and every explicit value', () => {
    const seen = [];
    IntEnum('E', [['A', 5], ['B', alias('A')], 'C', ['D', 7]], {
      auto: (context) => seen.push(structuredClone(context)),
    });
    expect(seen).toEqual([
      { name: 'C', start: 1, count: 1, previous: [5], explicit: new Set([5, 7]), kind: 'int' },
    ]);
  });
});

describe('refused definitions', () => {
  function* endless() {
    for (let count = 0; ; count++) yield `N${count}`;
  }
  const forty = Array.from({ length: 40 }, (_, bit) => `F${bit}`);

  test.each([
    ['BAD_NAME', '"" is not a name', () => IntEnum('E', [''])],
    ['BAD_NAME', 'is not a name', () => IntEnum(['A'])],
    ['BAD_MEMBERS', "['NAME', 3]", () => IntEnum('E', ['A', 1, 'B'])],
    ['BAD_MEMBERS', "['NAME', 3]", () => IntEnum('E', 'A 1 B')],
    ['BAD_MEMBERS', '"A=one"', () => IntEnum('E', 'A=one')],
    ['BAD_MEMBERS', '"="', () => IntEnum('E', '=')],
    ['BAD_MEMBERS', 'undefined', () => IntEnum('E')],
    ['BAD_MEMBERS', 'members must be', () => IntEnum('E', Promise.resolve(['A']))],
    ['DUPLICATE_NAME', '"A"', () => IntEnum('E', ['A', 'B', 'A'])],
    ['VALUE_COLLISION', '"A" and "B"', () => IntEnum('E', ['A', ['B', 1]])],
    [
      'VALUE_COLLISION',
      '"costarring" and "liquid"',
      () => IntEnum('E', 'costarring liquid', { auto: autoHash }),
    ],
    ['VALUE_COLLISION', 'belongs to "B"', () => IntEnum('E', { A: member(1, { valueAliases: [2] }), B: 2 })],
    ['VALUE_COLLISION', '"A" and "B"', () => Enumeration([['A', 1], 'B'])],
    ['BAD_VALUE', 'safe integer', () => IntEnum('E', { A: 2 ** 53 })],
    ['BAD_VALUE', 'safe integer', () => IntEnum('E', ['A'], { start: 0.5 })],
    ['BAD_VALUE', 'a string', () => StrEnum('E', { A: 1 })],
    ['BAD_VALUE', 'undefined', () => Enum('E', { A: undefined })],
    ['BAD_VALUE', 'label', () => Enum('E', { A: member(1, { label: 5 }) })],
    ['BAD_VALUE', 'start: 1n', () => IntFlag('E', forty)],
    ['BAD_VALUE', '-1', () => Flag('E', { A: -1 })],
    ['BAD_VALUE', 'mixes', () => Flag('E', { A: 1, B: 2n, AB: alias('A', 'B') })],
    ['BAD_VALUE', '4096', () => IntFlag('E', { A: 1n << 4096n })],
    ['BAD_ALIAS', '"NOPE"', () => IntEnum('E', { A: alias('NOPE') })],
    ['BAD_ALIAS', '"B"', () => IntEnum('E', { A: alias('B'), B: alias('A') })],
    ['BAD_ALIAS', 'circle', () => IntFlag('E', { A: 1, B: alias('A', 'C'), C: alias('D'), D: alias('B') })],
    ['BAD_ALIAS', 'circle', () => IntEnum('E', { A: alias('A') })],
    ['DUPLICATE_NAME', '"A"', () => IntEnum('E', [['A', alias('B')], ['A', alias('B')], 'B'])],
    ['BAD_VALUE', '"A" has auto()', () => Enum('E', { A: [auto(), 'x'] })],
    ['BAD_VALUE', '"A" has auto()', () => Enumeration([['A', { deep: new Map([[1, [alias('B')]]]) }]])],
    ['BAD_VALUE', '"A" has auto()', () => IntEnum('E', { A: member(1, { rank: auto() }) })],
    [
      'VALUE_COLLISION',
      '"BOTH" has the bits of "AB"',
      () => Flag('E', { A: 1, B: 2, AB: 3, BOTH: member(alias('A', 'B'), { label: 'Both' }) }),
    ],
    ['BAD_ALIAS', 'one target', () => IntEnum('E', { A: 1, B: 2, C: alias('A', 'B') })],
    ['BAD_OPTION', '"boundry"', () => Flag('E', [], { boundry: 'keep' })],
    ['BAD_OPTION', 'strict or conform', () => Flag('E', [], { boundary: 'loose' })],
    ['BAD_OPTION', '"methods"', () => IntEnum('E', [], { methods: {} })],
    ['BAD_OPTION', 'no order', () => Enum('E', { A: 1, B: 'b' }, { order: 'value' })],
    ['NAME_CLASH', '"A"', () => Enum('E', ['A'], { statics: { A() {} } })],
    ['NAME_CLASH', '"$later"', () => Enum('E', ['A'], { statics: { $later() {} } })],
    ['NAME_CLASH', '"value"', () => Enum('E', ['A'], { methods: { value() {} } })],
    ['NAME_CLASH', '"union"', () => Flag('E', ['A'], { methods: { union() {} } })],
    ['NAME_CLASH', '"hex"', () => Enum('E', { A: member(1, { hex: 1 }) }, { methods: { hex() {} } })],
    ['NAME_CLASH', '"index"', () => IntEnum('E', { A: member(1, { index: 1 }) })],
    ['TOO_LARGE', '1024', () => IntEnum('E', ['x'.repeat(1025)])],
    ['TOO_LARGE', '1000000', () => IntEnum('E', endless())],
    ['CHECK_FAILED', 'B -> A', () => IntEnum('E', { A: 1, B: 1 }, { verify: [unique] })],
    ['CHECK_FAILED', 'missing at 3', () => IntEnum('E', { A: 1, B: 2, C: 2 ** 50 }, { verify: continuous })],
    ['CHECK_FAILED', 'missing at 2', () => Flag('E', { A: 1, C: 4 }, { verify: continuous })],
    ['CHECK_FAILED', '0xfc in MASK', () => Flag('E', { A: 1, B: 2, MASK: 255 }, { verify: namedFlags })],
    ['CHECK_FAILED', 'holds "A", not "B"', () => IntEnum('E', 'A B', { verify: inOrder('B A') })],
    ['CHECK_FAILED', 'holds "B"', () => IntEnum('E', 'A B', { verify: inOrder(['A']) })],
    ['CHECK_FAILED', 'E: too few', () => IntEnum('E', [], { verify: () => 'too few' })],
    ['CHECK_FAILED', 'failed', () => IntEnum('E', [], { verify: (E) => E.$size > 0 })],
  ])('%s: %s', (code, text, define) => {
    const error = thrown(define);
    expect(error).toBeInstanceOf(EnumDefinitionError);
    expect(error).toBeInstanceOf(TypeError);
    expect(error).toMatchObject({ code, message: expect.stringContaining(text) });
  });

  test('what is just within the limits and checks is accepted', () => {
    expect(new Set(IntFlag('E', forty, { start: 1n })).size).toBe(40);
    expect(IntFlag('E', forty.slice(0, 31)).$all).toBe(2 ** 31 - 1);
    expect(IntFlag('E', { A: 1n << 4095n }).$size).toBe(1);
    expect(IntEnum('E', ['x'.repeat(1024)]).$size).toBe(1);
    const verify = [unique, continuous, namedFlags, inOrder('B A AB')];
    expect(Flag('E', { B: 2, A: 1, AB: 3 }, { verify }).$size).toBe(2);
  });
});
