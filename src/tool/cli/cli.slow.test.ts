import { chmodSync, existsSync, readdirSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasPython, project } from '../../../test/support/tools.js';

const { path, write, read, cli } = project();
write('level.csv', 'name,value,label\nLOW,-1,低い\nHIGH,10,"\u001b[31m"\nMIN,-1,');
write('other/level.csv', 'OTHER');

describe('show', () => {
  test('prints an aligned table', async () => {
    expect((await cli('show level.csv')).stdout).toBe(
      [
        'Level (int, 2 members)',
        'NAME  VALUE  LABEL       ALIASES',
        'LOW   -1     低い        MIN',
        'HIGH  10     \\u{1b}[31m',
        '',
      ].join('\n'),
    );
  });

  test('explains a value', async () => {
    expect((await cli('show level.csv -1')).stdout).toMatch(/^-1 is Level.LOW\n/);
    const { stdout } = await cli('show - 5 --from txt --kind flag --json', 'A\nB\nC');
    expect(JSON.parse(stdout)).toEqual({
      enum: 'Input',
      name: 'A|C',
      value: 5,
      label: 'A|C',
      flags: ['A', 'C'],
    });
  });

  test.runIf(hasPython())('explains flags', async () => {
    expect((await cli('show python:re 10 --enum RegexFlag')).stdout).toMatch(
      /^10 is RegexFlag.IGNORECASE\|MULTILINE\n.*\nIGNORECASE +2 +I\nMULTILINE +8 +M\n$/,
    );
  });
});

describe('generate', () => {
  test.each([
    ['a.ts', 'export const'],
    ['a.py', 'class Level'],
    ['a.sql', 'CREATE TYPE'],
    ['a.json', '"format"'],
    ['deep/a.schema.json', '"$defs"'],
  ])('writes %s by its extension', async (file, text) => {
    expect(await cli(['generate', path('level.csv'), '-o', path(file)])).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    expect(read(file)).toContain(text);
    expect(read(file)).toContain(`Regenerate with: enumerant generate level.csv -o ${file}`);
  });

  test('a file name cannot leave the header', async () => {
    write('x\nevil coding: y.txt', 'A');
    const [header, blank] = (await cli(['generate', 'x\nevil coding: y.txt', '--to', 'python'])).stdout.split(
      '\n',
    );
    expect([header.includes('coding:'), header.includes('evil'), blank]).toEqual([false, true, '']);
  });

  test('--check writes nothing, and tells stale from fresh', async () => {
    write('list.txt', 'A');
    expect([(await cli('generate list.txt -o list.ts --check')).status, existsSync(path('list.ts'))]).toEqual(
      [1, false],
    );
    await cli('generate list.txt -o list.ts');
    const fresh = write('list.ts', read('list.ts').replaceAll('\n', '\r\n')) && read('list.ts');
    expect((await cli('generate ./list.txt --to ts -o list.ts --check')).status).toBe(0);
    write('list.txt', 'A\nB');
    expect(await cli('generate list.txt -o list.ts --check')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('list.ts is stale'),
    });
    expect(read('list.ts')).toBe(fresh);
  });

  test('a file is replaced whole or not at all', async () => {
    chmodSync(write('out/kept.sql', 'earlier'), 0o600);
    expect((await cli('generate - --from txt --kind flag -o out/kept.sql', 'A')).status).toBe(2);
    expect(read('out/kept.sql')).toBe('earlier');
    await cli('generate level.csv -o out/kept.sql');
    expect([readdirSync(path('out')), statSync(path('out/kept.sql')).mode & 0o777]).toEqual([
      ['kept.sql'],
      0o600,
    ]);
  });
});

test.each([
  ['show absent.json', 'absent.json: no such file'],
  ['show level.csv hihg', 'Did you mean 10 (HIGH)?'],
  ['show level.csv --enum Nope', 'no enum is called "Nope"'],
  ['show level.csv --kind big', 'Allowed choices'],
  ['show level.csv --start x', 'must be an integer'],
  ['show level.csv --from xml', 'not one of the formats'],
  ['show -', '--from'],
  ['show \u001b[2J.json', '\\u{1b}[2J.json'],
  ['show mysql://me:hunter2@db/app', 'a URL must start with'],
  ['postgres://me:hunter2@db/app', 'unknown command'],
  ['generate level.csv --check', '--check needs -o'],
  ['generate level.csv other/level.csv', 'Two enums are called "Level"'],
  ['generate level.csv -o level.csv', 'would be overwritten'],
  ['generate level.csv -o node_modules', 'not a regular file'],
  ['diff level.csv', 'missing required argument'],
])('%j exits 2 with one plain line', async (args, message) => {
  const { status, stdout, stderr } = await cli(args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^error: \P{C}+\n$/u);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain('hunter2');
});

test('--help says what is executed', async () => {
  for (const args of ['--help', 'generate --help']) {
    expect(await cli(args)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/\.ts \.js \.py.*EXECUTED/),
    });
  }
});
