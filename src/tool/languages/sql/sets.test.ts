import { expect, test } from 'vitest';
import { filesOf } from '../../../../test/support/files.js';
import { setsOf } from './sets.js';

const words = (text) => text.split(/\s+/).filter(Boolean);

function setsIn(root, names, others = {}) {
  const paths = names.map((name) => `${root}/${name}`).sort();
  const sets = setsOf(paths, filesOf(others));
  return sets.map((set) => set.map((path) => path.slice(root.length + 1)).join(' ')).sort();
}

// Each row has the sets in order, and then the files that are left out.
test.each([
  ['numbers', ['1_a.sql 2_a.sql 10_a.sql']],
  ['timestamps of any precision', ['20231231120000_a.sql 20240101_a.sql 20240101093000_a.sql']],
  ['golang-migrate', ['2_a.up.sql 10_a.up.sql'], '2_a.down.sql 10_a.down.sql'],
  ['db-migrate', ['1-a-up.sql 2_scale_down.sql 3_b.sql'], '1-a-down.sql 3_b_rollback.sql'],
  ['Postgrator', ['001.do.a.sql 002.do.sql'], '001.undo.a.sql'],
  ['Flyway', ['V1__a.sql V1_2__a.sql V1.10__a.sql V2__a.sql V10__a.sql R__a.sql'], 'U2__a.sql'],
  ['Flyway in subfolders', ['migration/b/V1__a.sql migration/a/V2__a.sql migration/V3__a.sql']],
  ['Flyway for two databases', ['migration/a/V1__a.sql migration/a/x/V2__a.sql', 'migration/b/V1__a.sql']],
  ['Prisma', ['m/0_init/migration.sql m/20240101000000_a/migration.sql m/fix/migration.sql']],
  [
    'Diesel',
    ['00000000000000_setup/up.sql 2023-12-31-120000_a/up.sql 20240101000000_a/up.sql'],
    '2023-12-31-120000_a/down.sql',
  ],
  [
    'versioned subfolders',
    ['migration/0.9/01__a.sql migration/0.9/02__a.sql migration/0.10/a.sql', 'migration/LATEST.sql'],
  ],
  ['up and down folders', ['up/1.sql up/2.sql'], 'down/1.sql'],
  [
    'names without a version',
    ['migrations/a2.sql migrations/a10.sql migrations/b.sql', 'migrations/schema.sql'],
  ],
  ['two sets and a dump', ['a/1.sql a/2.sql', 'b/1.sql', 'structure.sql']],
  ['files that are no migrations', ['01-demo/schema.sql', '02-demo/schema.sql', 'a.sql', 'b.sql']],
])('orders %s', (_, sets, leftOut = '') => {
  expect(setsIn('/work/2024/db', words(`${sets.join(' ')} ${leftOut}`))).toEqual(sets);
});

test('takes no version from the folder that holds all files', () => {
  expect(setsIn('/work/1.2', ['a.sql', 'b.sql'])).toEqual(['a.sql', 'b.sql']);
});

test('sorts as text where Prisma does', () => {
  const names = ['10_a/migration.sql', '2_a/migration.sql'];
  expect(setsIn('/m', names, { 'm/migration_lock.toml': 'provider' })).toEqual([names.join(' ')]);
});

test("follows Sqitch's plan", () => {
  const plan = { 'db/sqitch.plan': '%project=a\n\nz 2024 # first\n@v1 2024\na [z] 2024\n' };
  expect(setsIn('/db', ['deploy/a.sql', 'deploy/z.sql', 'revert/a.sql'], plan)).toEqual([
    'deploy/z.sql deploy/a.sql',
  ]);
});
