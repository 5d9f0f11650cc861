// The command takes what 0.1.0 generated as up to date, though it may now write other comments or record more.

import { describe, expect, test } from 'vitest';
import { hasPython } from '../support/tools.js';
import { opened, readStored, storedProject } from './stored.js';

const { cli, read, write } = storedProject();
const python = hasPython();
const canRun = (text) => python || !text.includes('.py');
const commands = readStored('commands.txt').trim().split('\n');

test.concurrent.each(commands.filter(canRun))('%s --check', async (command) => {
  expect(await cli(`${command} --check`)).toMatchObject({ status: 0, stdout: '' });
});

test.concurrent.each(Object.keys(opened).filter(canRun))('%s opens whole', async (file) => {
  const { status, stdout, stderr } = await cli(`show ${file} --json`);
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout).enums).toMatchObject(opened[file]);
});

describe('a real change still makes a file stale', () => {
  const edited = storedProject();
  edited.write('settings.yaml', readStored('settings.yaml').replace('value: 9', 'value: 8'));
  edited.write('enums.ts', readStored('enums.ts').replace('*/ // still text', '*/ // other text'));

  test.concurrent.each(commands.filter((command) => /out\/data\.|enums\.ts -o/.test(command)))(
    '%s --check',
    async (command) => {
      expect(await edited.cli(`${command} --check`)).toMatchObject({ status: 1 });
    },
  );
});

test('retired numbers stay retired', async () => {
  write('next.lock.json', readStored('out/sizes.lock.json'));
  write('next.json', '{ "Size": ["L", "S", "M"], "Gone": ["A"] }');
  const outcome = await cli('generate next.json --kind int --baseline next.lock.json -o next.lock.json');
  expect(outcome.status, outcome.stderr).toBe(0);
  const { enums, retired } = JSON.parse(read('next.lock.json'));
  expect(enums.map(({ members }) => members.map(({ value }) => value))).toEqual([[5, 1, 2], [3]]);
  for (const entry of JSON.parse(readStored('out/sizes.lock.json')).retired)
    expect(retired).toContainEqual(expect.objectContaining(entry));
});
