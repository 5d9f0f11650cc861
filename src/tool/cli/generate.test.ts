import { execFileSync } from 'node:child_process';
import { existsSync, linkSync, lstatSync, symlinkSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { describeEnum, member, StrEnum } from 'enumerant';
import { describe, expect, test } from 'vitest';
import { inProcessProject } from '../../../test/support/in-process.js';
import { main, run } from '../../../test/support/tools.js';
import { contentsOf } from '../targets/contents.js';
import { targets } from '../targets/index.js';
import { headerFor } from './header.js';
import { isUpToDate, needsDocumentedMark } from './staleness.js';

const { path, write, read, cli } = inProcessProject();
write('list.txt', 'A');
const onUnix = test.skipIf(process.platform === 'win32');

describe('-o', () => {
  test.each([
    ['a file in a folder', 'defs', 'defs/role.ts'],
    ['a re-exported file', 'defs/index.ts', 'defs/role.ts'],
    ['a file that a schema refers to', 'api.json', 'tier.json'],
  ])('%s is not overwritten', async (_, source, output) => {
    write('defs/role.ts', 'export enum Role { A }');
    write('defs/index.ts', "export * from './role';");
    write('tier.json', '{ "enum": ["a"] }');
    write('api.json', '{ "$defs": { "Tier": { "$ref": "./tier.json" } } }');
    const text = read(output);
    expect(await cli(`generate ${source} -o ${output}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('would be overwritten'),
    });
    expect(read(output)).toBe(text);
  });

  onUnix('the file behind standard input is not overwritten', () => {
    write('piped.json', '["a"]');
    const script = '"$0" "$1" generate - --from json -o piped.json < piped.json';
    expect(run('sh', ['-c', script, process.execPath, main], { cwd: path('.') }).status).toBe(2);
    expect(read('piped.json')).toBe('["a"]');
  });

  onUnix.each(['-', '/dev/stdout', '/dev/fd/1', 'to-stdout'])('%s is standard output', async (output) => {
    if (output === 'to-stdout') symlinkSync('/dev/stdout', path(output));
    expect(await cli(`generate list.txt -o ${output}`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('export const List'),
    });
    expect(existsSync(path('-'))).toBe(false);
  });

  onUnix('a pipe is written to, not replaced', async () => {
    execFileSync('mkfifo', [path('pipe')]);
    const received = readFile(path('pipe'), 'utf8');
    await cli('generate list.txt -o pipe');
    expect([await received, lstatSync(path('pipe')).isFIFO()]).toEqual([
      expect.stringContaining('export const'),
      true,
    ]);
  });

  onUnix('a dangling link is followed', async () => {
    symlinkSync('made/real.ts', path('link.ts'));
    await cli('generate list.txt -o link.ts');
    expect([read('made/real.ts'), lstatSync(path('link.ts')).isSymbolicLink()]).toEqual([
      expect.stringContaining('export const'),
      true,
    ]);
  });

  onUnix.each([
    ['new/', 'is a folder'],
    ['new/.', 'is a folder'],
    ['- --check', '--check needs -o'],
    ['loop', 'too many links', () => symlinkSync('loop', path('loop'))],
    ['soft.ts', 'would be overwritten', () => symlinkSync('list.txt', path('soft.ts'))],
    ['hard.ts', 'would be overwritten', () => linkSync(path('list.txt'), path('hard.ts'))],
    ['list.txt/a.ts', 'cannot write it'],
  ])('%s is refused', async (output, message, prepare?) => {
    prepare?.();
    expect(await cli(`generate list.txt -o ${output}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect([existsSync(path('new')), read('list.txt')]).toEqual([false, 'A']);
  });
});

test.each([
  [
    ['src'],
    { enum: ['A', 'B*'], skip: ['C'], rename: ['a=B'] },
    "src --enum A --enum 'B*' --skip C --rename a=B",
  ],
  [
    ['a.ts'],
    { all: true, run: false, skipBadRows: true, start: 1n },
    'a.ts --all --no-run --start 1n --skip-bad-rows',
  ],
  [['a.ts'], { all: false, run: true, enum: [], start: 0 }, 'a.ts --start 0'],
  [
    ['src/**/*.ts', 'git:HEAD~1:src/a.ts', '-', '-x.txt'],
    {},
    "'src/**/*.ts' 'git:HEAD~1:src/a.ts' - ./-x.txt",
  ],
  [['a.ts'], { output: '/dev/stdout' }, 'a.ts -o /dev/stdout'],
  [[process.cwd(), `git:main:${process.cwd()}/src`], {}, '. git:main:src'],
])('the header of %j, case %#', (sources, options, expected) => {
  expect(headerFor(sources, options).split('enumerant generate ')[1]).toBe(expected);
});

describe.each(['ts', 'python', 'json', 'json-schema'])('--check of %s', (target) => {
  /** What the command would write now, of an enum with this doc comment and this attribute. */
  function generated(comment, attribute = 'Written.') {
    const E = StrEnum('E', {
      A: member('a', { description: comment }),
      B: member('b', { description: attribute }),
    });
    const annotated = comment ? [{ member: 'A', attribute: 'description' }] : [];
    const declarations = [
      { name: 'E', language: 'python', hasOneIntegerType: true, description: describeEnum(E), annotated },
    ];
    const header = headerFor(['e.py'], {}, needsDocumentedMark(target, declarations));
    return {
      target,
      declarations,
      hasBaseline: false,
      file: { ...contentsOf({ declarations, departed: [] }), comment: header },
    };
  }
  const written = ({ file }, more?) => targets[target].write({ ...file, ...more });
  const first = written(generated(), { isBare: true, facts: [], comment: headerFor(['e.py'], {}) });

  test('takes a file of 0.1.0 that lacks only what is now recorded', () => {
    expect(
      [generated(), generated('Doc.'), generated('Doc.', 'Edited.')].map((now) => isUpToDate(first, now)),
    ).toEqual([true, true, false]);
  });

  test('holds a newer file to its doc comments, be they added, changed or removed', () => {
    const comments = [undefined, 'Doc.', 'Other.'];
    for (const then of comments)
      for (const now of comments)
        expect(isUpToDate(written(generated(then)), generated(now)), `${then}, ${now}`).toBe(then === now);
  });
});
