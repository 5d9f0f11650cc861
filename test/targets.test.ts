// What each target writes. Those whose consumers are slow to start meet them in targets.slow.test.ts.

import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import { Enum, IntEnum, IntFlag, StrEnum } from 'enumerant';
import { loadEnums } from 'enumerant/node';
import { expect, test } from 'vitest';
import { identifierOf } from '../src/tool/targets/identifier.js';
import { all, byName, Documented, generate, Level, more } from './support/sample-enums.js';
import { scratch } from './support/tools.js';

const { write } = scratch();

test("JSDoc keeps users' text as text", () => {
  expect(generate('ts-const', [Documented])).toBe(String.raw`// A comment

export const Documented = {
  /** Ends *\/ here? \@deprecated no, me@example.com */
  ONE: 'one',
  /**
   * First
   *
   * / third\u{202e}
   * @deprecated Use ONE.
   */
  TWO: 'two',
  /** @deprecated */
  OLD: 'two',
} as const;
export type Documented = (typeof Documented)[keyof typeof Documented];
`);
  expect(generate('ts', [Documented])).toContain('  /** @deprecated */\n  OLD: ');
});

test('TypeScript reads as if written by hand', () => {
  expect(generate('ts', [Level])).toBe(`// A comment

import { alias, IntEnum, type Member, member } from 'enumerant';

export const Level = /* @__PURE__ */ IntEnum('Level', {
  LOW: /* @__PURE__ */ member(-1, { label: 'It\\'s low', valueAliases: [7] }),
  MIN: /* @__PURE__ */ alias('LOW'),
  HUGE: 1152921504606846976n,
});
export type Level = Member<typeof Level>;
`);
});

test('the description file', async () => {
  expect(byName(await loadEnums(write('all.json', generate('json', [...all, ...more]))))).toEqual(
    byName([...all, ...more]),
  );
});

test('JSON Schema', async () => {
  const text = generate('json-schema', [...all, ...more]);
  for (const Validator of [Ajv, Ajv2020]) {
    const ajv = new Validator().addSchema(JSON.parse(text), 'all');
    for (const E of [...all, ...more]) {
      const check = ajv.getSchema(`all#/$defs/${encodeURIComponent(E.$name)}`);
      expect([...E.$members.map(E.$toJSON), 'no such value'].filter((json) => !check(json))).toEqual(
        E.$name === 'Open' ? [] : ['no such value'],
      );
    }
  }
  expect(byName(await loadEnums(write('all.schema.json', text)))).toEqual(byName([...all, ...more]));
  expect(
    [-1, 1].map((json) => new Ajv().validate(JSON.parse(generate('json-schema', [Level])), json)),
  ).toEqual([true, false]);
});

test('a JSON Schema edited by hand is read as it stands', async () => {
  const [E] = await loadEnums(
    write('edited.json', generate('json-schema', [Level]).replace('"const": -1', '"const": -2')),
  );
  expect(E.LOW).toMatchObject({ value: -2 });
});

test.each([
  ['A+', 'A_PLUS_'],
  ['A-', 'A_MINUS_'],
  ['on-hold', 'on__hold'],
  ['99', 'NUMBER_99'],
  ['None', 'None_'],
  ['Gebäude', 'Gebäude'],
  ['_x', 'UNDERSCORE_x'],
])('%s is always written %s', (text, identifier) => {
  expect(identifierOf(text, new Set(['None']))).toBe(identifier);
});

test.each([
  ['sql', [IntFlag('Perm', 'R')], 'Perm: a Postgres enum cannot hold flags'],
  ['sql', [StrEnum('E', { LONG: 'é'.repeat(32) })], '"LONG" is over the 63 bytes'],
  ['sql', [StrEnum('E', { NUL: '\0' })], '"NUL" has a character'],
  ['sql', [Enum('E', { A: {} })], '"A" is not text'],
  ['sql', [Enum('E', { A: 1, B: '1' })], '"A" and "B"'],
  ['sql', [StrEnum('AB_c', []), StrEnum('abC', [])], '"AB_c" and "abC"'],
  ...['Interval', 'Trigger', 'Path', 'Serial'].map((name) => [
    'sql',
    [StrEnum(name, 'A')],
    `${name}: Postgres's own type`,
  ]),
  ['ts-const', [StrEnum('A+', []), StrEnum('A_PLUS_', [])], '"A+" and "A_PLUS_"'],
  ['python', [Enum('E', { A: 1, B: true })], '"A" and "B"'],
  ['python', [IntEnum('E', ['A+', 'A_PLUS_'])], '"A+" and "A_PLUS_"'],
])('%s refuses by name: case %#', (target, enums, message) => {
  expect(() => generate(target, enums)).toThrow(message);
});
