// An example that is wrong must fail, whatever runs it.

import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { root, scratch } from '../support/tools.js';
import { runBlocks } from './runners.js';

const { folder, path, write } = scratch();
write('package.json', '{ "type": "module" }');
symlinkSync(join(root, 'node_modules'), path('node_modules'));
const place = { folder, write, comparable: (session) => session };

const failingTest = (framework) =>
  `import { expect, test } from '${framework}';\ntest('sum', () => expect(1 + 1).toBe(3));\n`;

test.each([
  ['a value', 'ts', '1 + 1; // => 3\n', 'ERR_ASSERTION'],
  ['an error', 'ts', 'String(1); // throws: no\n', 'Missing expected exception'],
  ['a claim in JSX', 'tsx', "(<p />).type; // => 'div'\n", 'ERR_ASSERTION'],
  ['a Jest test', 'ts', failingTest('@jest/globals'), 'Object.is equality'],
  ['a Vitest test', 'ts', failingTest('vitest'), 'Object.is equality'],
  ['a terminal session', 'console', '$ echo one\ntwo\n', 'Object.is equality'],
])('%s that is wrong fails', async (_, language, code, reason) => {
  await expect(runBlocks([{ language, code }], place)).rejects.toThrow(reason);
});

test('a titled sql block is a file, and an untitled one is run', async () => {
  const db = { exec: vi.fn() };
  const blocks = [
    { language: 'sql', title: 'db/1.sql', code: 'one' },
    { language: 'sql', code: 'two' },
  ];
  await runBlocks(blocks, { ...place, db });
  expect([readFileSync(path('db/1.sql'), 'utf8'), db.exec.mock.calls]).toEqual(['one', [['two']]]);
});
