import { existsSync, truncateSync } from 'node:fs';
import { loadEnums } from 'enumerant/node';
import { describe, expect, test, vi } from 'vitest';
import { namesShown, repositories } from '../../../test/support/repository.js';

const repository = repositories();
const ts = (name, members = 'A') => `export enum ${name} { ${members} }\n`;
const py = (name) => `import enum\n\nclass ${name}(enum.Enum):\n    A = 1\n`;

describe('a folder', () => {
  test('lists every enum with its place, and copies once', async () => {
    const { cli } = repository({
      'app/a.ts': `\n${ts('Same')}type Side = 'left';`.replace("'left'", "'left' | 'right'"),
      'app/b.ts': ts('Same'),
    });
    const { status, stdout } = await cli('show app');
    expect([status, stdout.split('\n').slice(0, 4)]).toEqual([
      0,
      ['Same (int, 1 member)', '  app/a.ts:2', '  app/b.ts:1', 'NAME  VALUE'],
    ]);
    expect(namesShown({ stdout })).toEqual(['Same', 'Side']);
    expect(JSON.parse((await cli('show app --json')).stdout).places).toContainEqual({
      enum: 'Side',
      file: 'app/a.ts',
      line: 3,
      language: 'typescript',
    });
  });

  const layout = {
    '.gitignore': 'dist/\n*.gen.ts\n!kept.gen.ts\n/top.ts\n',
    'src/.gitignore': 'local.ts\n!again.gen.ts\n',
    'src/a.ts': ts('Plain'),
    'src/kept.gen.ts': ts('Kept'),
    'src/again.gen.ts': ts('Again'),
    'src/top.ts': ts('NotTop'),
    'src/shop/vendor/status.ts': ts('OfAVendor'),
    'src/.server/a.ts': ts('Dotted'),
    'src/contest.py': py('Contest'),
    ...Object.fromEntries(
      [
        ...['top.ts', 'src/local.ts', 'src/x.gen.ts', 'src/dist/a.ts', 'node_modules/p/a.ts', 'vendor/a.ts'],
        ...['src/a.test.ts', 'src/a.spec.tsx', 'src/__tests__/a.ts', 'test/a.ts', 'src/fixtures/a.ts'],
      ].map((file) => [file, ts('LeftOut')]),
    ),
    ...Object.fromEntries(
      [
        '.venv/a.py',
        'own-env/lib/a.py',
        'src/test_a.py',
        'src/conftest.py',
        'src/migrations/0001_initial.py',
        'src/revisions/versions/ab12_add.py',
      ].map((file) => [file, py('LeftOut')]),
    ),
    'own-env/pyvenv.cfg': '',
    'src/revisions/script.py.mako': '',
  };
  const kept = ['Again', 'Contest', 'Dotted', 'Kept', 'NotTop', 'OfAVendor', 'Plain'];

  test.each(['.', 'src', 'git:HEAD:.', 'git:HEAD:src', 'git:HEAD'])(
    '%s leaves out dependencies, tests and what git ignores',
    async (source) => {
      const { cli, commit, edit } = repository({ ...layout, '.gitignore': '' });
      // Tracked files are left out like any others, so that a revision and the work tree agree.
      commit();
      edit({ '.gitignore': layout['.gitignore'] });
      commit();
      expect(namesShown(await cli(['show', source])).sort()).toEqual(kept);
    },
  );

  test.each(['node_modules/p', 'src/dist', 'test', 'src/*.test.ts', '**/fixtures/*.ts'])(
    '%s is read when it is asked for',
    async (source) => {
      const { cli, commit } = repository(layout);
      commit();
      expect(namesShown(await cli(['show', source]))).toEqual(['LeftOut']);
    },
  );

  test('generates from several languages, and again when the output is inside it', async () => {
    const { cli, read, edit } = repository({
      'api/a.py': py('Level'),
      'api/b.graphql': 'enum Role { ADMIN }',
    });
    expect(await cli('generate api/ -o api/enums.ts')).toEqual({ status: 0, stdout: '', stderr: '' });
    edit({ 'api/b.graphql': 'enum Role { ADMIN GUEST }' });
    expect((await cli('generate api/ -o api/enums.ts')).status).toBe(0);
    expect(read('api/enums.ts')).toMatch(/Level[\s\S]*GUEST/);
    expect(await cli('generate api/ -o api/a.py')).toMatchObject({ status: 2 });
  });

  test('lists the places of enums that share a name, where it needs one', async () => {
    const { cli } = repository({ 'a.ts': ts('Status'), 'b/c.ts': ts('Status', 'B') });
    expect(await cli('generate .')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a.ts:1, b/c.ts:1'),
    });
    expect((await cli('generate . --skip b/')).stdout).toContain('A: 0');
    expect((await cli('generate . --skip a.ts')).stdout).toContain('B: 0');
  });

  test('loads, as does a glob', async () => {
    const { path } = repository({
      'a.ts': ts('One'),
      'deep/b.py': py('Two'),
      'c.csv': 'x',
      'd.csv': 'y',
      '[id]/e.ts': ts('Three'),
    });
    const names = async (source) => (await loadEnums(path(source))).map(({ $name }) => $name).sort();
    expect(await names('.')).toEqual(['One', 'Three', 'Two']);
    expect(await names('**/*.{py,csv}')).toEqual(['Two']);
    expect(await names('*.csv')).toEqual(['C', 'D']);
    expect(await names('[id]')).toEqual(['Three']);
    await expect(names('*.proto')).rejects.toMatchObject({ code: 'NO_ENUM' });
  });
});

describe.each(['.', 'git:HEAD:.'])('bad input in %s', (source) => {
  test.each([
    ['broken.ts', 'export enum Broken { A = , }', 2, /broken\.ts:1: /],
    ['broken.py', 'import enum\nclass Broken(enum.Enum):\n    A = (\n', 2, /broken\.py:\d+: /],
    ['opaque.ts', 'export enum Opaque { A = compute() }', 2, /opaque\.ts:1: Opaque/],
    [
      'video.ts',
      Buffer.from([0x47, 0x40, 0, 0x10, 0, 0, 0xb0, 0x0d, 0xff]),
      0,
      /video\.ts: it is a binary file/,
    ],
    ['latin.ts', Buffer.from("export enum Latin { A = 'é' }", 'latin1'), 2, /latin\.ts:1: Latin: .*UTF-8/],
    ['comment.ts', Buffer.from('// é\n', 'latin1'), 0, /comment\.ts: it is not in UTF-8/],
    ['loop', { link: '.' }, 0, /loop: this link loops/],
    ['self.ts', { link: 'self.ts' }, 0, /self\.ts: this link loops or leads nowhere/],
    ['outside', { link: '..' }, 0, /outside: this link .*(outside the folder|nowhere)/],
  ])('%s is named, and the rest is read', async (file, content, status, message) => {
    const { cli, commit } = repository({ 'good.ts': ts('Good'), [file]: content });
    if (source !== '.') commit();
    const shown = await cli(['show', source]);
    expect([shown.status, namesShown(shown), shown.stderr]).toEqual([
      0,
      ['Good'],
      expect.stringMatching(message),
    ]);
    expect(await cli(['generate', source])).toMatchObject({ status, stderr: expect.stringMatching(message) });
    expect((await cli(['generate', source, '--skip', file])).status).toBe(0);
    expect((await cli(['generate', source, '--enum', 'Good'])).status).toBe(0);
  });

  test('nothing is run', async () => {
    const { cli, commit, path, edit } = repository();
    const mark = JSON.stringify(path('ran'));
    edit({
      'a.ts': `import { writeFileSync } from 'node:fs'; writeFileSync(${mark}, ''); export enum E { A = Date.now() } ${ts('Good')}`,
      'b.py': `import enum\nopen(${mark}, "w")\nclass P(enum.Enum):\n    A = len("a") + id(1)\n`,
    });
    commit();
    const others = source === '.' ? ['*.ts', '*.py'] : ['git:HEAD:a.ts', 'git:HEAD:b.py'];
    for (const one of [source, ...others]) expect((await cli(['diff', one, one])).status).toBe(2);
    for (const args of ['check --since HEAD', 'show a.ts --no-run', 'show b.py --no-run']) await cli(args);
    expect(existsSync(path('ran'))).toBe(false);
    await cli('show a.ts');
    expect(existsSync(path('ran'))).toBe(true);
  });
});

test('a huge file is named without being read', async () => {
  const { cli, path } = repository({ 'good.ts': ts('Good'), 'huge.ts': '' });
  truncateSync(path('huge.ts'), 2 ** 30);
  expect(await cli('show .')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('huge.ts: it is over 8 MB'),
  });
});

test.each([
  ['a byte-order mark and Windows line ends', 'a.ts', "\ufeffexport enum E {\r\n  A = 'é',\r\n}\r\n"],
  ['UTF-16', 'a.ts', Buffer.from("\ufeffexport enum E { A = 'é' }", 'utf16le')],
  [
    'a declared encoding',
    'a.py',
    Buffer.from('# -*- coding: latin-1 -*-\nimport enum\nE = enum.StrEnum("E", {"A": "é"})\n', 'latin1'),
  ],
])('code with %s', async (_, file, content) => {
  const [E] = await loadEnums(repository({ [file]: content }).folder);
  expect(E.$record).toEqual({ A: 'é' });
});

describe('a revision', () => {
  test('is compared with the work tree, which it leaves alone', async () => {
    const { cli, commit, edit, read } = repository({
      'src/a.ts': ts('Move', 'UP, DOWN'),
      'src/b.yaml': 'Size: [S, M]',
    });
    commit();
    expect(await cli('diff git:main:src src')).toMatchObject({
      status: 0,
      stdout: 'Compared 1 enum: no differences.\n',
    });
    edit({ 'src/a.ts': ts('Move', 'UP, LEFT, DOWN'), 'src/b.yaml': 'Size: [S]' });
    for (const [args, cwd] of [
      ['diff git:main:src src'],
      ['diff git:main:src/a.ts src/a.ts'],
      ['diff git:main:a.ts a.ts', 'src'],
      ['diff git:main:src/a.ts a.ts', 'src'],
      ['diff git:main:src/*.ts src/*.ts'],
    ])
      expect(await cli(args, cwd)).toMatchObject({
        status: 1,
        stdout: expect.stringContaining('stored 1 meant DOWN'),
      });
    expect((await cli('diff git:main:src/b.yaml src/b.yaml')).stdout).toContain('M is gone');
    expect(read('src/b.yaml')).toBe('Size: [S]');
  });

  test('tells enums of one name apart by their files, and follows one that moves', async () => {
    const { cli, commit, edit } = repository({
      'a.ts': ts('Status', 'A, B'),
      'b.ts': ts('Status', 'X, Y'),
      'c.ts': ts('Status', 'A, B'),
    });
    commit();
    edit({ 'b.ts': null, 'moved.ts': ts('Status', 'X, Y') });
    expect((await cli('diff git:HEAD:. .')).status).toBe(0);
    edit({ 'c.ts': ts('Status', 'A') });
    expect(await cli('diff git:HEAD:. .')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('Status (c.ts): [breaks values and names] B is gone'),
    });
  });

  test.each([
    ['git:nope:.', 'git has no revision "nope"'],
    ['git:--output=x:.', 'git has no revision'],
    ['git:HEAD:absent', 'the revision has no such file or folder'],
  ])('%s is refused', async (source, message) => {
    const { cli, commit } = repository({ 'a.ts': ts('E') });
    commit();
    expect(await cli(['show', source])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test('needs a repository, and git', async () => {
    const { cli } = repository({ 'a.ts': ts('E') });
    expect((await cli('show git:HEAD:.')).stderr).toContain('not a git repository');
    vi.stubEnv('PATH', '');
    expect((await cli('show git:HEAD:.').finally(vi.unstubAllEnvs)).stderr).toContain('cannot run git');
  });
});

test('a migration names a type that a built-in one hides as a live database does', async () => {
  const { cli } = repository({
    'a.sql': "CREATE TYPE \"interval\" AS ENUM ('day'); CREATE TYPE span AS ENUM ('day');",
  });
  expect(namesShown(await cli('show .'))).toEqual(['public.interval', 'span']);
});
