import { alias, allowUnknown, describeEnum, Enum, IntEnum, IntFlag, member, StrEnum } from 'enumerant';
import { describe, expect, test } from 'vitest';
import { findChanges, findingText } from './findings.js';
import { pairUp } from './pair.js';

const declared = (E, facts?) => ({
  name: E.$name,
  language: 'typescript',
  description: describeEnum(E),
  ...facts,
});
const int = (members, facts?) => declared(IntEnum('E', members), facts);
const str = (members, facts?) => declared(StrEnum('E', members), facts);
const pairsOf = (values) => values.map((value, at) => [typeof value === 'string' ? value : `_${at}`, value]);
const text = (labels, facts?) => str(pairsOf(labels.split(' ')), { holdsOnly: 'text', ...facts });
const union = (...values) =>
  declared((values.every((one) => typeof one === 'string') ? StrEnum : Enum)('E', pairsOf(values)), {
    holdsOnly: 'values',
  });
const proto = (members, names = [], ...ranges) =>
  int(members, { stored: 'both', ...(names.length + ranges.length && { reserved: { names, ranges } }) });

/** The settings of `stored` under which a change fails. */
const failsUnder = (before, after) =>
  ['values', 'names', 'both']
    .filter((stored) => findChanges(before, after, { stored }).some(({ fails }) => fails))
    .join(' ');
const lines = (before, after, stored = 'both') => findChanges(before, after, { stored }).map(findingText);

const ALL = 'values names both';
const retired = [{ name: 'C', value: 3 }];

test.each([
  ['labels that are values', text('calm angry'), str('CALM ANGRY'), 'names'],
  ['labels that are names', text('CALM ANGRY'), str('CALM ANGRY'), 'values both'],
  ['the same, from code to a database', str('CALM ANGRY'), text('CALM ANGRY'), 'values both'],
  ['a label that is an alias', text('CALM'), int(['SERENE', ['CALM', alias('SERENE')]]), 'values both'],
  ['a lost label', text('a b'), text('a'), ALL],
  ['a union of values', union('calm'), str('CALM'), 'names'],
  ['a union of names', union('CALM'), int('CALM'), 'values both'],
  ['a union of numbers', union(1, 2), int('A B'), ''],
  ['a number beside its text', union(1, '1'), union('1'), ALL],
  ['GraphQL and names', text('ADMIN', { stored: 'names' }), int('ADMIN'), 'values'],
  ['GraphQL and values', text('ADMIN', { stored: 'names' }), str({ Admin: 'ADMIN' }), 'names'],
  ['flags that become a union', declared(IntFlag('E', 'R W')), union(1, 2), ALL],
  [
    'an open enum that becomes a union',
    declared(allowUnknown(StrEnum('E', { a: 'a' }))),
    union('a'),
    'values both',
  ],
  ['an open enum and its database', declared(allowUnknown(StrEnum('E', { a: 'a' }))), text('a'), ''],
  ['a reworded title', str({ Unix: 'lf' }), str({ Linux: 'lf' }, { hasTitlesAsNames: true }), ''],
  ['titles that swap', int('A B', { hasTitlesAsNames: true }), int('B A'), ALL],
  ['one type of integer', int('A', { hasOneIntegerType: true }), int({ A: 1n }), ''],
  ['a retired number as a new member', int('A B', { retired }), int('A B D'), 'values both'],
  [
    'as a new value',
    int('A B', { retired }),
    int({ A: 1, B: member(3, { valueAliases: [2] }) }),
    'values both',
  ],
  [
    'as a value alias',
    int('A B', { retired }),
    int({ A: 1, B: member(2, { valueAliases: [3] }) }),
    'values both',
  ],
  ['as a bigint', int('A B', { retired }), int({ A: 1, B: 2, D: 3n }), 'values both'],
  ['as a combination', int('A B', { retired }), declared(IntFlag('E', 'A B')), 'values both'],
  ['in a union', int('A B', { retired }), union(1, 2, 3), ALL],
  ['with its own member', int('A B', { retired }), int('A B C'), ''],
  ['a reserved number', proto('A', [], [2, 9]), proto('A B=5', [], [2, 4], [6, 9]), 'values both'],
  ['a reserved number, in another language', proto('A', [], [2, 9]), int('A B=5'), 'values both'],
  ['a reserved name', proto('A', ['B']), proto('A B'), 'names both'],
  ['a removal that is reserved', proto('A B'), proto('A', ['B'], [2, 2]), ALL],
  ['a dropped range', proto('A', [], [2, 9]), proto('A', [], [2, 8]), 'values both'],
  ['a dropped name', proto('A', ['B']), proto('A'), 'names both'],
  ['ranges written another way', proto('A', [], [2, 4], [5, 9]), proto('A', ['B'], [6, 20], [2, 5]), ''],
  ['a copy that cannot reserve', proto('A', ['B'], [2, 9]), int('A'), ''],
  ['a dropped alias', proto('A=1 B=1'), proto('A=1'), 'names both'],
  ['a deleted enum', proto('A'), undefined, ALL],
  ['a new enum', undefined, proto('A'), ''],
])('%s', (_, before, after, expected) => {
  expect(failsUnder(before, after)).toBe(expected);
});

test.each([
  [
    int('A B', { retired }),
    int({ A: 1, B: member(3, { valueAliases: [2] }) }),
    [
      'E: [breaks values] stored 3 meant C, since removed, and now means B. Give B a value never used before.',
    ],
  ],
  [
    proto('A', ['B'], [2, 9]),
    proto('A B=5', [], [2, 3]),
    [
      'E: [breaks values] B takes 5, which is reserved. Give B a value never used before.',
      'E: [breaks names] the name "B" is reserved. Use a name never used before.',
      'E: [breaks values] 4 is no longer reserved, so a new member could take it. Reserve it again.',
      'E: [breaks values] 6 to 9 is no longer reserved, so a new member could take it. Reserve it again.',
    ],
  ],
  [
    text('CALM'),
    str('CALM'),
    [expect.stringContaining('give --stored names'), expect.stringContaining('[safe] calm is new')],
  ],
  [str('A'), str('A', { isOpened: true }), ['E: [safe] its place now accepts any value of its type.']],
  [
    declared(IntFlag('E', 'A', { boundary: 'conform' })),
    declared(IntFlag('E', 'A', { boundary: 'strict' })),
    [expect.stringContaining('stored unknown bits are now refused')],
  ],
])('the wording: case %#', (before, after, expected) => {
  expect(lines(before, after)).toEqual(expected);
});

test('long names are printed whole, and escaped', () => {
  const long = `${'Webhook'.repeat(30)}\u001b`;
  const [line] = lines(
    declared(StrEnum(`${long}E`, [[`${long}A`, `${long}a`]])),
    declared(StrEnum(`${long}E`, [])),
  );
  expect(line).toMatch(
    /^(Webhook){30}\\u\{1b\}E: .* (Webhook){30}\\u\{1b\}A is gone: stored "(Webhook){30}\\u001ba"/,
  );
});

describe('pairing', () => {
  const named = (name, facts?, members = 'A') => declared(StrEnum(name, members), facts);
  const list = (name, members) => named(name, { isUnnamed: true }, members);

  test.each([
    [
      'an inline enum moves to a reference',
      [named('OrderState'), named('CartState')],
      [named('State', { usedAs: ['OrderState', 'CartState'] })],
      'OrderState>State CartState>State',
    ],
    ['and back', [named('State', { usedAs: ['OrderState'] })], [named('OrderState')], 'State>OrderState'],
    [
      'to an enum that was there',
      [named('State'), named('OrderState')],
      [named('State', { usedAs: ['OrderState'] })],
      'State>State OrderState>State',
    ],
    [
      'from an enum that stays',
      [named('State', { usedAs: ['OrderState'] })],
      [named('State'), named('OrderState')],
      'State>State State>OrderState',
    ],
    [
      'a renamed component',
      [named('State', { usedAs: ['P'] })],
      [named('Stage', { usedAs: ['P'] })],
      'State>Stage',
    ],
    ['an exact name before a spelling', [named('a_b'), named('AB')], [named('AB')], 'a_b> AB>AB'],
    [
      'lists that share members',
      [list('A', 'X'), list('B', 'Y')],
      [list('C', 'Y'), list('D', 'X Z')],
      'A>D B>C',
    ],
    [
      'a list that gains a type',
      [named('ROLES')],
      [named('Role', { isList: true, localName: 'ROLES' })],
      'ROLES>Role',
    ],
    [
      'but no two nested enums',
      [named('AState', { localName: 'State' })],
      [named('BState', { localName: 'State' })],
      'AState> >BState',
    ],
    ['no lists, if that leaves a choice', [list('A', 'X'), list('B', 'X')], [list('C', 'X')], 'A> B> >C'],
    ['nor if both have names', [named('A')], [named('B')], 'A> >B'],
  ])('%s', (_, before, after, expected) => {
    expect(
      pairUp(before, after)
        .map((pair) => pair.map((one) => one?.name).join('>'))
        .join(' '),
    ).toBe(expected);
  });
});
