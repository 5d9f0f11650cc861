// Each target is handed to its real consumer, and read back.

import { Enum, IntEnum, StrEnum } from 'enumerant';
import { loadEnums, postgresEnums } from 'enumerant/node';
import { buildSync, transformSync } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BUILT_IN_TYPES, KEYWORDS } from '../src/tool/model/sql-words.js';
import { database } from './support/postgres.js';
import { Awkward, all, byName, generate, listable, more } from './support/sample-enums.js';
import { compilers, hasPython, output, project, run } from './support/tools.js';

const { folder, path, write, cli } = project();

function expectStrictTypeScript(file) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    noEmit: true,
    types: [],
    noUnusedLocals: true,
    verbatimModuleSyntax: true,
  };
  write('tsconfig.json', JSON.stringify({ compilerOptions, files: [file] }));
  expect(run(process.execPath, [compilers.newest, '-p', folder]).stdout).toBe('');
}

test('TypeScript', async () => {
  write('all.ts', generate('ts', [...all, ...more]));
  expectStrictTypeScript('all.ts');
  expect(byName(await loadEnums(path('all.ts')))).toEqual(byName([...all, ...more]));
});

test('ts-const compiles, has exact types, and holds the values', async () => {
  const text = generate('ts-const', [...all, ...more]);
  write('plain.ts', text);
  write(
    'use.ts',
    `import { Level, type Open, Perm, Wide } from './plain.js';
export const low: -1 = Level.MIN, both: Perm = Perm.R | 4, wide: Wide = Wide.A | Wide.B, other: Open = 'other';
// @ts-expect-error
export const none: Level = 7;`,
  );
  expectStrictTypeScript('use.ts');
  const { code } = transformSync(text, { loader: 'ts' });
  const made = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  expect(Object.keys(made).length).toBe(all.length + more.length);
  expect({ ...made.Level }).toEqual({ LOW: -1, MIN: -1, HUGE: 2n ** 60n });
  expect(new Map(Object.entries(made.Awkward))).toEqual(new Map(Object.entries(Awkward.$record)));
});

test.each(['ts', 'ts-const'])('a bundle leaves out the enums of %s that it does not use', (target) => {
  write('unused.ts', generate(target, [...all, ...more]));
  const stdin = { contents: "import './unused.ts'", resolveDir: folder };
  expect(
    buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles[0].text,
  ).toBe('');
});

describe('SQL', async () => {
  const { db } = await database();

  test('is applied, and read back', async () => {
    await db.exec(generate('sql', listable));
    expect(Object.fromEntries((await postgresEnums(db)).map((E) => [E.$name, E.$values]))).toEqual({
      awkward: Awkward.$values,
      level: ['-1', '1152921504606846976'],
      enum: ['a'],
      order: ['2', '1'],
      no_members: [],
    });
  });

  test("knows Postgres's own words", async () => {
    const column = async (sql) => (await db.query(sql, [], { rowMode: 'array' })).rows.flat();
    const keywords = await column("SELECT word FROM pg_get_keywords() WHERE catcode <> 'U'");
    const types = await column("SELECT typname FROM pg_type WHERE typnamespace = 'pg_catalog'::regnamespace");
    expect(KEYWORDS).toEqual(new Set(keywords));
    expect(types.filter((type) => !BUILT_IN_TYPES.has(type.replace(/^_/, '')))).toEqual([]);
  });
});

describe.runIf(hasPython())('Python', () => {
  const python = (code) =>
    JSON.parse(output('python3', ['-B', '-W', 'error', '-c', `import json\n${code}`], { cwd: folder }));

  test('is imported, and read back', async () => {
    write('made.py', generate('python', all));
    const seen = python(
      'from made import *\nprint(json.dumps([[m.value for m in Awkward], Level(7).name, Level.MIN.name, Perm(9).name]))',
    );
    expect(seen).toEqual([Awkward.$values, 'LOW', 'LOW', 'RW']);
    expect(byName(await loadEnums(path('made.py')))).toEqual(byName(all));
  });

  test.each(['http', 're', 'signal'])(
    'python:%s becomes TypeScript with the same names, values and aliases',
    async (module) => {
      expect(await cli(`generate python:${module} -o ${module}.ts`)).toEqual({
        status: 0,
        stdout: '',
        stderr: '',
      });
      expectStrictTypeScript(`${module}.ts`);
      const enums = await loadEnums(path(`${module}.ts`));
      const ours = enums.map((E) => [
        E.$name,
        [
          E.$names,
          Object.fromEntries([...E.$names, ...Object.keys(E.$aliases)].map((name) => [name, E[name]])),
        ],
      ]);
      const theirs = python(`import enum, ${module} as m
print(json.dumps({n: [[x.name for x in c], dict(c.__members__)] for n, c in vars(m).items() if isinstance(c, enum.EnumMeta) and len(c)}))`);
      expect(Object.fromEntries(ours)).toEqual(theirs);
    },
  );

  test.runIf(process.env.CI || run('mypy', ['--version']).status === 0)(
    'passes mypy --strict, under any name',
    () => {
      const names = python(
        'import enum\nprint(json.dumps([n for n in dir(str) + dir(int) if n[0] != "_"] + ["name", "value"]))',
      );
      const each = [...new Set(names)].flatMap((name, at) => [
        StrEnum(`S${at}`, [name]),
        IntEnum(`I${at}`, [[name, 5]]),
      ]);
      // A file for each enum, so that no name passes on the strength of another.
      const files = [all, [Enum('E', { A: {} })], ...each.map((E) => [E])].map((enums, at) =>
        write(`typed/m${at}.py`, generate('python', enums)),
      );
      expect(run('mypy', ['--strict', ...files], { cwd: folder }).stdout).toMatch(/^Success/);
    },
  );

  test('any text gives an identifier that Python takes as a member', () => {
    const names = [
      ...new Set(
        fc.sample(fc.oneof(fc.string({ minLength: 1, unit: 'binary' }), fc.string({ minLength: 1 })), 500),
      ),
    ];
    write(
      'fuzzed.py',
      generate('python', [
        StrEnum(
          'E',
          names.map((name) => [name, name]),
        ),
      ]),
    );
    expect(python('from fuzzed import E\nprint(json.dumps([m.value for m in E]))')).toEqual(names);
  });
});
