// The replay against Postgres itself: both are given the same migrations.

import { PGlite } from '@electric-sql/pglite';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { readFolder } from '../../../../test/support/files.js';
import { labelsOf, MIGRATIONS, numbered } from '../../../../test/support/migrations.js';
import { enumsOfClient } from '../../locations/postgres.js';
import { sql } from './index.js';

const db = await PGlite.create();
afterAll(() => db.close());

const empty = () => db.exec('DROP SCHEMA IF EXISTS s, t, public CASCADE; CREATE SCHEMA public');
const liveEnums = () => enumsOfClient(db, { label: 'database', fallbackName: '', options: {} });

test.each(MIGRATIONS)('Postgres agrees on %s', async (_, texts, labels) => {
  await empty();
  for (const text of texts) {
    // Without this, Postgres would take the statements before a BEGIN into its transaction.
    for (const part of text.split(/(?=BEGIN;)/)) await db.exec(part);
    await db.exec('RESET ALL');
  }
  expect(labelsOf(await liveEnums())).toEqual(labels);
});

const name = fc.constantFrom('e', 'E', '"E"', 'f');
const type = fc.oneof({ arbitrary: name, weight: 2 }, fc.constantFrom('s.e', 'public.e', 's.f'));
const label = fc.constantFrom("'a'", "'b'", "'A'", "''", "'it''s;'", "'é'");
const optional = (text) => fc.constantFrom('', text);
const written = (parts, ...holes) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));

const create = written`CREATE TYPE ${type} AS ENUM (${fc.uniqueArray(label, { maxLength: 3 })});`;
const position = fc.oneof(fc.constant(''), written`${fc.constantFrom('BEFORE', 'AFTER')} ${label}`);
const change = fc.oneof(
  { arbitrary: create, weight: 3 },
  {
    arbitrary: written`ALTER TYPE ${type} ADD VALUE ${optional('IF NOT EXISTS')} ${label} ${position};`,
    weight: 4,
  },
  { arbitrary: written`ALTER TYPE ${type} RENAME VALUE ${label} TO ${label};`, weight: 2 },
  written`ALTER TYPE ${type} RENAME TO ${name};`,
  written`ALTER TYPE ${type} SET SCHEMA ${fc.constantFrom('s', 'public')};`,
  written`DROP TYPE ${optional('IF EXISTS')} ${type};`,
);
const guard = fc.oneof(
  written`EXISTS (SELECT 1 FROM pg_type WHERE typname = '${fc.constantFrom('e', 'E', 'f')}')`,
  written`EXISTS (SELECT 1 FROM pg_enum WHERE enumtypid = to_regtype('${type}') AND enumlabel = ${label})`,
  written`to_regtype('${type}') IS NULL`,
);
const statement = fc.oneof(
  { arbitrary: change, weight: 8 },
  written`DO $$ BEGIN IF ${optional('NOT')} ${guard} THEN ${change} ELSE ${change} END IF; END $$;`,
  written`DO $$ BEGIN ${create} ${change} EXCEPTION WHEN duplicate_object THEN NULL; END $$;`,
  written`DO $$ BEGIN EXECUTE $q$${change}$q$; END $$;`,
  written`BEGIN; ${change} SAVEPOINT p; ${change} ${optional('ROLLBACK TO p;')} ${fc.constantFrom('COMMIT', 'ROLLBACK')};`,
  written`SET search_path = ${fc.constantFrom('s', 's, public', 'public, s', 'DEFAULT')};`,
  fc.constant('DROP SCHEMA s CASCADE; CREATE SCHEMA s;'),
);

/** Applies the statements that Postgres accepts, and gives them as a file. */
async function applyValid(statements) {
  const accepted = [];
  for (const text of statements)
    await db.exec(text).then(
      () => accepted.push(text),
      () => db.exec('ROLLBACK'),
    );
  await db.exec('RESET ALL');
  return accepted.join('\n');
}

test('agrees with Postgres on any history', async () => {
  const history = fc.array(fc.array(statement, { minLength: 4, maxLength: 12 }), {
    minLength: 1,
    maxLength: 12,
    size: 'max',
  });
  const outline = (reading) => [
    labelsOf(reading),
    new Set(reading.declarations.map(({ databaseName }) => databaseName)),
  ];
  await fc.assert(
    fc.asyncProperty(history, async (files) => {
      await empty();
      await db.exec('CREATE SCHEMA s');
      const texts = [];
      for (const statements of files) texts.push(await applyValid(statements));
      const reading = await readFolder(sql, numbered(texts));
      expect(reading.unread).toEqual([]);
      expect(outline(reading)).toEqual(outline(await liveEnums()));
    }),
    { numRuns: 100 },
  );
});
