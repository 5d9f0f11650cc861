import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { install, pack } from '../support/package.js';
import { freePort } from '../support/postgres.js';
import { compilers, output, root, run, scratch } from '../support/tools.js';

const files = scratch();
const { path, write } = files;
const app = { cwd: path('app') };
let tarball = '';

beforeAll(() => {
  tarball = pack(files);
  install(files, 'app', tarball);
});

/** Runs the installed `check` on a copy of the example, with an enum in each of the languages that it lacks. */
function expectCheckToWorkIn(folder) {
  cpSync(join(root, 'examples/shop'), path(`${folder}/shop`), { recursive: true });
  write(`${folder}/shop/api.graphql`, 'enum Size { SMALL LARGE }');
  write(`${folder}/shop/api.proto`, 'syntax = "proto3"; enum Size { SIZE_UNSPECIFIED = 0; SIZE_SMALL = 1; }');
  const args = ['--no-install', 'enumerant', 'check', 'shop', '--json'];
  const { status, stdout } = run('npx', args, { cwd: path(folder) });
  const { enums, drift, unread } = JSON.parse(stdout);
  expect(new Set(enums.map((one) => one.language)).size).toBe(6);
  expect({ status, unread, drift: drift.map((group) => group.name) }).toEqual({
    status: 1,
    unread: [],
    drift: ['Size', 'InvoiceState'],
  });
}

describe('the packed package', () => {
  test('checks a repository in every language, with nothing more installed', () => {
    expectCheckToWorkIn('app');
  });

  test('adds less than 12 MB, and no install script', () => {
    const installed = readdirSync(path('app/node_modules'), { recursive: true });
    const bytes = installed.map((file) => statSync(path(`app/node_modules/${file}`)).size);
    expect(bytes.reduce((a, b) => a + b)).toBeLessThan(12e6);
    const { packages } = JSON.parse(readFileSync(path('app/package-lock.json'), 'utf8'));
    expect(Object.keys(packages)).toContain('node_modules/enumerant');
    expect(Object.keys(packages).filter((name) => packages[name].hasInstallScript)).toEqual([]);
  });

  describe.each(Object.entries(compilers))('under TypeScript %s', (version, tsc) => {
    test('compiles with declarations and runs, as ESM and as CommonJS', () => {
      const consumer = readFileSync(new URL('fixtures/consumer.ts', import.meta.url));
      for (const name of ['use.mts', 'use.cts']) write(`app/${name}`, consumer);
      const compilerOptions = {
        ...{ strict: true, target: 'es2022', module: 'nodenext', types: [], outDir: version },
        ...{
          declaration: true,
          isolatedModules: true,
          ...(version === 'newest' && { erasableSyntaxOnly: true }),
        },
      };
      write('app/tsconfig.json', JSON.stringify({ compilerOptions, files: ['use.mts', 'use.cts'] }));
      expect(run(process.execPath, [tsc], app).stdout).toBe('');
      for (const name of ['use.mjs', 'use.cjs']) {
        expect(output(process.execPath, [`${version}/${name}`], app)).toBe('done RED! RW\n');
      }
    });
  });

  test.each([
    ['module', "import { loadEnum } from 'enumerant/node';"],
    ['commonjs', "const { loadEnum } = require('enumerant/node');"],
  ])('loads every format of file from a %s', (type, importing) => {
    const sources = { json: '["a"]', yaml: '[a]', toml: 'a = 1', csv: 'a', ts: 'export enum E { a }' };
    const paths = Object.entries(sources).map(([extension, text]) => write(`app/e.${extension}`, text));
    const script = `${importing}
      Promise.all(${JSON.stringify(paths)}.map((path) => loadEnum(path))).then((all) => console.log(all.map((E) => E.$names).join()));`;
    expect(output(process.execPath, [`--input-type=${type}`, '-e', script], app)).toBe('a,a,a,a,a\n');
  });

  test('installs the command, which says how to install pg', async () => {
    const args = ['--no-install', 'enumerant', 'show', `postgres://127.0.0.1:${await freePort()}/none`];
    expect(run('npx', args, app)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('npm install pg'),
    });
  });

  test('is clean under publint and arethetypeswrong', () => {
    expect(run('npx', ['publint', '--strict', tarball])).toMatchObject({ status: 0 });
    expect(run('npx', ['attw', tarball])).toMatchObject({ status: 0 });
  });

  test('has a root entry point that imports nothing and evaluates no text', () => {
    const entry = path('app/node_modules/enumerant/dist/esm/index.js');
    const bundle = buildSync({
      entryPoints: [entry],
      bundle: true,
      platform: 'neutral',
      packages: 'external',
      write: false,
      minify: true,
      metafile: true,
    });
    expect(Object.values(bundle.metafile.outputs).flatMap((file) => file.imports)).toEqual([]);
    expect(bundle.outputFiles[0].text).not.toMatch(/\b(eval|Function)\(/);
  });
});

// This installs every development dependency in order to build, so it is left to CI.
test.runIf(process.env.CI)(
  'installs from a git URL',
  () => {
    install(files, 'from-git', `git+${pathToFileURL(root)}`);
    const script = "console.log(require('enumerant').IntEnum('E', 'A B').B)";
    expect(output(process.execPath, ['-e', script], { cwd: path('from-git') })).toBe('2\n');
    expectCheckToWorkIn('from-git');
  },
  600_000,
);

test('npm start shows the tour', () => {
  const shown = output('npm', ['start', '--silent']);
  for (const line of [
    '404 is NOT_FOUND',
    'package.json is OWNER_R',
    'is 429',
    'InvoiceState: 4 copies disagree',
    'Did you mean "done"?',
    "export const Priority = /* @__PURE__ */ IntEnum('Priority'",
    'stored 2 meant NORMAL and now means MINOR',
  ])
    expect(shown).toContain(line);
});
