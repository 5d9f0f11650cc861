import { loadEnums } from 'enumerant/node';
import { expect, test } from 'vitest';
import { namesShown, repositories } from '../../../test/support/repository.js';

const repository = repositories();
const module = `
  export enum OrderStatus { New }
  export enum OrderKind { Sale }
  export namespace User { export enum Role { Admin } }
  enum Hidden { A }
  export type Side = 'left' | 'right';`;

test.each([
  ['', 'OrderKind OrderStatus UserRole'],
  ['--all', 'Hidden OrderKind OrderStatus Side UserRole'],
  ['--enum order_status --enum Side --enum Hidden', 'Hidden OrderStatus Side'],
  ['--enum Order*', 'OrderKind OrderStatus'],
  ['--enum order_* --skip *Kind', 'OrderStatus'],
  ['--enum Role', 'UserRole'],
  ['--skip UserRole --skip Absent', 'OrderKind OrderStatus'],
  ['--rename order_kind=Kind --enum Kind', 'Kind'],
  ['--rename OrderKind=Kind --enum OrderKind', 'Kind'],
  ['--rename OrderKind=OrderStatus --rename OrderStatus=State --skip User*', 'OrderStatus State'],
])('one file with %j', async (flags, names) => {
  const shown = await repository({ 'a.ts': module }).cli(`show a.ts ${flags}`.trim());
  expect(namesShown(shown).sort().join(' ')).toBe(names);
  expect(/2 unexported enums or lists were left out/.test(shown.stderr)).toBe(!/--all|--enum/.test(flags));
});

test('a file with no declared enum gives its lists', async () => {
  const { cli } = repository({ 'a.ts': "export type Side = 'left' | 'right';" });
  expect(await cli('show a.ts')).toMatchObject({ stderr: '', stdout: expect.stringContaining('Side (str') });
});

test.each([
  ['show a.ts --enum Order* --enum Nope', 'no enum is called "Nope"'],
  ['generate a.ts --rename Nope=X', 'no enum is called "Nope"'],
  ['generate a.ts --rename OrderKind', '--rename takes OLD=NEW'],
  ['generate a.ts --rename OrderKind=OrderStatus', 'Two enums are called "OrderStatus"'],
  ['generate a.ts --skip *', '--skip leaves no enum'],
  [['diff', '', 'a.ts'], 'the name of the source is empty'],
  ['show a.ts New', 'Choose one with --enum'],
  ['show python:re --no-run', '--no-run forbids'],
])('%s is refused', async (args, message) => {
  expect(await repository({ 'a.ts': module }).cli(args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test('diff compares each enum that --enum names', async () => {
  const { cli } = repository({
    'a.json': '{ "A": ["x", "y"], "B": ["x"], "C": ["x"] }',
    'b.json': '{ "A": ["x"], "B": ["x"] }',
  });
  expect(await cli('diff a.json b.json --enum A --enum B')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Compared 2 enums'),
  });
  expect((await cli('diff a.json b.json --enum B --enum C')).stdout).toContain(
    'C: [breaks values and names] the enum is gone',
  );
  expect((await cli('diff a.json b.json --skip A --skip C')).status).toBe(0);
});

test('diff pairs enums under the names that --rename gives', async () => {
  const { cli } = repository({
    'a.sql': "CREATE TYPE users_role_enum AS ENUM ('admin');",
    'b.ts': "export enum UserRole { Admin = 'admin', Guest = 'guest' }",
  });
  expect((await cli('diff a.sql b.ts')).status).toBe(2);
  const { status, stdout } = await cli('diff a.sql b.ts --rename users_role_enum=UserRole --sql');
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/ALTER TYPE "?users_role_enum"? ADD VALUE 'guest'/),
  ]);
});

test('an enum that becomes a list, or stops being exported, is still compared', async () => {
  const { cli } = repository({
    'a.ts': "export enum E { A = 'a', B = 'b' } export enum F { X }",
    'b.ts': "type E = 'a'; export enum F { X }".replace("'a';", "'a' | 'c';"),
  });
  expect((await cli('diff a.ts b.ts')).stdout).toMatch(/^E: \[breaks .*\] b is gone/);
});

test('one unreadable enum is named, with the way round it', async () => {
  const { cli, path } = repository({ 'a.json': '{ "Good": ["x"], "Bad": ["x", "x"], "Worse": [null] }' });
  for (const args of ['generate a.json', 'diff a.json a.json'])
    expect(await cli(args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/a\.json:1: Worse: .*\n.*a\.json:1: Bad: .*--skip "Bad"/),
    });
  expect((await cli('generate a.json --skip Bad --skip Worse')).status).toBe(0);
  await expect(loadEnums(path('a.json'))).rejects.toMatchObject({ code: 'AMBIGUOUS' });
  const loaded = await loadEnums(path('a.json'), { skip: ['Bad', 'W*'], rename: { Good: 'Fine' } });
  expect(loaded.map(({ $name }) => $name)).toEqual(['Fine']);
});

test.each([
  ['diff list.data a.ts --from json', 0],
  ['diff list.txt a.ts --from json', 0],
  ['diff wrong.csv a.ts --from json', 0],
  ['diff wrong.csv wrong.csv --from json', 0],
  ['show a.ts --from json', 2],
])('--from fills in where it must: %s', async (args, status) => {
  const list = '{ "E": { "A": 0 } }';
  const { cli } = repository({
    'list.data': list,
    'list.txt': list,
    'wrong.csv': list,
    'a.ts': 'export enum E { A }',
  });
  expect((await cli(args)).status).toBe(status);
});
