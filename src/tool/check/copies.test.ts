import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { filesOf } from '../../../test/support/files.js';
import { languageCalled } from '../languages/index.js';
import { describeValues } from '../model/members.js';
import { findCopies } from './copies.js';
import { compareCopies } from './drift.js';

const words = (text) => text.split(' ');
const union = (name, values) =>
  `export type ${name} = ${words(values)
    .map((one) => `'${one}'`)
    .join(' | ')};\n`;
const pyMembers = (values, indent) =>
  words(values)
    .map((one) => `${indent}${one.toUpperCase().replaceAll('-', '_')} = "${one}"\n`)
    .join('');
const py = (name, values) => `import enum\nclass ${name}(enum.StrEnum):\n${pyMembers(values, '    ')}`;
const nested = (holder, name, values) =>
  `import enum\nclass ${holder}:\n    class ${name}(enum.StrEnum):\n${pyMembers(values, '        ')}`;
const sql = (name, values) => `CREATE TYPE ${name} AS ENUM (${words(values).map((one) => `'${one}'`)});`;
const proto = (body) => `syntax = "proto3";\n${body}`;
const MANY = 'c d e f g h i j k';

async function groupsIn(texts) {
  const enums = [];
  for (const file of Object.keys(texts)) {
    const language = languageCalled(file.split('.').at(-1));
    const { declarations, unread } = await language.readFiles([`/${file}`], filesOf(texts));
    expect([unread, declarations.length > 0]).toEqual([[], true]);
    enums.push(...declarations.map((declaration) => ({ declaration, side: language.name })));
  }
  return findCopies(enums, { copies: [], unrelated: [] });
}

const filesByGroup = async (texts) =>
  (await groupsIn(texts)).map((group) => group.map(({ declaration }) => declaration.place.file).join(' '));

describe('names', () => {
  test.each([
    ...[
      'ZRoleSchema',
      'ROLE_VALUES',
      'ERole',
      'role_enum',
      'TRoles',
      'ALL_ROLES',
      'RoleChoices',
      'RoleType',
    ].map((name) => ['Role', name, true]),
    ['OrderStatus', 'ORDER_STATUSES', true],
    ['Category', 'categories', true],
    ['UserRole', 'users_role_enum', true],
    ['UserRole', 'userroles', true],
    ['Role', 'Rule', false],
    ['RoleKind', 'RoleType', false],
    ['Role', 'GuestRole', false],
  ])('%s and %s match: %s', async (one, other, isMatch) => {
    expect(await filesByGroup({ 'a.py': py(one, 'x y z'), 'b.ts': union(other, 'x y w') })).toEqual(
      isMatch ? ['a.py b.ts'] : [],
    );
  });
});

test.each([
  [
    'less than half of the members',
    { 'a.py': py('Kind', 'a b c d e'), 'b.ts': union('Kind', 'a b x y z') },
    [],
  ],
  [
    'half of the smaller one',
    { 'a.py': py('Kind', `a b ${MANY}`), 'b.ts': union('Kind', 'a b c x y z') },
    ['a.py b.ts'],
  ],
  [
    'two members of many',
    { 'a.py': py('Stage', 'dev test box live demo'), 'b.ts': union('Stage', 'box live') },
    [],
  ],
  [
    'many members under other names',
    { 'a.py': py('Source', `a ${MANY}`), 'b.ts': union('Origin', MANY) },
    ['a.py b.ts'],
  ],
  [
    'the same within one language',
    { 'a.ts': union('Source', `a ${MANY}`), 'b.ts': union('Origin', MANY) },
    [],
  ],
  [
    'a name that ends as the other does',
    { 'a.py': py('JobTriggerType', 'a b c d e'), 'b.ts': union('TriggerType', 'a b c d') },
    ['a.py b.ts'],
  ],
  [
    'the same with no value spelled alike',
    { 'a.py': py('DefaultViewMode', 'a b c'), 'b.ts': union('ViewMode', 'A_ B_ C_') },
    [],
  ],
  [
    "a nested enum's own name",
    { 'a.py': nested('Task', 'Priority', 'a b c'), 'b.ts': union('Priority', 'a b') },
    ['a.py b.ts'],
  ],
  [
    'nested enums of different holders',
    {
      'a.py': nested('Task', 'State', 'a b c'),
      'b.proto': proto('message Job { enum State { A = 0; B = 1; } }'),
    },
    [],
  ],
  [
    'two enums that one language declares',
    {
      'a.py': py('RunState', `a ${MANY}`),
      'b.py': py('TaskState', MANY),
      'c.ts': union('Phase', `a ${MANY}`),
    },
    ['a.py c.ts'],
  ],
  [
    'a subset beside its whole',
    { 'a.py': py('Field', `a ${MANY}`), 'b.ts': union('Field', `a ${MANY}`) + union('PublicPart', MANY) },
    ['a.py b.ts'],
  ],
  [
    'a subset under another name, beside a true copy',
    {
      'a.py': py('Field', `a ${MANY}`),
      'b.ts': union('Field', `a ${MANY}`),
      'c.ts': union('Creatable', MANY),
    },
    ['a.py b.ts'],
  ],
  [
    'a subset of the same name in the file of a true copy',
    { 'a.py': py('KeyType', 'a b c d'), 'b.ts': union('key_type', 'a b c') + union('KeyType', 'a b c d') },
    ['a.py b.ts'],
  ],
  [
    'a copy under a shorter name that was left behind',
    {
      'a.py': py('JobRunType', 'a b c d e'),
      'b.ts': union('JobRunType', 'a b c d e'),
      'c.ts': union('RunType', 'a b c d'),
    },
    ['a.py b.ts c.ts'],
  ],
  [
    'a namesake that is hardly like the true copy in its language',
    {
      'a.py': py('OrderBy', `a b ${MANY}`),
      'b.ts': union('OrderBy', `a b ${MANY}`),
      'c.ts': union('OrderBy', 'a b c x y'),
    },
    ['a.py b.ts'],
  ],
  [
    'such a namesake where its language has no true copy',
    { 'a.py': py('OrderBy', `a b ${MANY}`), 'c.ts': union('OrderBy', 'a b c x y') },
    ['a.py c.ts'],
  ],
  ['two lists in one file', { 'a.ts': `${union('Tab', 'a b c')}const TABS = ['a', 'b'] as const;` }, []],
  [
    'one enum twice in a file',
    {
      'a.ts': `${union('LevelType', 'a b c')}export enum Level { A = 'a', B = 'b', C = 'c' }`,
      'b.sql': sql('level', 'a b'),
    },
    ['a.ts a.ts b.sql'],
  ],
  [
    'two enums of one name, each with its copy',
    {
      'a.py': py('State', 'a b c'),
      'a.ts': union('State', 'a b c'),
      'b.py': py('State', 'a b d'),
      'b.ts': union('State', 'a b d'),
    },
    ['a.py a.ts', 'b.py b.ts'],
  ],
  [
    'a copy in each language that was left behind',
    {
      'a.py': py('State', 'a b c'),
      'a.ts': union('State', 'a b c'),
      'b.py': py('State', 'a b'),
      'b.ts': union('State', 'a b'),
    },
    ['a.py a.ts b.py b.ts'],
  ],
  [
    'two members of many, under a name of two words',
    { 'a.py': py('LoanState', 'a b c d e'), 'b.ts': union('LoanState', 'a b') },
    ['a.py b.ts'],
  ],
  [
    'a union of numbers',
    {
      'a.py': 'import enum\nRank = enum.IntEnum("Rank", "LOW MID HIGH")',
      'b.ts': 'type Rank = 1 | 2',
      'c.ts': 'type Rank = 7 | 8',
    },
    ['a.py b.ts'],
  ],
  [
    'an object with the same names and other values',
    { 'a.py': py('Role', 'admin guest'), 'b.ts': "const Role = { ADMIN: 'A', GUEST: 'G' } as const" },
    ['a.py b.ts'],
  ],
  [
    'a type named after its table and column',
    { 'a.ts': union('Role', 'a b c d e'), 'b.sql': sql('users_role_enum', 'a b c d') },
    ['a.ts b.sql'],
  ],
  [
    'a list in another letter case that stays in its file',
    {
      'a.py': py('State', 'A B'),
      'b.sql': sql('state', 'A B'),
      'c.ts': "type State = 'a' | 'b'; export {}",
    },
    ['a.py b.sql'],
  ],
  [
    'the same list, exported',
    { 'a.py': py('State', 'A B'), 'b.sql': sql('state', 'A B'), 'c.ts': union('State', 'a b') },
    ['a.py b.sql c.ts'],
  ],
  [
    'an enum and its subset, side by side in each language',
    {
      'a.py': py('Tax', 'a b') + py('TaxOption', 'a b c'),
      'b.ts': union('Tax', 'a b') + union('TaxOption', 'a b c'),
    },
    ['a.py b.ts', 'a.py b.ts'],
  ],
  [
    'one of two copies that has drifted',
    { 'a.py': py('State', 'a b c'), 'a.ts': union('State', 'a b c'), 'b.ts': union('State', 'a b d') },
    ['a.py a.ts b.ts'],
  ],
  [
    'protobuf enums of two packages',
    {
      'api.proto': proto('enum Key { A = 0; B = 1; C = 2; }'),
      'api.ts': 'enum Key { A, B, C }',
      'store.proto': proto('enum Key { A = 0; X = 1; B = 2; C = 3; }'),
    },
    ['api.proto api.ts'],
  ],
  [
    'a map to colours',
    {
      'a.py': py('State', MANY),
      'b.ts': `const STATES = { ${words(MANY).map((key, at) => `${key}: '#00${at}'`)} } as const;`,
    },
    [],
  ],
  [
    'a map to labels of one word',
    { 'a.py': py('State', 'open paid'), 'b.ts': "const STATES = { open: 'Open', paid: 'Paid' } as const;" },
    [],
  ],
  [
    'the same under the name of a type',
    { 'a.py': py('State', 'open paid'), 'b.ts': "const State = { open: 'Open', paid: 'Paid' } as const;" },
    ['a.py b.ts'],
  ],
  [
    'a map to labels',
    {
      'a.py': py('State', 'on_hold paid'),
      'b.ts': "const STATES = { on_hold: 'On Hold', paid: 'Paid' } as const;",
    },
    [],
  ],
])('%s', async (_, texts, groups) => {
  expect(await filesByGroup(texts)).toEqual(groups);
});

test.each([
  ['order', { 'a.py': py('E', 'a b'), 'b.ts': union('E', 'b a') }, [[], []]],
  ['spelling', { 'a.py': py('E', 'on_hold x'), 'b.ts': union('E', 'on-hold x') }, [['on-hold'], ['on_hold']]],
  ['letter case', { 'a.py': py('E', 'a b'), 'b.ts': "enum E { A = 'A', B = 'b' }" }, [['A'], ['a']]],
  [
    'names that do not travel',
    { 'a.py': py('E', 'a b'), 'b.ts': "enum E { First = 'a', Second = 'b' }" },
    [[], []],
  ],
  [
    'swapped numbers',
    { 'a.py': 'import enum\nE = enum.IntEnum("E", "LOW HIGH")', 'b.ts': 'enum E { High = 1, Low }' },
    [
      [1, 2],
      [1, 2],
    ],
  ],
  [
    'numbers against text',
    { 'a.py': 'import enum\nE = enum.IntEnum("E", "A B")', 'b.ts': "enum E { A = 'A', B = 'B' }" },
    [
      ['A', 'B'],
      [1, 2],
    ],
  ],
  [
    'a database of names, and a client of values',
    { 'a.py': py('E', 'a b c'), 'b.sql': sql('e', 'A B'), 'c.ts': union('E', 'a b c') },
    [[], ['C'], []],
  ],
  ['a database of both', { 'a.py': py('E', 'a b c'), 'b.sql': sql('e', 'A B c') }, [['c'], ['C']]],
  ['GraphQL against numbers', { 'a.ts': 'enum E { A, B }', 'b.graphql': 'enum E { A B }' }, [[], []]],
  [
    'a combination of flags',
    {
      'a.py': 'import enum\nE = enum.Flag("E", {"R": 1, "W": 2, "RW": 3})',
      'b.ts': 'enum E { R = 1, W = 2 }',
    },
    [[], []],
  ],
  [
    'a value alias',
    {
      'a.ts':
        "import { StrEnum, member } from 'enumerant'; const E = StrEnum('E', { A: member('a', { valueAliases: ['old'] }), B: 'b' });",
      'b.py': py('E', 'a b'),
    },
    [[], []],
  ],
  [
    "protobuf's conventions",
    {
      'a.proto': proto('enum Role { ROLE_UNSPECIFIED = 0; ROLE_ADMIN = 1; ROLE_GUEST = 2; }'),
      'b.ts': 'enum Role { Admin = 1, Guest = 2, UNRECOGNIZED = -1 }',
      'c.ts': "enum Role { Admin = 'ADMIN', Guest = 'GUEST' }",
      'd.ts': union('Role', 'ROLE_UNSPECIFIED ROLE_ADMIN ROLE_GUEST'),
    },
    [[], [], [], []],
  ],
  [
    'a protobuf number',
    {
      'a.proto': proto('enum Role { ROLE_UNSPECIFIED = 0; ROLE_A = 1; ROLE_B = 2; }'),
      'b.ts': 'enum Role { A = 1, B = 3 }',
    },
    [[3], [2]],
  ],
  [
    "Prisma's names in code, and its values in the database",
    {
      'a.prisma': 'enum E {\n ON_HOLD @map("held")\n PAID @map("paid")\n}',
      'b.ts': "enum E { ON_HOLD = 'ON_HOLD', PAID = 'PAID' }",
      'c.sql': sql('"E"', 'held paid'),
    },
    [[], [], []],
  ],
  [
    "a database that holds Prisma's names in place of what they are mapped to",
    {
      'a.prisma': 'enum E {\n A @map("a")\n B @map("b")\n}',
      'b.ts': "enum E { A = 'A', B = 'B' }",
      'c.sql': sql('"E"', 'A B'),
    },
    [
      ['A', 'B'],
      ['A', 'B'],
      ['a', 'b'],
    ],
  ],
  [
    'one type with values in Drizzle and names in a migration',
    { 'a.py': py('E', 'a b'), 'b.ts': "const e = pgEnum('e', ['a', 'b'])", 'c.sql': sql('e', 'A B') },
    [
      ['A', 'B'],
      ['A', 'B'],
      ['a', 'b'],
    ],
  ],
  [
    "a GraphQL server's own values, and the names in its client",
    {
      'a.py': py('E', 'a b c'),
      'b.graphql': 'enum E { A B C }',
      'c.ts': "enum E { First = 'A', Second = 'B' }",
    },
    [[], [], ['C']],
  ],
  [
    'two GraphQL servers with other values',
    { 'a.py': py('E', 'a b'), 'b.graphql': 'enum E { A B }', 'c.ts': "enum E { A = 'a', B = 'x' }" },
    [['x'], [], ['b']],
  ],
  [
    "a GraphQL client's room for new values",
    { 'a.graphql': 'enum E { A B }', 'b.ts': "type E = 'A' | 'B' | '%future added value'" },
    [[], []],
  ],
  [
    "protobuf's names in a plain Python Enum",
    { 'a.proto': proto('enum E { A = 0; B = 1; }'), 'b.py': py('E', 'A B').replace('StrEnum', 'Enum') },
    [[], []],
  ],
  [
    'keys to sort by',
    { 'a.py': py('E', 'a b'), 'b.ts': union('E', 'a -a b -b'), 'c.ts': union('E', 'a -a b') },
    [[], [], ['-b']],
  ],
])('what each copy lacks, given %s', async (_, texts, lacks) => {
  const [group] = await groupsIn(texts);
  expect(compareCopies(group).map((one) => one.lacks.map(({ value }) => value).sort())).toEqual(lacks);
});

test('the index loses no pair of one name that shares three members, and half of the smaller one', () => {
  const list = fc.uniqueArray(fc.constantFrom(...'abcdefghijkl'), { minLength: 3, maxLength: 9 });
  const property = fc.property(fc.array(list, { minLength: 2, maxLength: 8 }), (lists) => {
    const enums = lists.map((values, at) => ({
      side: String(at),
      declaration: {
        name: 'E',
        place: { file: String(at) },
        description: describeValues(
          'E',
          values.map((value) => ({ value })),
        ),
      },
    }));
    const groups = findCopies(enums, { copies: [], unrelated: [] });
    for (const [at, one] of lists.entries()) {
      for (const [other, values] of lists.slice(0, at).entries()) {
        const shared = values.filter((value) => one.includes(value)).length;
        if (shared > 2 && shared * 2 >= Math.min(one.length, values.length))
          expect(groups.find((group) => group.includes(enums[at]))).toContain(enums[other]);
      }
    }
  });
  fc.assert(property);
});
