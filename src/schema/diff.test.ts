import {
  alias,
  allowUnknown,
  autoHash,
  describeEnum,
  diffEnums,
  Enum,
  Flag,
  IntEnum,
  IntFlag,
  member,
  StrEnum,
} from 'enumerant';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const int = (members, options?) => IntEnum('E', members, options);
const flags = (members, options?) => IntFlag('E', members, options);
const summary = (before, after) =>
  diffEnums(before, after).map(({ type, name, breaks }) => [type, name, ...breaks].join(' '));

test.each([
  ['nothing', int('A B'), int('A B'), []],
  ['appending', int('A B'), int('A B C'), ['added C']],
  ['inserting', int('A B'), int('A X B'), ['revalued B values', 'added X']],
  ['inserting a string', StrEnum('E', 'A B'), StrEnum('E', 'A X B'), ['added X']],
  ['inserting a hash', int('A B', { auto: autoHash }), int('A X B', { auto: autoHash }), ['added X']],
  ['swapping', int('A=1 B=2'), int('A=2 B=1'), ['revalued A values', 'revalued B values']],
  ['removing', int('A B'), int('A'), ['removed B values names']],
  ['removing from the middle', int('A B C'), int('A C'), ['removed B values names', 'revalued C values']],
  ['renaming', int('A B'), int('A C'), ['renamed B names']],
  ['renaming with an alias', int('A B'), int('A C=2 B=2'), ['renamed B']],
  ['a value alias', int('A'), int({ A: member(5, { valueAliases: [1] }) }), ['revalued A']],
  ['dropping a value alias', int({ A: member(5, { valueAliases: [1] }) }), int('A=5'), ['revalued A values']],
  ['dropping an alias', int('A=1 B=1'), int('A=1'), ['removed B names']],
  ['moving an alias', int('A=1 B=2 C=1'), int('A=1 B=2 C=2'), ['revalued C names']],
  ['reordering', int('A=1 B=2'), int('B=2 A=1'), ['reordered B order']],
  ['widening', int({ A: 1 }), int({ A: 1n }), ['revalued A values']],
  ['becoming objects', int('A'), Enum('E', 'A'), ['kind-changed E']],
  ['ceasing to be flags', flags('A'), int('A'), ['kind-changed E values names']],
  ['ceasing to keep bits', flags('A'), flags('A', { boundary: 'strict' }), ['kind-changed E values names']],
  [
    'ceasing to conform',
    flags('A', { boundary: 'conform' }),
    flags('A', { boundary: 'strict' }),
    ['kind-changed E values'],
  ],
  [
    'ceasing to eject',
    flags('A', { boundary: 'eject' }),
    flags('A', { boundary: 'conform' }),
    ['kind-changed E values'],
  ],
  ['keeping what was dropped', flags('A', { boundary: 'conform' }), flags('A'), ['kind-changed E values']],
  ['keeping what was ejected', flags('A', { boundary: 'eject' }), flags('A'), ['kind-changed E']],
  ['ceasing to be strict', flags('A', { boundary: 'strict' }), flags('A'), ['kind-changed E']],
  [
    'named flags that become an enum',
    Flag('E', 'R W', { json: 'name' }),
    Enum('E', 'R W', { json: 'name' }),
    ['kind-changed E values names'],
  ],
  ['opening', int('A'), allowUnknown(int('A')), ['kind-changed E']],
  ['closing', allowUnknown(int('A')), int('A'), ['kind-changed E values']],
  [
    'removing from an open enum',
    allowUnknown(int('A B')),
    allowUnknown(int('A')),
    ['removed B values names'],
  ],
  ['a flag that becomes a combination', flags('R W X'), flags('R W X=3'), ['revalued X values names']],
  [
    'bits that trade places under a combination',
    flags('R W X RW=3'),
    flags('R X W RW=3'),
    ['revalued W values', 'revalued X values', 'revalued RW names', 'reordered X order'],
  ],
  [
    'a combination that follows its flags',
    flags('R W RW=3'),
    flags('R W=4 RW=5'),
    ['revalued W values', 'revalued RW values'],
  ],
  ['naming a bit of a mask', flags('R MASK=7'), flags('R W MASK=7'), ['added W']],
  ['another JSON form', Flag('E', 'A'), Flag('E', 'A', { json: 'name' }), ['kind-changed E values']],
  ['reusing a bit', flags('R W X'), flags('R X'), ['removed W values names', 'revalued X values']],
  ['changing a combination', flags('R W X ALL=3'), flags('R W X ALL=7'), ['revalued ALL values names']],
  ['dropping a combination', flags('R W RW=3'), flags('R W'), ['removed RW names']],
  ['equal objects', Enum('E', { A: { x: 1, y: 2n } }), Enum('E', { A: { y: 2n, x: 1 } }), []],
  ['other objects', Enum('E', { A: { x: 1 } }), Enum('E', { A: { x: 2 } }), ['revalued A values']],
])('%s', (_, before, after, expected) => {
  expect(summary(before, after)).toEqual(expected);
  expect(summary(describeEnum(before), after)).toEqual(expected);
});

test('a change says what old data now means', () => {
  expect(diffEnums(int('UP DOWN'), int('UP LEFT DOWN'))[0]).toEqual({
    type: 'revalued',
    name: 'DOWN',
    breaks: ['values'],
    before: 2,
    after: 3,
    nowMeans: 'LEFT',
  });
});

test.each([
  [IntEnum, [1, 2, 3, 4]],
  [Flag, [1, 2, 4, 8, 3]],
])('verdicts are sound: case %#', (Kind, pool) => {
  const [name, value] = [fc.constantFrom('A', 'B', 'C', 'D'), fc.constantFrom(...pool)];
  const declared = fc.oneof(
    value,
    value,
    name.map((target) => alias(target)),
    fc.tuple(value, value).map(([one, more]) => member(one, { valueAliases: [more] })),
  );
  const pairs = fc.uniqueArray(fc.tuple(name, declared), { selector: ([key]) => key, minLength: 1 });
  const attempt = (members) => {
    try {
      return Kind('E', members);
    } catch {
      return undefined;
    }
  };
  // The later version shares a start with the earlier one, or few pairs would be safe.
  const versions = fc
    .tuple(pairs, pairs, fc.nat(4))
    .map(([first, second, shared]) => [
      attempt(first),
      attempt(new Map([...second, ...first.slice(0, shared)])),
    ]);
  const safe = { values: 0, names: 0 };
  fc.assert(
    fc.property(versions, ([before, after]) => {
      fc.pre(!!before && !!after);
      const changes = diffEnums(before, after);
      const holds = (stored) => changes.every(({ breaks }) => !breaks.includes(stored));
      const renamed = new Map(
        changes.filter(({ type }) => type === 'renamed').map((change) => [change.before, change.after]),
      );
      const successor = (old) => after.$tryFromName(renamed.get(before.$nameOf(old)) ?? before.$nameOf(old));
      if (holds('values')) {
        safe.values++;
        for (const stored of [...Array(16).keys()].filter(before.$hasValue)) {
          const [was, is] = [before.$from(stored), after.$from(stored)];
          if (Kind === IntEnum) expect(is).toBe(successor(was));
          else for (const part of was) expect(is.hasAll(successor(part))).toBe(true);
        }
      }
      if (holds('names')) {
        safe.names++;
        for (const stored of ['A', 'B', 'C', 'D'].filter(before.$hasName))
          expect(after.$fromName(stored)).toBe(successor(before.$fromName(stored)));
      }
    }),
    { numRuns: 3000 },
  );
  expect(Math.min(safe.values, safe.names)).toBeGreaterThan(300);
});
