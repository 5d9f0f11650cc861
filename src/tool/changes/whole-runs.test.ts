// Flags, lock files and languages in combination, through the whole command.

import { describe, expect, test } from 'vitest';
import { repositories } from '../../../test/support/repository.js';

const repository = repositories();
const RELOCK = '--baseline lock.json -o lock.json';

/** Locks the source after each edit but the last, and makes that one too. */
async function history(source, ...edits) {
  const repo = repository();
  for (const edit of edits.slice(0, -1)) {
    repo.edit(edit);
    expect(await repo.cli(`generate ${source} ${RELOCK}`)).toMatchObject({ status: 0 });
  }
  repo.edit(edits.at(-1));
  return repo;
}

const result = (status, stream, text) => ({ status, [stream]: expect.stringContaining(text) });
const prisma = (members) => `enum Role {\n${members.replaceAll(' ', '\n')}\n@@map("roles")\n}`;

describe('an enum that has left a lock file', () => {
  test.each(['', ' --enum B', ' --skip A', ' --rename B=C'])(
    'keeps its numbers under "%s"',
    async (flags) => {
      const versions = ['export enum B { P, Q }', '', 'export enum B { Q, P }'];
      const { cli } = await history(
        'a.ts',
        ...versions.map((b) => ({ 'a.ts': `export enum A { X }\n${b}` })),
      );
      expect(await cli(`diff lock.json a.ts${flags}`)).toMatchObject(
        result(1, 'stdout', '0 meant P, since removed'),
      );
    },
  );

  test('is remembered by a copy, and missed with a warning when the baseline is left out', async () => {
    const { cli, read } = await history(
      'a.json --kind int',
      { 'a.json': '{"A":["x"],"B":["y"]}' },
      { 'a.json': '{"A":["x"]}' },
      {},
    );
    expect(await cli('generate lock.json -o copy.json')).toMatchObject({ status: 0, stderr: '' });
    expect(JSON.parse(read('copy.json')).retired).toEqual([{ enum: 'B', name: 'y', value: 1 }]);
    expect(await cli('generate a.json -o lock.json')).toMatchObject(
      result(0, 'stderr', 'held retired values'),
    );
  });
});

describe('an enum that is merely not read', () => {
  const exported = { 'a.ts': 'export enum A { X }\nexport enum B { P, Q }' };

  test('is still held to its baseline once it is unexported', async () => {
    const { cli } = await history('a.ts', exported, { 'a.ts': 'export enum A { X }\nenum B { Q, P }' });
    expect(await cli(`generate a.ts ${RELOCK}`)).toMatchObject(result(1, 'stderr', '"Q" would take 0'));
  });

  test('is unread, and neither gone nor new, if it is unexported and computed', async () => {
    const { cli } = await history('a.ts', exported, { 'a.ts': 'export enum A { X }\nenum B { Q = f() }' });
    for (const command of ['diff lock.json a.ts', 'diff a.ts lock.json', `generate a.ts ${RELOCK}`])
      expect(await cli(command)).toMatchObject(result(2, 'stderr', 'a.ts:2: B: the value of Q'));
    expect(await cli('show a.ts')).toMatchObject(result(0, 'stderr', 'was left out ("B")'));
  });

  test('is not retired while the code that may make it is not run', async () => {
    const { cli, read } = await history('a.ts', exported, {
      'a.py':
        'import enum\nclass A(enum.IntEnum):\n  X = 0\nfor n in "B":\n  globals()[n] = enum.IntEnum(n, "P")',
    });
    expect((await cli(`generate a.py --no-run ${RELOCK}`)).status).toBe(0);
    expect(JSON.parse(read('lock.json')).enums.map(({ name }) => name)).toEqual(['A', 'B']);
  });

  test('is not new when the revision, which is never run, may have made it too', async () => {
    const code = (names) => ({
      'a.mjs': `import { IntEnum } from 'enumerant';
        export const A = IntEnum('A', 'X');
        export const { B } = Object.fromEntries(['B'].map((name) => [name, IntEnum(name, '${names}')]));`,
    });
    const { cli, commit, edit } = repository(code('P Q'));
    commit();
    edit(code('Q P'));
    expect(await cli('diff git:HEAD:a.mjs a.mjs')).toMatchObject(result(2, 'stderr', 'B: only running'));
  });

  test('is not gone from a lock file when its file is skipped', async () => {
    const { cli } = await history(
      '.',
      { 'a.ts': 'enum A { X }', 'b.ts': 'enum B { P }' },
      { 'b.ts': 'enum B { P = f() }' },
    );
    expect(await cli('diff lock.json . --skip b.ts')).toMatchObject(result(0, 'stdout', 'Compared 1 enum'));
  });
});

describe('a renamed enum', () => {
  const files = { 'a.json': '{"Old":{"A":0,"B":1},"K":["k"]}', 'b.json': '{"New":{"A":1,"B":0},"K":["k"]}' };

  test.each([
    ['--enum New', result(2, 'stderr', 'Nothing was compared')],
    ['--enum Old --rename Old=New', result(1, 'stdout', '0 meant A and now means B')],
    ['--skip Old --rename Old=New', result(0, 'stdout', 'no differences')],
    ['--skip *', result(2, 'stderr', '--skip leaves no enum')],
  ])('in diff %s', async (flags, expected) => {
    expect(await repository(files).cli(`diff a.json b.json ${flags}`)).toMatchObject(expected);
  });

  test('is not numbered afresh because another is skipped, and only that one is spared', async () => {
    const { cli, read } = await history(
      'a.json --kind int',
      { 'a.json': '{"Old":["a","b"],"Bad":["x"],"Gone":["g"]}' },
      { 'a.json': '{"New":["c","a","b"],"Bad":["x","x"]}' },
    );
    const command = `generate a.json --kind int --skip Bad ${RELOCK}`;
    expect(await cli(command)).toMatchObject(result(1, 'stderr', 'give --rename Old=New'));
    expect((await cli(`${command} --rename Old=New`)).status).toBe(0);
    const { enums, retired } = JSON.parse(read('lock.json'));
    expect(enums.map(({ name, members }) => [name, members.map(({ value }) => value)])).toEqual([
      ['New', [3, 1, 2]],
      ['Bad', [1]],
    ]);
    expect(retired).toEqual([{ enum: 'Gone', name: 'g', value: 1 }]);
  });
});

test('an enum that JSON cannot carry is still known to keep unknown values', async () => {
  const code = (wrapper) => `import { allowUnknown, member, StrEnum } from 'enumerant';
    export const S = ${wrapper}(StrEnum('S', { A: member('a', { icon: new Map() }) }));`;
  const { cli } = repository({ 'a.mjs': code('allowUnknown'), 'b.mjs': code('') });
  expect(await cli('diff a.mjs b.mjs')).toMatchObject(result(1, 'stdout', 'no longer keeps unknown values'));
});

describe('a Prisma schema and its migrations', () => {
  const first = { 'schema.prisma': prisma('A B'), 'db/1.sql': "CREATE TYPE roles AS ENUM ('A', 'B');" };

  test('are compared in one folder, and migrated once', async () => {
    const { cli } = await history(
      '.',
      first,
      {},
      {
        'schema.prisma': prisma('A B C'),
        'db/2.sql': "ALTER TYPE roles ADD VALUE 'C';",
      },
    );
    expect(await cli('diff lock.json .')).toMatchObject(result(0, 'stdout', 'Compared 2 enums: 2 changes'));
    expect((await cli('diff lock.json . --sql')).stdout.match(/^[A-Z].*/gm)).toEqual([
      "ALTER TYPE roles ADD VALUE 'C' AFTER 'B';",
    ]);
  });

  test.each([
    ['schema.prisma --enum Role', 1],
    ['schema.prisma --enum roles', 1],
    ['.', 1],
    ['schema.prisma --skip Role', 0],
  ])('are one type in diff db %s', async (rest, status) => {
    const { cli } = repository({
      'schema.prisma': `${prisma('A')}\nenum Kind {\nX\n}`,
      'db/1.sql': `${first['db/1.sql']} CREATE TYPE "Kind" AS ENUM ('X');`,
    });
    expect(await cli(`diff db ${rest}`)).toMatchObject(
      result(status, 'stdout', status ? 'B is gone' : 'no differences'),
    );
  });
});

describe('a copy with the same members', () => {
  test('does not hide that flags have become plain integers', async () => {
    const python = (base) => ({ 'b.py': `import enum\nclass S(enum.${base}):\n  A = 1\n  B = 2` });
    const { cli, commit, edit } = await history(
      '.',
      { 'a.ts': 'enum S { A = 1, B }', ...python('IntFlag') },
      {},
    );
    commit();
    edit(python('IntEnum'));
    for (const before of ['lock.json', 'git:HEAD:.'])
      expect(await cli(`diff ${before} .`)).toMatchObject(result(1, 'stdout', 'combinations are lost'));
  });

  test('does not hide what protobuf reserves', async () => {
    const { cli } = await history(
      '.',
      { 'a.ts': 'enum S {\n/** None. */\nA }', 'b.proto': 'enum S { A = 0; reserved 1; }' },
      { 'a.ts': 'enum S {\n/** None. */\nA, B }', 'b.proto': 'enum S { A = 0; B = 1; }' },
    );
    expect(await cli('diff lock.json .')).toMatchObject(result(1, 'stdout', 'B takes 1, which is reserved'));
  });
});

describe('the type in a migration', () => {
  const code = (name, more = '') => `export enum ${name} { A = 'a'${more} }`;
  const grown = (name) => code(name, ", B = 'b'");
  const script = `CREATE TYPE "Mood" AS ENUM ('a');`;

  test.each([
    ['beside a copy in code', '.', { 'a.ts': code('Mood'), 'b.sql': script }],
    ['through a baseline', 'b.*', { 'b.sql': script }, { 'b.sql': null, 'b.ts': code('Mood') }],
  ])('keeps its real name %s', async (_, source, ...edits) => {
    const { cli } = await history(source, ...edits, { 'new.ts': grown('Mood') });
    expect(await cli('diff lock.json new.ts --sql')).toMatchObject(
      result(0, 'stdout', 'ALTER TYPE "Mood" ADD'),
    );
  });

  test.each([
    ['Feeling', /ALTER TYPE "mood" ADD.*\n.*"mood" is now called "feeling"/],
    ['Mood', /ALTER TYPE "feeling" ADD.*\n$/],
  ])('under --rename Mood=Feeling, with %s in the code', async (name, sql) => {
    const { cli } = repository({ 'a.ts': code('Mood'), 'b.ts': grown(name) });
    expect((await cli('diff a.ts b.ts --sql --rename Mood=Feeling')).stdout).toMatch(sql);
  });

  test('is not made up for namesakes', async () => {
    const { cli } = repository({ 'a/x.ts': code('S'), 'b/x.ts': code('S'), 'b/y.ts': grown('S') });
    expect(await cli('diff a b --sql')).toMatchObject(result(2, 'stderr', 'b/x.ts:1, b/y.ts:1'));
  });

  test('is created if a script has none yet', async () => {
    const { cli } = repository({ 'a.sql': 'CREATE TABLE t ();', 'b.ts': code('Mood') });
    expect(await cli('diff a.sql b.ts --sql')).toMatchObject(result(0, 'stdout', 'CREATE TYPE "mood"'));
  });
});

describe('a lock file', () => {
  test("records protobuf's JSON form", async () => {
    const proto = (syntax) => ({ 'a.proto': `syntax = "${syntax}"; enum R { A = 0; }` });
    const { cli } = await history('a.proto', proto('proto3'), proto('proto2'));
    expect(await cli('diff lock.json a.proto')).toMatchObject(result(1, 'stdout', 'only a best effort'));
  });

  test.each(['"n/a"', 'null', '"2"', '2.5', '[2]'])(
    'is refused with %s for a retired number',
    async (value) => {
      const { cli, edit, read } = await history(
        'a.txt --kind int',
        { 'a.txt': 'A\nB' },
        { 'a.txt': 'A' },
        {},
      );
      edit({ 'lock.json': read('lock.json').replace('"value": 2', `"value": ${value}`) });
      expect(await cli(`generate a.txt ${RELOCK}`)).toMatchObject(
        result(2, 'stderr', '"B" in "A" must be an integer'),
      );
    },
  );

  test('keeps text that was retired before the enum had numbers', async () => {
    const versions = ['{"A":"a"}', '{"A":1}', '{"A":1}', '{"B":"a"}'];
    const { cli } = await history('e.json', ...versions.map((text) => ({ 'e.json': text })));
    expect(await cli(`generate e.json ${RELOCK}`)).toMatchObject(result(1, 'stderr', '"B" would take "a"'));
  });
});

describe('advice', () => {
  test('names the new enum that has all members of one that is gone', async () => {
    const { cli } = repository({
      'a.json': '{"Same":["s"],"OrgRole":["a","b"]}',
      'b.json': '{"Same":["s"],"Part":["a"],"Other":["a","b"],"Role":["a","b","c"]}',
    });
    expect(await cli('diff a.json b.json')).toMatchObject(result(1, 'stdout', 'give --rename OrgRole=Role.'));
  });

  test('says that a number has become text', async () => {
    const { cli } = repository({ 'a.ts': 'export type P = 1 | 2;', 'b.ts': "export type P = '1' | '2';" });
    expect(await cli('diff a.ts b.ts')).toMatchObject(result(1, 'stdout', 'its value has become "1"'));
  });

  test('says that a number has become a bigint', async () => {
    const flags = (count) => ({ 'p.txt': Array.from({ length: count }, (_, at) => `F${at}`).join('\n') });
    const { cli } = await history('p.txt --kind int-flag', flags(31), flags(32));
    expect(await cli('diff lock.json p.txt')).toMatchObject(result(1, 'stdout', 'has become the bigint 1n'));
  });
});
