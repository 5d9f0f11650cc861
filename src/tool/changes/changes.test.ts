import { describeEnum, Enumeration, fromDescription, IntEnum, IntFlag, member, StrEnum } from 'enumerant';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { database } from '../../../test/support/postgres.js';
import { hasPython, project } from '../../../test/support/tools.js';
import { createType } from '../targets/sql.js';
import { compare } from './compare.js';
import { migration } from './migration.js';

const { write, read, cli } = project();
const lock = (name, ...enums) =>
  write(name, JSON.stringify({ format: 'enumerant/1', enums: enums.map(describeEnum) })) && name;
const source = (code) =>
  write(
    'src/enums.ts',
    `import { alias, autoHash, IntEnum, IntFlag, StrEnum } from 'enumerant';\nexport const E = ${code};`,
  );

describe('the CI recipe', () => {
  test.each([
    ["IntEnum('E', 'A B')", "IntEnum('E', 'A B C')", '[safe] C is new', { '': 0, '--exact': 1 }],
    [
      "IntEnum('E', 'UP DOWN')",
      "IntEnum('E', 'UP LEFT DOWN')",
      'stored 2 meant DOWN and now means LEFT. Give DOWN the value 2',
      { '': 1, '--stored=names': 0 },
    ],
    ["StrEnum('E', 'A B')", "StrEnum('E', 'A X B')", '[safe]', { '': 0 }],
    [
      "IntEnum('E', 'A B', { auto: autoHash })",
      "IntEnum('E', 'A X B', { auto: autoHash })",
      '[safe]',
      { '': 0 },
    ],
    ["IntEnum('E', 'A=1 B=2')", "IntEnum('E', 'A=2 B=1')", '[breaks values]', { '': 1 }],
    ["IntEnum('E', 'A B')", "IntEnum('E', 'A')", '[breaks values and names] B is gone', { '': 1 }],
    [
      "IntEnum('E', 'A'), F = IntEnum('F', 'A')",
      "IntEnum('E', 'A')",
      'F: [breaks values and names] the enum is gone',
      { '': 1 },
    ],
    ["IntEnum('E', 'A')", "IntEnum('E', 'B')", 'Keep A as alias("B")', { '': 1, '--stored=values': 0 }],
    ["IntEnum('E', 'A')", "IntEnum('E', ['B', ['A', alias('B')]])", '[safe] A is now called B', { '': 0 }],
    ["IntFlag('E', 'R W X')", "IntFlag('E', 'R X')", 'stored 2 meant W and now means X', { '': 1 }],
    ["IntFlag('E', 'R W ALL=3')", "IntFlag('E', 'R W X ALL=7')", 'the combination ALL changed', { '': 1 }],
    ["IntEnum('E', 'A=1 B=2')", "IntEnum('E', 'B=2 A=1')", 'the order is now B, A', { '': 0, '--exact': 1 }],
  ])('%s to %s', async (before, after, line, statuses) => {
    source(before);
    await cli('generate src/enums.ts -o enums.lock.json');
    source(after);
    for (const [flag, status] of Object.entries(statuses)) {
      const result = await cli(`diff enums.lock.json src/enums.ts ${flag}`.trim());
      expect(result).toMatchObject({
        status,
        stderr: '',
        stdout: expect.stringContaining(flag ? 'Compared 1 enum' : line),
      });
    }
  });

  test('--json', async () => {
    const { status, stdout } = await cli([
      'diff',
      lock('a.json', IntEnum('E', { A: 1n })),
      lock('b.json', IntEnum('E', { A: 2n })),
      '--json',
    ]);
    const change = {
      enum: 'E',
      type: 'revalued',
      name: 'A',
      breaks: ['values'],
      fails: true,
      before: { $bigint: '1' },
      after: { $bigint: '2' },
    };
    expect([status, JSON.parse(stdout)]).toMatchObject([1, { ok: false, compared: 1, changes: [change] }]);
  });
});

describe('pairing', () => {
  test('nothing to compare is an error', async () => {
    expect(
      await cli(['diff', lock('a.json', IntEnum('E', 'A')), lock('b.json', IntEnum('F', 'A'))]),
    ).toMatchObject({ status: 2, stderr: expect.stringContaining('No enums pair up') });
    expect((await cli(['diff', write('colors.txt', 'red'), write('sizes.txt', 'small')])).status).toBe(2);
  });

  test('two versions of a list pair up whatever their files are called', async () => {
    expect((await cli(['diff', write('old.txt', 'a\nb'), write('new.txt', 'a')])).stdout).toContain(
      'b is gone',
    );
  });

  test('against a plain JSON Schema only values count', async () => {
    const named = lock('a.json', IntEnum('OrderStatus', { NEW: 1, DONE: 2 }));
    const statusFor = async (values) =>
      (await cli(['diff', named, write('order_status.json', `{"enum": ${values}}`), '--exact'])).status;
    expect([await statusFor('[1, 2]'), await statusFor('[1, 3]'), await statusFor('["1", "2"]')]).toEqual([
      0, 1, 1,
    ]);
  });
});

describe('--baseline', () => {
  const regenerate = async (names, flags = '--kind int') => {
    write('Move.txt', names.replaceAll(' ', '\n'));
    const result = await cli(`generate Move.txt --baseline move.json -o move.json ${flags}`.trim());
    return result.status ? result : fromDescription(JSON.parse(read('move.json')))[0].$record;
  };
  const restart = (...enums) => lock('move.json', ...enums);

  test('keeps numbers, and never reuses one', async () => {
    expect(await regenerate('A B C')).toEqual({ A: 1, B: 2, C: 3 });
    expect(await regenerate('C X A B')).toEqual({ A: 1, B: 2, C: 3, X: 4 });
    expect(await regenerate('A B', '')).toEqual({ A: 1, B: 2 });
    expect(await regenerate('A')).toEqual({ A: 1 });
    expect(await regenerate('Y A C')).toEqual({ A: 1, Y: 5, C: 6 });
    const written = read('move.json');
    await regenerate('Y A C');
    expect(read('move.json')).toBe(written);
    expect(JSON.parse(written).retired.map(({ name, value }) => `${name}=${value}`)).toEqual([
      'C=3',
      'X=4',
      'B=2',
    ]);
  });

  test('gives flags new bits', async () => {
    restart(IntFlag('Move', 'R W X'));
    expect(await regenerate('N R', '')).toEqual({ R: 1, N: 8 });
  });

  test('remembers an enum that was gone for a while, and --enum spares the others', async () => {
    restart(IntEnum('Other', 'A B'), IntEnum('Move', 'A'));
    await regenerate('A', '--enum Move');
    expect(JSON.parse(read('move.json')).enums.length).toBe(2);
    await regenerate('A');
    write('Other.txt', 'Z');
    const { stdout, stderr } = await cli('generate Other.txt --kind int --baseline move.json');
    expect([stdout.includes('Z: 3'), stderr.includes('lacks the numbers')]).toEqual([true, true]);
  });

  test('a written number cannot take the place of another', async () => {
    restart(IntEnum('Move', 'A B C'));
    await regenerate('A B');
    const written = read('move.json');
    expect(await regenerate('name,value A, B, D,3')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('"D" would take 3'),
    });
    expect(await regenerate('name,value D,2 A, B,')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('keeps for "B"'),
    });
    expect(read('move.json')).toBe(written);
    expect((await cli(['diff', 'move.json', lock('b.json', IntEnum('Move', 'A B D'))])).stdout).toContain(
      'stored 3 meant C, since removed',
    );
  });

  test('needs a description file', async () => {
    expect((await cli('generate Move.txt --baseline absent.json')).stderr).toContain('no such file');
    expect((await cli('generate Move.txt --baseline package.json')).stderr).toContain(
      'must be a description file',
    );
  });
});

describe('against Postgres', async () => {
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
});
