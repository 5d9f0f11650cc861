import fc from 'fast-check';
import { buildSchema, isEnumType } from 'graphql';
import { expect, test } from 'vitest';
import { readFolder } from '../../../../test/support/files.js';
import { graphql } from './index.js';

const outline = ({ declarations }) =>
  declarations.map(
    ({ place, description }) => `${place.file} ${description.members.map(({ name }) => name)}`,
  );

test('gives the line, the facts, descriptions and deprecation', async () => {
  const { declarations } = await readFolder(graphql, {
    'a.graphqls': `"""\nWho.\n"""\nenum Role @key {
      """
      Can do
        all.
      """
      ADMIN
      # No description.
      user @deprecated
      "Old." GUEST @deprecated(reason: "Use user.")
    }`,
    'query.gql': 'query { enum { id } } # enum Other { A }',
  });
  expect(declarations).toEqual([
    {
      name: 'Role',
      place: { file: 'a.graphqls', line: 4 },
      language: 'graphql',
      holdsOnly: 'text',
      stored: 'names',
      description: expect.objectContaining({
        kind: 'str',
        members: [
          { name: 'ADMIN', value: 'ADMIN', attributes: { description: 'Can do\n  all.' } },
          { name: 'user', value: 'user', attributes: { deprecated: true } },
          { name: 'GUEST', value: 'GUEST', attributes: { description: 'Old.', deprecated: 'Use user.' } },
        ],
      }),
    },
  ]);
});

test.each([
  ['in an earlier file', { 'a.gql': 'extend enum E { B }', 'b.gql': 'enum E { A }' }, ['b.gql A,B']],
  [
    'in one of two schemas',
    { 'x/e.gql': 'enum E { A }', 'x/more/e.gql': 'extend enum E { B }', 'y/e.gql': 'enum E { A }' },
    ['x/e.gql A,B', 'y/e.gql A'],
  ],
  [
    'in its own file first',
    { 'a.gql': 'enum E { A }', 'b.gql': 'enum E { X } extend enum E { B }' },
    ['a.gql A', 'b.gql X,B'],
  ],
  [
    'beside a printed copy of the schema',
    { 'base/e.gql': 'enum E { A }', 'more.gql': 'extend enum E { B }', 'printed.gql': 'enum E { A B }' },
    ['base/e.gql A,B', 'printed.gql A,B'],
  ],
  [
    'that is there twice',
    { 'a.gql': 'enum E { A }', 'b.gql': 'extend enum E { B }', 'c.gql': 'extend enum E { B }' },
    ['a.gql A,B'],
  ],
  ['that adds only a directive', { 'a.gql': 'extend enum E @tag' }, []],
])('applies an extension %s', async (_, texts, expected) => {
  const reading = await readFolder(graphql, texts);
  expect([outline(reading), reading.unread]).toEqual([expected, []]);
});

test.each([
  ['a syntax error', { 'a.gql': 'enum E {\n A\n 1\n}' }, [[undefined, 3, /^syntax error: Expected Name/]]],
  ['an extension of nothing', { 'a.gql': '\nextend enum E { B }' }, [['E', 2, /none of the files/]]],
  ['a repeated value', { 'a.gql': 'enum E { A } extend enum E { A }' }, [['E', 1, /A/]]],
  [
    'an enum whose extension does not parse',
    { 'a.gql': 'enum E { A }', 'b.gql': '\nextend enum E { B' },
    [
      [undefined, 2, /syntax error/],
      ['E', 1, /b.gql:2 extends it/],
    ],
  ],
  [
    'two enums that an extension may be for',
    { 'a.gql': 'enum E { A }', 'b.gql': 'enum E { B }', 'c.gql': 'extend enum E { C }' },
    [
      ['E', 1, /c.gql:1 is as near/],
      ['E', 1, /c.gql:1 is as near/],
    ],
  ],
  [
    'nesting without bounds',
    { 'a.gql': `enum E { A @a(b: ${'['.repeat(1e5)}` },
    [[undefined, undefined, /stack/]],
  ],
])('names %s as unread, and reads the rest', async (_, texts, expected) => {
  const reading = await readFolder(graphql, { ...texts, 'z.gql': 'enum Z { Y }' });
  expect(reading.unread.map(({ name, place, reason }) => [name, place.line, reason])).toEqual(
    expected.map(([name, line, reason]) => [name, line, expect.stringMatching(reason)]),
  );
  expect(outline(reading)).toEqual(['z.gql Y']);
});

test('agrees with buildSchema on schemas that are spread over files', async () => {
  const value = fc.tuple(
    fc.constantFrom('', '"One." ', '"""\n  Two\n    lines.\n""" ', '"enum X { \\u00e9 }"', '# note\n'),
    fc.constantFrom('', ' @deprecated', ' @deprecated(reason: "Gone.")', ','),
  );
  const part = fc.tuple(
    fc.constantFrom('A', 'B', 'c'),
    fc.nat(2),
    fc.array(value, { minLength: 1, maxLength: 3 }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(part, { minLength: 1 }), async (parts) => {
      const texts = { '0.gql': '', 'a/1.gql': '', 'b/2.gql': '' };
      for (const [index, [name, file, values]] of parts.entries()) {
        const keyword = parts.findLastIndex(([other]) => other === name) === index ? 'enum' : 'extend enum';
        const body = values.map(([before, after], at) => `${before}V${index}_${at}${after}`).join('\n');
        texts[Object.keys(texts)[file]] += `${keyword} ${name} {\n${body}\n}\n`;
      }
      const expected = Object.values(buildSchema(Object.values(texts).join('')).getTypeMap())
        .filter((type) => isEnumType(type) && !type.name.startsWith('__'))
        .map((type) => [
          type.name,
          type.getValues().map((one) => [one.name, one.description, one.deprecationReason]),
        ]);
      const actual = (await readFolder(graphql, texts)).declarations.map(({ name, description }) => [
        name,
        description.members.map(({ value, attributes: { description, deprecated } = {} }) => [
          value,
          description,
          deprecated === true ? 'No longer supported' : deprecated,
        ]),
      ]);
      expect(Object.fromEntries(actual)).toEqual(Object.fromEntries(expected));
    }),
    { numRuns: 60 },
  );
});
