// What users stored with 0.1.0 opens whole.

import { autoHash, describeEnum, enumCodec, fromDescription, IntEnum } from 'enumerant';
import { expect, test } from 'vitest';
import { document } from './fixtures/stored/document.js';
import { Color, Perm } from './fixtures/stored/enums.js';
import { opened, readStored } from './stored.js';

const filesEndingIn = (end) => Object.keys(opened).filter((file) => file.endsWith(end));
const byName = (descriptions) => Object.fromEntries(descriptions.map((one) => [one.name, one]));

test.each(filesEndingIn('.lock.json'))('fromDescription opens %s', (file) => {
  expect(fromDescription(JSON.parse(readStored(file))).map(describeEnum)).toEqual(opened[file]);
});

test.each(filesEndingIn('.ts'))('%s defines the same enums', async (file) => {
  const exported = Object.values(await import(`./fixtures/stored/out/${file.slice(4, -3)}.ts`));
  expect(byName(exported.map(describeEnum))).toEqual(byName(opened[file]));
});

test('codec output gives the same members, and is still what the codec writes', () => {
  const codec = enumCodec(Color, Perm);
  const text = readStored('codec.json');
  const { colors, perms, plain, lookalikes } = codec.parse(text);
  const members = [...colors, ...Object.values(perms)];
  for (const [at, one] of [...document.colors, ...Object.values(document.perms)].entries())
    expect(members[at]).toBe(one);
  expect([plain, lookalikes]).toEqual([document.plain, document.lookalikes]);
  expect(`${codec.stringify(document, 2)}\n`).toBe(text);
});

test('autoHash gives the same values', () => {
  const values = JSON.parse(readStored('auto-hash.json'));
  expect(IntEnum('Hashed', Object.keys(values), { auto: autoHash }).$record).toEqual(values);
});
