// No command, flag, loading option or source error code of 0.1.0 goes away.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { describeEnum } from 'enumerant';
import { EnumSourceError, loadEnum } from 'enumerant/node';
import { expect, onTestFinished, test } from 'vitest';
import { enumerant, scratch } from '../support/tools.js';

const { path, write } = scratch();

/** From each flag to the words that its help must offer. `<` marks one that takes a value. */
const SOURCE_FLAGS = {
  '--enum <': '',
  '--kind <': 'enum int str flag int-flag',
  '--start <': '',
  '--from <': 'json yaml toml csv tsv txt ts js python',
  '--name-column <': '',
  '--value-column <': '',
  '--label-column <': '',
  '--python <': '',
};

test.concurrent.each([
  ['show', { '--json ': '' }],
  [
    'generate',
    { '--to <': 'ts python sql json-schema json', '-o, --output <': '', '--check ': '', '--baseline <': '' },
  ],
  ['diff', { '--stored <': 'values names both', '--exact ': '', '--json ': '', '--sql ': '' }],
])('%s has its flags', async (command, own) => {
  const { status, stdout } = await enumerant([command, '--help']);
  expect([status, stdout]).toEqual([0, expect.stringContaining(`Usage: enumerant ${command} `)]);
  const paragraphs = stdout.split(/\n {2}(?=-)|\n\n/);
  for (const [flag, choices] of Object.entries({ ...SOURCE_FLAGS, ...own })) {
    const help = paragraphs.find((paragraph) => paragraph.replace(/^-[^-o], /, '').startsWith(flag));
    expect(help, flag).toBeDefined();
    expect(help.match(/[\w-]+/g), flag).toEqual(expect.arrayContaining(choices.match(/\S+/g) ?? []));
  }
});

test.concurrent.each(['--version', '-V'])('%s', async (flag) => {
  expect(await enumerant([flag])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\d+\.\d+\.\d+/),
  });
});

test.each([
  [{ enum: 'b', from: 'yaml' }, 'A: [x]\nB: [z]', { name: 'B', kind: 'str' }],
  [{ kind: 'int', start: 5, from: 'txt' }, 'A', { kind: 'int', members: [{ name: 'A', value: 5 }] }],
  [
    { nameColumn: 'n', valueColumn: 'v', labelColumn: 'l', from: 'csv' },
    'l,v,n\na,7,A',
    { members: [{ name: 'A', value: 7, attributes: { label: 'a' } }] },
  ],
])('loadEnum takes %o', async (options, text, expected) => {
  expect(describeEnum(await loadEnum(write(`${options.from}.data`, text), options))).toMatchObject(expected);
});

test('loadEnum takes python', async () => {
  await expect(loadEnum('python:re', { python: path('absent-python') })).rejects.toThrow('absent-python');
});

test('loadEnum takes timeout', async () => {
  const silent = createServer(() => {});
  await once(silent.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => silent.close().closeAllConnections());
  const loading = loadEnum(`http://127.0.0.1:${silent.address().port}/e.json`, { timeout: 20 });
  await expect(loading).rejects.toMatchObject({ code: 'UNREADABLE' });
}, 15_000);

test.each([
  ['UNREADABLE', path('absent.json')],
  ['UNKNOWN_FORMAT', write('enums.unheard-of', 'A')],
  ['BAD_CONTENT', write('broken.json', '{')],
  ['TOO_LARGE', write('deep.json', `${'{"a":'.repeat(300)}1${'}'.repeat(300)}`)],
  ['NO_ENUM', write('none.mjs', 'export const one = 1;')],
  ['AMBIGUOUS', write('two.json', '{ "A": ["x"], "B": ["y"] }')],
])('EnumSourceError %s', async (code, file) => {
  const error = await loadEnum(file).catch((reason) => reason);
  expect([error instanceof EnumSourceError, error.code]).toEqual([true, code]);
});
