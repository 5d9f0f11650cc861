import { fromDescription } from 'enumerant';
import { expect, test } from 'vitest';
import { readFromRoot } from '../../../test/support/tools.js';
import { contentsOf } from '../targets/contents.js';
import { writeDescriptionFile } from '../targets/description-file.js';
import { LOCKED_FACTS, openLock } from './description-file.js';
import { parseJSON } from './json.js';

const context = { label: 'lock.json', fallbackName: '', options: {} };
const open = async (text) => openLock(await parseJSON(text, context), context);
const fixture = readFromRoot('src/schema/fixtures/enumerant-1-facts.json');
const withKeys = (keys) =>
  JSON.stringify({ format: 'enumerant/1', enums: JSON.parse(fixture).enums, ...keys });

test('a file with every fact opens whole, and is written back as it was', async () => {
  expect(Object.keys(LOCKED_FACTS).filter((key) => !fixture.includes(`"${key}"`))).toEqual([]);
  expect(writeDescriptionFile(contentsOf(await open(fixture)))).toBe(fixture);
  expect(fromDescription(JSON.parse(fixture)).map((E) => E.$name)).toEqual([
    'audit.status',
    'OrderState',
    'Sizes',
  ]);
});

test.each([
  ['postgres://db/app -o l.json', { holdsOnly: 'text', databaseName: { schema: 'audit', name: 'status' } }],
  ['postgres://db/app more.ts -o l.json', {}],
  ['list.txt --baseline l.json -o l.json', { keepsNumbers: true }],
])('the header of a file of 0.1.0 stands in for its facts: %s', async (command, expected) => {
  const { declarations } = await open(
    withKeys({ comment: `Regenerate with: enumerant generate ${command}` }),
  );
  const { holdsOnly, databaseName, keepsNumbers } = declarations[0];
  expect({ holdsOnly, databaseName, keepsNumbers }).toEqual(expected);
});

test.each([
  [{ facts: {} }, '"facts" must list objects'],
  [{ facts: [{ enum: 'Size' }] }, '"Size", which is no enum of the file'],
  [
    { facts: [{ enum: 'Sizes', reserved: { names: [], ranges: [[3, 1]] } }] },
    'the fact "reserved" of "Sizes" is malformed',
  ],
  [{ retired: [{ enum: 'Sizes' }] }, '"retired" must list objects'],
  [{ retired: [{ enum: 'Sizes', name: 'A', value: { $bigint: 'x' } }] }, 'malformed tag'],
])('%j is refused', async (keys, message) => {
  await expect(open(withKeys(keys))).rejects.toThrow(message);
});
