import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { compilers, output, root, run, scratch } from '../support/tools.js';

const { folder, path, write } = scratch();
const app = { cwd: path('app') };
const install = (where, what) => {
  write(`${where}/package.json`, '{}');
  output('npm', ['install', '--prefer-offline', '--no-audit', what], { cwd: path(where) });
};
let tarball = '';

beforeAll(() => {
  // A copy without scripts is packed, since `prepare` would rebuild dist under the other tests.
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  write('source/package.json', JSON.stringify(manifest));
  for (const name of [...manifest.files, 'LICENSE'])
    cpSync(join(root, name), path(`source/${name}`), { recursive: true });
  tarball = path(
    output('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: path('source') }).trim(),
  );
  install('app', tarball);
});

describe('the packed package', () => {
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
    install('from-git', `git+${pathToFileURL(root)}`);
    const script = "console.log(require('enumerant').IntEnum('E', 'A B').B)";
    expect(output(process.execPath, ['-e', script], { cwd: path('from-git') })).toBe('2\n');
  },
  600_000,
);

test('npm start shows the tour', () => {
  const shown = output('npm', ['start', '--silent']);
  for (const line of ['404 is NOT_FOUND', 'package.json is OWNER_R', 'is 429', 'Did you mean "done"?'])
    expect(shown).toContain(line);
});
