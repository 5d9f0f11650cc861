import { alias, describeEnum, IntEnum, IntFlag, StrEnum } from 'enumerant';
import { expect, test } from 'vitest';
import { inProcessProject } from '../../../test/support/in-process.js';
import { compare } from './compare.js';
import { migration } from './migration.js';
import { pairUp } from './pair.js';

const { cli, lock } = inProcessProject();

test('--sql never drops anything', async () => {
  const before = lock('a.json', StrEnum('E', 'A B C'), StrEnum('Gone', 'A'));
  const { stdout } = await cli([
    'diff',
    before,
    lock('b.json', StrEnum('E', 'C A'), IntFlag('Perm', 'R')),
    '--sql',
  ]);
  expect(
    stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => line.split(':')[0]),
  ).toEqual(Array(4).fill('-- Needs a hand-written migration'));
});

const declared = (E, facts?) => ({ name: E.$name, description: describeEnum(E), ...facts });
const inDatabase = (name, labels) =>
  declared(
    StrEnum(
      name,
      labels.map((label) => [label, label]),
    ),
    { holdsOnly: 'text', databaseName: { name } },
  );
const statements = (before, after, stored = 'both') =>
  migration(
    pairUp(before, after).map((pairing) => compare(pairing, stored)),
    stored,
  )
    .replace(/^-- A new value.*\n\n/, '')
    .trim();

test.each([
  [
    'an empty database',
    [],
    declared(StrEnum('Mood', 'CALM')),
    'both',
    `CREATE TYPE "mood" AS ENUM (\n  'calm'\n);`,
  ],
  [
    'an empty database, of names',
    [],
    declared(IntEnum('Mood', 'CALM')),
    'names',
    `CREATE TYPE "mood" AS ENUM (\n  'CALM'\n);`,
  ],
  [
    'a plain name',
    [inDatabase('mood', ['calm'])],
    declared(StrEnum('Mood', 'CALM SAD')),
    'both',
    "ALTER TYPE mood ADD VALUE 'sad' AFTER 'calm';",
  ],
  [
    'a reserved word',
    [inDatabase('current_role', ['b'])],
    declared(StrEnum('CurrentRole', 'A B')),
    'both',
    `ALTER TYPE "current_role" ADD VALUE 'a' BEFORE 'b';`,
  ],
  [
    "the later side's type",
    [declared(StrEnum('Role', 'A'))],
    declared(StrEnum('Role', 'A B'), { databaseName: { name: 'Role' } }),
    'both',
    `ALTER TYPE "Role" ADD VALUE 'b' AFTER 'a';`,
  ],
  [
    'an enum mapped to a type',
    [inDatabase('user_role', ['a'])],
    declared(StrEnum('Role', 'A B'), { databaseName: { name: 'user_role' } }),
    'both',
    "ALTER TYPE user_role ADD VALUE 'b' AFTER 'a';",
  ],
  [
    'another type for an enum',
    [inDatabase('role', ['a'])],
    declared(StrEnum('Role', 'A'), { databaseName: { name: 'Role' } }),
    'both',
    '-- Needs a hand-written migration: role is now called "Role". Rename the type.',
  ],
  [
    'a renamed name',
    [declared(IntEnum('Mood', 'CALM'))],
    declared(IntEnum('Mood', 'SERENE')),
    'names',
    `ALTER TYPE "mood" RENAME VALUE 'CALM' TO 'SERENE';`,
  ],
  [
    'a name that stays as an alias',
    [inDatabase('mood', ['CALM'])],
    declared(IntEnum('Mood', ['SERENE', ['CALM', alias('SERENE')]])),
    'names',
    "ALTER TYPE mood RENAME VALUE 'CALM' TO 'SERENE';",
  ],
  [
    'a new value under stored names',
    [declared(StrEnum('Mood', 'CALM'))],
    declared(StrEnum('Mood', { CALM: 'c' })),
    'names',
    '-- Nothing to migrate.',
  ],
  [
    'a name that Postgres has',
    [],
    declared(StrEnum('Interval', 'A')),
    'both',
    expect.stringContaining('own type "interval" would hide it'),
  ],
])('%s', (_, before, after, stored, expected) => {
  expect(statements(before, [after], stored)).toEqual(expected);
});

test('a chain of renames stops at a label that stays', () => {
  const sides = [
    { A: 'a', B: 'b', C: 'c' },
    { A: 'b', B: 'c' },
  ].map((members) => [declared(StrEnum('E', members))]);
  expect(statements(...sides)).not.toContain('RENAME VALUE');
});
