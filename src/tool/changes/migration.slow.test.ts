import { describeEnum, Enumeration, IntEnum, member, StrEnum } from 'enumerant';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inProcessProject } from '../../../test/support/in-process.js';
import { database } from '../../../test/support/postgres.js';
import { hasPython } from '../../../test/support/tools.js';
import { createType } from '../targets/sql.js';
import { compare } from './compare.js';
import { migration } from './migration.js';

const { write, read, cli, lock } = inProcessProject();

const { db, url } = await database();
const labelsIn = async (table) =>
  (await db.query(`SELECT state::text FROM ${table} ORDER BY id`)).rows.map(({ state }) => state);

test.runIf(hasPython())('drift from Python', async () => {
  write(
    'models.py',
    'import enum\nclass OrderStatus(enum.StrEnum):\n  NEW = "new"\n  LATER = "different_time"',
  );
  await db.exec("CREATE TYPE order_status AS ENUM ('new', 'different-time')");
  expect(await cli(['diff', 'python:models', url, '--exact'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('different-time'),
  });
  await db.exec("ALTER TYPE order_status RENAME VALUE 'different-time' TO 'different_time'");
  expect(await cli(['diff', 'python:models', url, '--exact'])).toMatchObject({
    status: 0,
    stdout: 'Compared 1 enum: no differences.\n',
  });
  expect((await cli(['generate', url])).stdout).not.toContain('hunter2');
});

test.each(['the lock file', 'the database'])(
  '--sql from %s leaves no drift and loses no row',
  async (from) => {
    const before = lock('a.json', StrEnum('OrderStatus', { NEW: 'new', HELD: 'held', DONE: 'done' }));
    const HELD = from === 'the database' ? member("on 'hold'", { valueAliases: ['held'] }) : "on 'hold'";
    const after = lock(
      'b.json',
      StrEnum('OrderStatus', { A: 'a', B: 'b', NEW: 'new', HELD, C: 'c', D: 'd', DONE: 'done' }),
      Enumeration(['x'], { name: 'Fresh' }),
    );
    await db.exec((await cli(['generate', before, '--to', 'sql'])).stdout);
    await db.exec(
      "CREATE TABLE orders (id serial, state order_status); INSERT INTO orders (state) VALUES ('held'), ('done')",
    );
    const { stdout } = await cli(['diff', from === 'the database' ? url : before, after, '--sql']);
    expect(stdout).toContain('cannot be used until the transaction');
    await db.exec(stdout);
    expect(await labelsIn('orders')).toEqual(["on 'hold'", 'done']);
    for (const sides of [
      [url, after],
      [after, url],
    ])
      expect(await cli(['diff', ...sides, '--exact'])).toMatchObject({ status: 0 });
  },
);

test('any migration applies, and one that needs no hand keeps every row its member', async () => {
  const version = fc
    .tuple(
      fc.shuffledSubarray([...'ABCD'], { minLength: 2 }),
      fc.shuffledSubarray([...'pqrst'], { minLength: 5 }),
    )
    .map(([names, labels]) =>
      StrEnum(
        'E',
        names.sort().map((name, at) => [name, labels[at]]),
      ),
    );
  let complete = 0;
  const property = fc.asyncProperty(version, version, async (before, after) => {
    await db.exec(`DROP TABLE IF EXISTS t; DROP TYPE IF EXISTS e; ${createType(describeEnum(before))}`);
    await db.exec(
      'CREATE TABLE t (id serial, state e); INSERT INTO t (state) SELECT unnest(enum_range(NULL::e))',
    );
    const sql = migration(
      [
        compare(
          [before, after].map((E) => ({ name: 'E', description: describeEnum(E) })),
          'both',
        ),
      ],
      'both',
    );
    await db.exec(sql);
    if (sql.includes('hand-written')) return;
    complete++;
    expect(await labelsIn('t')).toEqual(before.$names.map((name) => after[name] ?? before[name]));
    expect((await db.query('SELECT enum_range(NULL::e)::text[] AS labels')).rows[0].labels).toEqual(
      after.$values,
    );
  });
  await fc.assert(property, { numRuns: 150 });
  expect(complete).toBeGreaterThan(30);
});

test.each([
  'UserRole',
  'order',
  'current_user',
  'json_table',
  'two words',
  'a"b\\c\u001b[2J',
  'other.status',
  'public.interval',
])('the type %j keeps its name in a lock file, in --sql and in --to sql', async (name) => {
  const type = name
    .split('.')
    .map((part) => `"${part.replaceAll('"', '""')}"`)
    .join('.');
  const labels = async () => (await db.query(`SELECT enum_range(NULL::${type})::text[] AS all`)).rows[0].all;
  await db.exec(`CREATE SCHEMA other; CREATE TYPE ${type} AS ENUM ('a')`);
  await cli(['generate', url, '-o', 'db.json']);
  const after = lock('b.json', StrEnum(JSON.parse(read('db.json')).enums[0].name, 'A B'));
  for (const before of [url, 'db.json']) {
    const { stdout } = await cli(['diff', before, after, '--sql']);
    expect(stdout).not.toContain('\u001b');
    await db.exec(stdout);
    expect(await labels()).toEqual(['a', 'b']);
    await db.exec(`DROP TYPE ${type}; DROP SCHEMA IF EXISTS other`);
    await db.exec((await cli('generate db.json --to sql')).stdout);
    expect(await labels()).toEqual(['a']);
  }
});

test('an empty database gets its first types', async () => {
  const code = lock('b.json', StrEnum('Mood', 'CALM'));
  const { status, stdout } = await cli(['diff', url, code, '--sql']);
  await db.exec(stdout);
  expect([status, (await cli(['diff', url, code, '--exact'])).stdout]).toEqual([
    0,
    'Compared 1 enum: no differences.\n',
  ]);
});

test('a database that holds names', async () => {
  await db.exec("CREATE TYPE mood AS ENUM ('CALM', 'ANGRY')");
  const code = lock('b.json', StrEnum('Mood', 'CALM SAD ANGRY'), IntEnum('Fresh', 'X'));
  await db.exec((await cli(['diff', url, code, '--stored', 'names', '--sql'])).stdout);
  expect(
    (
      await db.query(
        'SELECT enum_range(NULL::mood)::text[] AS mood, enum_range(NULL::fresh)::text[] AS fresh',
      )
    ).rows,
  ).toEqual([{ mood: ['CALM', 'SAD', 'ANGRY'], fresh: ['X'] }]);
  expect(await cli(['diff', url, code, '--stored', 'names', '--exact'])).toMatchObject({ status: 0 });
});
