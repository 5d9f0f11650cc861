import { constants } from 'node:os';
import {
  alias,
  auto,
  constantsOf,
  continuous,
  Enum,
  Enumeration,
  entriesOf,
  extend,
  Flag,
  IntEnum,
  IntFlag,
  member,
  omit,
  pick,
  rowsOf,
  StrEnum,
} from 'enumerant';
import { describe, expect, test } from 'vitest';
import { thrown } from '../../test/support/tools.js';

const Color = Enum(
  'Color',
  { RED: member(1, { valueAliases: [10] }), GREEN: 2, BLUE: 3, CRIMSON: alias('RED') },
  {
    methods: {
      get lower() {
        return this.name.toLowerCase();
      },
    },
    statics: {
      get last() {
        return this.$at(-1);
      },
    },
    verify: continuous,
  },
);

describe('extend', () => {
  const More = extend(Color, 'More', {
    PINK: auto(),
    GREY: 9,
    LIME: member(alias('GREEN'), { valueAliases: [20] }),
  });

  test('shares members, carries on, and leaves the base alone', () => {
    for (const name of ['RED', 'CRIMSON']) expect(More[name]).toBe(Color.RED);
    expect([More.PINK.value, More.PINK.index, More.PINK.lower, String(More.last)]).toEqual([
      4,
      3,
      'pink',
      'More.GREY',
    ]);
    expect([10, 20].map(More.$from).map(String)).toEqual(['Color.RED', 'Color.GREEN']);
    expect([Color.$is(More.PINK), Color.$hasValue(20), Color.$size, More.$is(Color.RED)]).toEqual([
      false,
      false,
      3,
      true,
    ]);
  });

  test('works for primitive kinds', () => {
    expect(extend(StrEnum('A', 'X'), 'B', 'Y').$record).toEqual({ X: 'x', Y: 'y' });
    expect(extend(IntFlag('A', { X: 1n }), 'B', 'Y=4 Z').$values).toEqual([1n, 4n, 8n]);
    const tools = extend(Enumeration(['a b']), 'Tools', 'c d');
    expect([tools['c d'], tools[1]]).toEqual([1, 'c d']);
  });

  test.each([
    ['DUPLICATE_NAME', () => extend(Color, 'E', ['CRIMSON'])],
    ['BAD_VALUE', () => extend(Color, 'E', { ODD: {} })],
    ['BAD_OPTION', () => extend(Color, 'E', [], { json: 'name' })],
    ['BAD_OPTION', () => extend(Flag('F', []), 'E', [], { methods: {} })],
    ['BAD_ARGUMENT', () => extend({}, 'E', [])],
  ])('refuses with %s', (code, action) => {
    expect(thrown(action).code).toBe(code);
  });
});

describe('pick and omit', () => {
  test('keep members, order, aliases and behaviour', () => {
    const Some = pick(Color, ['BLUE', 'RED']);
    expect([Some.$names, Some.$aliases, Some.$is(Color.GREEN)]).toEqual([
      ['RED', 'BLUE'],
      { CRIMSON: 'RED' },
      false,
    ]);
    for (const found of [Some.RED, Some.$from(10), omit(Color, ['GREEN', 'BLUE']).last])
      expect(found).toBe(Color.RED);
    expect(omit(Color, ['CRIMSON']).$names).toEqual(['GREEN', 'BLUE']);
    expect(() => pick(Color, ['GREN'])).toThrow('Did you mean "GREEN"');
  });

  test('keep the positions of an Enumeration, and can be extended', () => {
    const Inks = Enumeration(['C', 'Y', 'M']);
    for (const name of Inks.$names) {
      const Some = omit(Inks, [name]);
      for (const E of [Some, extend(Some, 'More', ['K', 'W']), omit(extend(Some, 'More', ['K', 'W']), ['K'])])
        expect(E.$members.map((position) => E[position])).toEqual(E.$names);
    }
    expect(omit(Inks, ['C'])[0]).toBeUndefined();
  });

  test('keep the JSON form', () => {
    const Mixed = Enum('Mixed', { A: 1, B: {} });
    expect(pick(Mixed, ['A']).$fromJSON(Mixed.A.toJSON())).toBe(Mixed.A);
  });
});

describe.each([
  ['Flag', Flag],
  ['IntFlag', IntFlag],
])('%s', (_, Kind) => {
  const Perm = Kind('Perm', ['R', 'W', 'X', ['RW', alias('R', 'W')]], { boundary: 'keep' });
  const Admin = extend(Perm, 'Admin', ['OWN', ['RX', alias('R', 'X')]]);

  test('an extension shares combinations too', () => {
    for (const bits of [0, 1, 3, 5, 6]) expect(Admin.$from(bits)).toBe(Perm.$from(bits));
    expect([Admin.$format(Admin.$from(9)), Admin.$format(Perm.$from(5)), Perm.$is(Admin.OWN)]).toEqual([
      'R|OWN',
      'RX',
      false,
    ]);
    expect(Admin.$complement(Perm.$all)).toBe(Admin.OWN);
  });

  test('a subset keeps the combinations of its members', () => {
    expect([pick(Perm, ['RW']).$names, omit(Perm, ['X']).$aliases, omit(Perm, ['W']).$aliases]).toEqual([
      ['R', 'W'],
      { RW: 'R|W' },
      {},
    ]);
    expect(omit(Perm, ['W']).$all).toBe(Perm.$from(5));
    expect(omit(Perm, ['W']).$is(Perm.W)).toBe(false);
  });
});

test('the methods of a Flag member take the members of an extension', () => {
  const Perm = Flag('Perm', 'R W', {
    methods: {
      shout() {
        return `${this.name}!`;
      },
    },
  });
  const Admin = extend(Perm, 'Admin', 'OWN');
  expect(Admin.R.union(Admin.OWN)).toBe(Admin.OWN.union(Admin.R));
  expect([Admin.R.union(Admin.OWN).shout(), Admin.R.hasAll(Admin.OWN), Admin.$all.hasAll(Perm.R)]).toEqual([
    'R|OWN!',
    false,
    true,
  ]);
  expect(() => Perm.R.union(Admin.OWN, extend(Perm, 'Other', 'Z').Z)).toThrow(
    'a member of Admin is not a valid Other',
  );
});

test('a combination that a base shares cannot be given attributes', () => {
  const P = Flag('P', 'R W');
  const both = (...names) => ({ BOTH: member(alias(...names), { label: 'Both' }), X: auto() });
  expect(() => extend(P, 'M', both('R', 'W'))).toThrow('"BOTH" is a combination that the base shares');
  expect(() => extend(P, 'M', { NONE: member(0, { label: 'None' }) })).toThrow('"NONE"');
  expect(extend(P, 'M', both('R', 'X')).BOTH.label).toBe('Both');
  expect(extend(IntFlag('P', 'R W'), 'M', both('R', 'W')).$entry(3).label).toBe('Both');
});

describe('members from data', () => {
  test('constantsOf sorts by value, then name', () => {
    expect(constantsOf({ XB: 2, XC: 1, XA: 2, Y: 0 }, /^X/g)).toEqual([
      ['XC', 1],
      ['XA', 2],
      ['XB', 2],
    ]);
    expect(constantsOf({ A: 1, B: 2 }, (_, value) => value > 1)).toEqual([['B', 2]]);
    expect(IntEnum('Signal', constantsOf(constants.signals, /^SIG/)).$nameOf(2)).toBe('SIGINT');
  });

  test('rowsOf reads keys and functions', () => {
    const rows = [
      { id: '7', code: 'A', title: 'First' },
      { id: '0', code: 'B', title: null },
    ];
    const E = IntEnum('E', rowsOf(rows, { name: 'code', value: (row) => Number(row.id), label: 'title' }));
    expect(E.$entries.map(({ value, label }) => [value, label])).toEqual([
      [7, 'First'],
      [0, 'B'],
    ]);
    expect(IntEnum('E', rowsOf(rows, { name: 'code' })).$values).toEqual([1, 2]);
    expect(() => rowsOf(rows, { name: 'cdoe' })).toThrow('row 0 has no "cdoe"');
    expect(thrown(() => rowsOf(rows, { name: 'code', lable: 'title' })).code).toBe('BAD_OPTION');
  });

  test('entriesOf serves a kind of your own', () => {
    const Negative = (name, members) =>
      IntEnum(
        name,
        entriesOf(members).map(([key, value], at) => [key, value === auto() ? -at - 1 : value]),
      );
    expect(Negative('E', 'A B=5 C').$values).toEqual([-1, 5, -3]);
  });
});
