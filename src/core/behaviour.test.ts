import { Enum, Enumeration, extend, Flag, IntEnum, IntFlag, pick, StrEnum } from 'enumerant';
import { describe, expect, test } from 'vitest';
import { thrown } from '../../test/support/tools.js';

describe.each(Object.entries({ StrEnum, IntEnum, IntFlag, Enum, Flag }))('%s', (_, Kind) => {
  test('takes statics, which follow it into composed enums', () => {
    const statics = {
      get last() {
        return this.$names.at(-1);
      },
    };
    const E = Kind('E', 'A B', { statics });
    const More = extend(E, 'More', 'C', { statics: { two: () => 2 } });
    expect([E.last, More.last, More.two(), pick(E, ['A']).last, Object.keys(E)]).toEqual([
      'B',
      'C',
      2,
      'A',
      ['A', 'B'],
    ]);
    for (const name of ['A', '$from', '$later', '~standard'])
      expect(thrown(() => Kind('E', 'A', { statics: { [name]: 1 } })).code).toBe('NAME_CLASH');
  });

  test('is named by String, unless its statics say otherwise', () => {
    const texts = [
      Kind('E', 'A'),
      Kind('E', 'toString'),
      Kind('E', 'A', { statics: { toString: () => 'mine' } }),
    ];
    expect(texts.map(String)).toEqual(['E', 'E', 'mine']);
  });

  test('`missing` gives a name, a value or a member', () => {
    let meant: unknown;
    const E = Kind('E', 'A B', { missing: () => meant });
    const found = (answer) => {
      meant = answer;
      return E.$tryFrom('?');
    };
    for (const answer of ['B', E.$values[1], E.B]) expect(found(answer)).toBe(E.B);
    for (const answer of ['nope', 0.5, null, undefined, {}, Enum('E', 'A B').B])
      expect(found(answer)).toBeUndefined();
  });

  test('makes each list once, and frozen', () => {
    const E = Kind('E', 'A B');
    for (const list of ['$members', '$names', '$values', '$entries', '$record', '$aliases']) {
      expect(E[list]).toBe(E[list]);
      expect(Object.isFrozen(E[list])).toBe(true);
    }
    expect(E.$entry(E.B)).toBe(E.$entries[1]);
  });
});

test('a name from `missing` wins over a value', () => {
  expect(StrEnum('E', { A: 'B', B: 'c' }, { missing: () => 'B' }).$from('?')).toBe('c');
});

test('an Enumeration is named by String', () => {
  expect(`${Enumeration(['A'], { name: 'Tools' })}`).toBe('Tools');
});

test.each([
  [IntEnum('E', 'A B'), '2'],
  [Enum('E', 'A B'), 'b'],
  [Enumeration(['A', 'B']), '1'],
  [IntFlag('E', 'A B'), 'A|B'],
])('$from points text to $parse, case %#', (E, text) => {
  expect(() => E.$from(text)).toThrow('use $parse');
  expect(
    thrown(() => E.$from('nothing')).message + E['~standard'].validate(text).issues[0].message,
  ).not.toContain('$parse');
});
