import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { formats } from './index.js';
import { parseLenientJSON } from './json.js';
import { parseStrictJSON } from './strict-json.js';
import { isScalar, plainOf } from './tree.js';
import { parseYAML } from './yaml.js';

const context = { label: 'e', fallbackName: 'E', options: {} };

/** With the order of keys and the lines, which equality of maps would pass over. */
const spelt = (tree) =>
  isScalar(tree)
    ? tree
    : [tree.line, Array.isArray(tree), [...tree.entries()].map(([key, item]) => [key, spelt(item)])];

describe('the quick way through JSON', () => {
  const signs = [
    ...'{}[]:,"\\/ \n\t1-.e',
    '"a"',
    '"\\\\"',
    '"\\""',
    '"2"',
    'true',
    'null',
    '9007199254740993',
  ];

  test('gives the tree that the lenient parser does', async () => {
    const texts = fc.tuple(
      fc.jsonValue({ stringUnit: fc.constantFrom(...'a1"\\\n:é') }),
      fc.constantFrom('', ' ', '\t'),
    );
    await fc.assert(
      fc.asyncProperty(texts, async ([value, indent]) => {
        const text = JSON.stringify(value, null, indent);
        expect(spelt(parseStrictJSON(text, context))).toEqual(spelt(await parseLenientJSON(text, context)));
      }),
    );
  });

  test('accepts nothing that the lenient parser reads otherwise', async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom(...signs), { maxLength: 6 }), async (parts) => {
        const piece = parts.join('');
        for (const text of [piece, `[${piece}]`, `{${piece}}`, `{"a"${piece}}`, `{"a": [1]${piece}`]) {
          const tree = parseStrictJSON(text, context);
          if (tree) expect(spelt(tree)).toEqual(spelt(await parseLenientJSON(text, context)));
        }
      }),
      { numRuns: 2000 },
    );
  });

  test('keeps order, digits and lines, and leaves a repeated key to be reported', () => {
    const tree = parseStrictJSON('{"b"\n: 1.0,\n"2": 9007199254740993}', context);
    expect([...tree]).toEqual([
      ['b', { text: '1.0', value: 1, line: 2 }],
      ['2', { text: '9007199254740993', value: 9007199254740993n, line: 3 }],
    ]);
    expect(parseStrictJSON('{"a": 1, "\\u0061": 2}', context)).toBeUndefined();
  });
});

describe('YAML', () => {
  test.each([
    'a: &x [1]\nb: &y [*x]\nc: &x [2]\nd: *y\ne: *x',
    'a: &x [&x 1, *x]\nb: *x',
    'a: &a {A: 1, C: 3}\nb: &b {B: 2, A: 9}\nc: {Z: 0, <<: [*a, *b], C: 7, Y: 1}',
    'a: &a {A: 1}\nb: &b {B: 1}\nc: {<<: *a, <<: *b}',
    'a: !!omap [B: 1, A: 2]',
    'a: [!!int "3", ! 3, !!str 4, !!float 1.0, !!bool "true"]',
  ])('is read as its package reads %j', async (text) => {
    const expected = JSON.stringify(parse(text, { merge: true }), (_, item) =>
      item instanceof Map ? Object.fromEntries(item) : item,
    );
    expect(JSON.stringify(plainOf(await parseYAML(text, context)))).toBe(expected);
  });

  test.each([
    [
      '!!pairs [A: 1, B: 2]',
      [
        ['A', 1],
        ['B', 2],
      ],
    ],
    ['!!set {A, B}', { A: null, B: null }],
  ])('%s', async (text, expected) => {
    expect(plainOf(await parseYAML(text, context))).toEqual(expected);
  });

  test.each([
    ['!!omap [A: 1, A: 2]', 'the key "A" is repeated'],
    ['!!omap [{A: 1, B: 2}]', 'needs one key'],
    ['a: {<<: [3]}', '<< merges only maps'],
    [`a: &a ${'x'.repeat(200_000)}\nb: [${'*a,'.repeat(200)}]`, 'its aliases repeat too much'],
    [`a: &a {? ${'x'.repeat(200_000)}: 1}\nb: [${'*a,'.repeat(200)}]`, 'its aliases repeat too much'],
  ])('refusal %#', async (text, message) => {
    await expect(parseYAML(text, context)).rejects.toThrow(message);
  });
});

test.each([
  ['json', `[${'1,'.repeat(1_000_000)}1]`],
  ['csv', 'a\n'.repeat(1_000_100)],
  ['txt', 'a\n'.repeat(1_000_100)],
])('over a million entries in %s are refused', async (format, text) => {
  await expect(formats[format].read(text, context)).rejects.toMatchObject({ code: 'TOO_LARGE' });
});
