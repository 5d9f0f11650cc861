import Ajv from 'ajv';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { repositories } from '../../../test/support/repository.js';
import { readFromRoot, root } from '../../../test/support/tools.js';
import { reportOf } from '../cli/check-report.js';
import { checkFolder } from './check.js';

const repository = repositories();
const config = (content) => ({ 'enumerant.config.json': JSON.stringify(content) });
const py = (name, ...values) =>
  `import enum\nclass ${name}(enum.StrEnum):\n${values.map((value) => `    ${value.toUpperCase()} = "${value}"\n`).join('')}`;
const union = (name, ...values) =>
  `export type ${name} = ${values.map((value) => JSON.stringify(value)).join(' | ')};\n`;
const drifted = { 'api.py': py('State', 'open', 'paid', 'void'), 'web.ts': union('State', 'open', 'paid') };

beforeEach(() => {
  for (const name of ['GITHUB_ACTIONS', 'GITHUB_WORKSPACE', 'FORCE_COLOR', 'NO_COLOR'])
    vi.stubEnv(name, undefined);
});
afterEach(() => void vi.unstubAllEnvs());

describe('the report', () => {
  test('names the members whose texts two copies have swapped, and blames no union', async () => {
    const { cli } = repository({
      'a.py': py('Side', 'l', 'r', 'm'),
      'b.ts': "export enum Side { L = 'r', R = 'l', M = 'm' }",
      'c.ts': union('Side', 'l', 'r', 'm'),
    });
    const { status, stdout } = await cli('check');
    expect(status).toBe(1);
    expect(stdout).toMatch(/b\.ts:1 .*L = "r", R = "l"/);
    expect(stdout).not.toMatch(/c\.ts:1 +lacks/);
  });

  test('on the example', async () => {
    expect(await repository().cli(['check', `${root}/examples/shop`])).toEqual({
      status: 1,
      stderr: '',
      stdout: readFromRoot('README.md').match(/^InvoiceState: [\s\S]*?disagrees\.\n/m)[0],
    });
  });

  test('as JSON', async () => {
    const { status, stdout } = await repository({
      'app/api.py': drifted['api.py'],
      'app/web.ts': `${drifted['web.ts']}enum Bad { A = f() }`,
    }).cli('check app --json');
    expect([status, JSON.parse(stdout)]).toMatchObject([
      1,
      {
        ok: false,
        enums: [
          {
            name: 'State',
            file: 'api.py',
            line: 2,
            language: 'python',
            members: [{ name: 'OPEN', value: 'open' }, {}, {}],
          },
          { name: 'State', file: 'web.ts', line: 1, language: 'typescript' },
        ],
        drift: [
          {
            name: 'State',
            fails: true,
            copies: [
              { file: 'api.py', line: 2, lacks: [] },
              { name: 'State', file: 'web.ts', line: 1, lacks: ['void'] },
            ],
          },
        ],
        changes: [],
        unread: [{ name: 'Bad', file: 'web.ts', line: 2, reason: expect.any(String) }],
      },
    ]);
  });

  test('counts copies that are alike, where there are many', async () => {
    const generated = Array.from({ length: 9 }, (_, at) => [
      `gen/${at}.ts`,
      union('State', ...(at % 2 ? ['void', 'late'] : ['late', 'void']), 'open', 'paid'),
    ]);
    const { stdout } = await repository({
      'api.py': py('State', 'open', 'paid'),
      ...Object.fromEntries(generated),
    }).cli('check');
    expect(stdout.split('\n').slice(0, 7)).toEqual([
      'State: 10 copies disagree',
      '  api.py:2',
      '      lacks "late", "void"',
      '  gen/0.ts:1',
      '  gen/1.ts:1',
      '  and 7 more',
      '      has "late", "void"',
    ]);
  });

  test('fits a narrow terminal', async () => {
    const result = await checkFolder(`${root}/examples/shop`, { config: {}, configLabel: '' });
    expect(
      reportOf(result, undefined, { columns: 40, paint: (_, text) => text })
        .split('\n')
        .slice(1, 8),
    ).toEqual([
      '  api/billing/models.py:10',
      '  db/migrations/0_init/migration.sql:1',
      '  db/schema.prisma:10',
      '      has "refunded"',
      '  web/src/billing/types.ts:3',
      '      lacks "refunded"; only here:',
      '      "draft"',
    ]);
  });

  test('has colour only where it is wanted', async () => {
    const { cli } = repository(drifted);
    vi.stubEnv('FORCE_COLOR', '1');
    expect((await cli('check')).stdout).toContain('\x1b[31mlacks "void"\x1b[0m');
    vi.stubEnv('NO_COLOR', '1');
    expect((await cli('check')).stdout).not.toContain('\x1b');
  });

  test("annotates for GitHub, and users' text stays text", async () => {
    const { cli, folder } = repository({
      'app/api.py': py('State', 'open', 'paid'),
      'app/::a,b%.ts': union('State', 'open', 'paid', '\n::add-mask::x\x1b[2J', '##[group]%0A'),
    });
    vi.stubEnv('GITHUB_ACTIONS', 'true');
    vi.stubEnv('GITHUB_WORKSPACE', folder);
    const lines = (await cli('check', 'app')).stdout.split('\n');
    const commands = lines.filter((line) => /^\s*::/.test(line));
    expect(commands).toEqual([
      expect.stringMatching(
        /^::error file=app\/api\.py,line=2,title=State%3A 2 copies disagree::This copy lacks .*%250A/,
      ),
    ]);
    expect(lines.filter((line) => !commands.includes(line)).join()).not.toMatch(/##\[|\p{Cc}/u);
    expect(JSON.parse((await cli('check --json', 'app')).stdout).ok).toBe(false);
  });
});

test.each([
  [
    'agreement',
    { 'a.py': py('State', 'x', 'y'), 'b.ts': union('State', 'y', 'x') },
    '',
    0,
    '1 has copies; 0 disagree',
  ],
  [
    'drift in one language',
    { 'a.ts': union('State', 'x', 'y', 'z'), 'b.ts': union('State', 'x', 'y') },
    '',
    0,
    'warning',
  ],
  ['an unread enum', { 'a.ts': 'enum A { X } enum B { X = f() }' }, '', 0, 'a.ts:1: B'],
  [
    'an unread enum under --strict',
    { 'a.ts': 'enum A { X } enum B { X = f() }' },
    '--strict',
    1,
    'a.ts:1: B',
  ],
  ['no enum', { 'a.ts': 'export const a = 1;' }, '', 2, 'no enum was found'],
  ['no folder', {}, 'absent', 2, 'absent: no such folder'],
  ['no configuration', drifted, '--config absent.json', 2, 'absent.json: no such file'],
  [
    'a source from outside',
    { 'a.sql': "CREATE TYPE state AS ENUM ('x', 'y');", 'test/live.sql': "CREATE TYPE state AS ENUM ('x');" },
    '--with test/live.sql',
    1,
    'lacks "y"',
  ],
  [
    'an empty source from outside',
    { ...drifted, 'test/live.sql': '' },
    '--with test/live.sql',
    2,
    'no enum was found',
  ],
])('the status for %s', async (_, files, flags, status, text) => {
  const result = await repository(files).cli(`check ${flags}`.trim());
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringContaining(text)]);
});

describe('the configuration', () => {
  const isValid = new Ajv().compile(JSON.parse(readFromRoot('config.schema.json')));
  const files = {
    ...drifted,
    'more.ts': union('Phase', 'open', 'void') + union('Stage', 'open', 'late'),
    'tests/db.sql': "CREATE TYPE phase AS ENUM ('open');",
    'names.sql': "CREATE TYPE state AS ENUM ('OPEN', 'PAID', 'VOID');",
  };
  const quiet = { ignore: ['web.ts'] };

  test.each([
    [{}, 1],
    [quiet, 0],
    [{ ...quiet, include: ['tests'] }, 1],
    [{ ...quiet, include: ['**/*.sql'] }, 1],
    [{ ignore: ['web.ts', 'tests'], include: ['tests'] }, 0],
    [{ unrelated: ['web.ts#State'] }, 0],
    [{ unrelated: [['web.ts#State', 'api.py#State']], ignore: ['*.sql'] }, 0],
    [{ ...quiet, copies: [['api.py#State', 'more.ts#Phase']] }, 1],
    [{ ...quiet, copies: [['more.ts#Stage', 'more.ts#Phase']] }, 1],
    [{ ...quiet, copies: [['api.py#State', { enum: 'more.ts#Phase', subset: true }]] }, 0],
    [{ ...quiet, copies: [['api.py#State', { enum: 'more.ts#Stage', subset: true }]] }, 1],
    [{ ...quiet, stored: { '*.sql': 'values' } }, 1],
    [{ ...quiet, stored: { 'names.sql#state': 'names', '*.sql': 'values' } }, 0],
    [{ ...quiet, copies: [['api.py#State', 'more.ts#Nope']] }, 2],
  ])('%j gives %i', async (content, status) => {
    expect(isValid(content)).toBe(true);
    expect((await repository({ ...files, ...config(content) }).cli('check')).status).toBe(status);
  });

  test.each([
    [{ ignored: [] }, 'unknown key "ignored"'],
    [{ ignore: 'a' }, 'ignore must be a list'],
    [{ copies: [['a#A']] }, 'copies[0] must be a list of at least 2'],
    [{ copies: [['a#A', 'b']] }, 'copies[0][1] must be FILE#NAME'],
    [{ copies: [['a#A', { enum: 'b#B', subest: true }]] }, 'copies[0][1] has the unknown key "subest"'],
    [{ stored: { a: 'labels' } }, 'stored["a"] must be one of'],
    [{ accepted: { 'a#A': { lack: [] } } }, 'unknown key "lack"'],
    [[], 'must be an object'],
  ])('%j is refused, as its schema refuses it', async (content, message) => {
    expect(isValid(content)).toBe(false);
    expect(await repository({ ...files, ...config(content) }).cli('check')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test('says what matches nothing', async () => {
    const { cli } = repository({
      ...drifted,
      ...config({ unrelated: ['a.ts#Gone'], stored: { 'db/**': 'names' } }),
    });
    expect((await cli('check')).stderr).toMatch(
      /"a.ts#Gone" matches no enum.*\n.*"db\/\*\*" matches no enum/,
    );
  });
});

describe('--accept', () => {
  test('records findings member by member, so that only new ones fail', async () => {
    const { cli, edit, read } = repository(drifted);
    expect(await cli('check --accept')).toMatchObject({
      status: 0,
      stderr: 'Recorded 1 finding in enumerant.config.json.\n',
    });
    expect(JSON.parse(read('enumerant.config.json')).accepted).toEqual({
      'web.ts#State': { lacks: ['void'] },
    });
    expect(await cli('check')).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining('1 accepted'),
    });

    edit({ 'api.py': py('State', 'open', 'paid', 'void', 'late') });
    const { status, stdout } = await cli('check');
    expect([status, stdout.includes('"late"'), stdout.includes('"void"')]).toEqual([1, true, false]);

    edit({ 'web.ts': union('State', 'open', 'paid', 'void', 'late') });
    expect(await cli('check')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('web.ts#State lacks "void" no longer applies'),
    });
    await cli('check --accept');
    expect([JSON.parse(read('enumerant.config.json')).accepted, (await cli('check')).stderr]).toEqual([
      {},
      '',
    ]);
  });

  test.each([
    ['{}', '{\n  "accepted": BLOCK\n}'],
    [
      '{\n  // Why.\n  "ignore":   ["a",  "b"] // Note.\n}\n',
      '{\n  // Why.\n  "ignore":   ["a",  "b"], // Note.\n  "accepted": BLOCK\n}\n',
    ],
    [
      '\ufeff{\n  "accepted": { "x#Y": {} },\n  "ignore": [ ],\n}',
      '\ufeff{\n  "accepted": BLOCK,\n  "ignore": [ ],\n}',
    ],
  ])('keeps the rest of %j as it was written', async (before, after) => {
    const { cli, read } = repository({ ...drifted, 'own.json': before });
    await cli('check --accept --config own.json');
    expect(read('own.json')).toBe(
      after.replace('BLOCK', '{\n    "web.ts#State": { "lacks": ["void"] }\n  }'),
    );
    expect((await cli('check --config own.json')).status).toBe(0);
  });
});

describe('--since', () => {
  const move = (members, name = 'Move') => `export enum ${name} { ${members} }`;
  const proto = (body) => `syntax = "proto3";\nenum Role { ROLE_UNSPECIFIED = 0; ${body} }`;
  const graphql = (members) => `enum Role { ${members} }`;

  test.each([
    ['an appended member', { 'a.ts': move('UP, DOWN') }, { 'a.ts': move('UP, DOWN, LEFT') }, 0],
    ['an inserted member', { 'a.ts': move('UP, DOWN') }, { 'a.ts': move('UP, LEFT, DOWN') }, 1],
    ['a renamed member', { 'a.ts': move('UP, DOWN') }, { 'a.ts': move('UP, UNDER') }, 0],
    [
      'a renamed member whose name is stored',
      { 'a.ts': move('UP, DOWN'), ...config({ stored: { 'a.ts': 'names' } }) },
      { 'a.ts': move('UP, UNDER') },
      1,
    ],
    [
      'an enum that is not stored',
      { 'a.ts': move('UP, DOWN'), ...config({ stored: { 'a.ts#Move': 'none' } }) },
      { 'a.ts': move('DOWN') },
      0,
    ],
    ['a moved file', { 'a.ts': move('UP, DOWN') }, { 'a.ts': null, 'b/c.ts': move('UP, DOWN') }, 0],
    [
      'a file that moved and lost a member',
      { 'a.ts': move('UP, DOWN') },
      { 'a.ts': null, 'b/c.ts': move('UP') },
      1,
    ],
    ['a renamed enum', { 'a.ts': move('UP, DOWN') }, { 'a.ts': move('UP, DOWN', 'Step') }, 0],
    [
      'a renamed enum that swapped its values',
      { 'a.ts': move('UP, DOWN') },
      { 'a.ts': move('DOWN, UP', 'Step') },
      1,
    ],
    [
      'two copies that became one',
      { 'a.ts': move('UP, DOWN'), 'b.ts': move('UP, DOWN') },
      { 'b.ts': null },
      0,
    ],
    [
      'a removed enum whose members an unrelated one happens to have',
      { 'a.ts': move('UP, DOWN'), 'b.ts': move('UP, DOWN', 'Vote') },
      { 'a.ts': null },
      1,
    ],
    [
      'an enum merged into one whose name it ends in',
      { 'a.ts': move('UP, DOWN', 'LiftMoveStep'), 'b.ts': move('UP, DOWN', 'MoveStep') },
      { 'a.ts': null },
      0,
    ],
    [
      'a renamed enum that lost a member which its former namesake has',
      { 'a.ts': move('UP, DOWN, LEFT'), 'b.ts': move('UP, DOWN, LEFT') },
      { 'a.ts': move('UP, DOWN', 'Step') },
      1,
    ],
    [
      'a removed enum whose namesake was never read',
      { 'a.ts': move('UP, DOWN'), 'b.ts': move('X = f()') },
      { 'a.ts': null },
      1,
    ],
    [
      'two copies that became one, beside a new enum with their names and other texts',
      { 'a.ts': move("S = 'px-1', L = 'px-2'"), 'b.ts': move("S = 'px-1', L = 'px-2'") },
      { 'a.ts': null, 'c.ts': move("S = 's', L = 'l'", 'Size') },
      0,
    ],
    ['a removed enum', { 'a.ts': move('UP, DOWN'), 'b.ts': move('X', 'Other') }, { 'a.ts': null }, 1],
    ['the last enum removed', { 'a.ts': move('UP, DOWN') }, { 'a.ts': null }, 1],
    [
      'a list without a copy',
      { 'a.ts': union('State', 'x', 'y', 'z') },
      { 'a.ts': union('State', 'x', 'y') },
      0,
    ],
    [
      'a list with a copy',
      {
        'a.ts': union('State', 'x', 'y', 'z'),
        'b.py': py('State', 'x', 'y'),
        ...config({ stored: { 'b.py': 'none' } }),
      },
      { 'a.ts': union('State', 'x', 'y') },
      1,
    ],
    ['a GraphQL name', { 'a.graphql': graphql('A B') }, { 'a.graphql': graphql('A C') }, 1],
    ['a protobuf name', { 'a.proto': proto('ROLE_A = 1;') }, { 'a.proto': proto('ROLE_B = 1;') }, 1],
    [
      "protobuf's JSON form",
      { 'a.proto': proto('') },
      { 'a.proto': proto('').replace('proto3', 'proto2') },
      1,
    ],
    [
      'generated code that is gone',
      { 'a.proto': proto('ROLE_A = 1;'), 'a.ts': move('A = 1', 'Role') },
      { 'a.ts': null },
      0,
    ],
    [
      'an enum renamed in a new file, and given a member',
      { 'a.ts': move('A, B, C, D') },
      { 'a.ts': null, 'b.ts': move('A, B, C, E, F', 'Step') },
      0,
    ],
    ['a protobuf reservation', { 'a.proto': proto('reserved 1;') }, { 'a.proto': proto('') }, 1],
    [
      'an enum that can no longer be read',
      { 'a.ts': move('UP'), 'b.ts': move('X', 'Other') },
      { 'a.ts': move('UP = f()') },
      0,
    ],
  ])('%s', async (_, before, after, status) => {
    const { cli, commit, edit } = repository(before);
    commit();
    edit(after);
    expect((await cli('check --since HEAD')).status).toBe(status);
  });

  test('places each change, and can accept one', async () => {
    const { cli, commit, edit } = repository({ 'app/a.ts': move('UP, DOWN') });
    commit();
    edit({ 'app/a.ts': `\n${move('UP')}` });
    expect(JSON.parse((await cli('check app --since main --json')).stdout).changes).toMatchObject([
      { enum: 'Move', type: 'removed', name: 'DOWN', fails: true, file: 'a.ts', line: 2 },
    ]);
    await cli('check app --since main --accept');
    await cli('check app --accept');
    expect(await cli('check app --since main')).toMatchObject({ status: 0, stderr: '' });
    edit({ 'app/a.ts': move('UP = 5') });
    expect((await cli('check app --since main')).status).toBe(1);
    expect(await cli('check app --since nope')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no revision "nope"'),
    });
  });
});
