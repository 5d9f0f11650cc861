import { expect, test } from 'vitest';
import { database } from '../../../test/support/postgres.js';
import { repositories } from '../../../test/support/repository.js';

const { db, url } = await database();
const created = "CREATE TYPE order_state AS ENUM ('new');";
const { cli, read } = repositories()({
  'migrations/1.sql': created,
  'migrations/2.sql': "ALTER TYPE order_state ADD VALUE 'paid';",
});

test('a database that missed a migration fails, and its password is never written', async () => {
  await db.exec(created);
  const { status, stdout } = await cli(['check', '--with', url]);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/postgres:\/\/127\S+ +lacks "paid"/)]);
  await cli(['check', '--with', url, '--accept']);
  expect(stdout + read('enumerant.config.json')).not.toContain('hunter2');
  await db.exec("ALTER TYPE order_state ADD VALUE 'paid'");
  expect(await cli(['check', '--with', url])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('no longer applies'),
  });
});
