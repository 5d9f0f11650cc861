// The command and `enumerant/node`. Every file lands two folders below the root, which `distPath` relies on.

import { chmodSync, readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { packageOf, vendoredFileOf } from './vendored.js';

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const installed = new Set(Object.keys({ ...dependencies, ...peerDependencies }));

/** Node cannot tell the names that a minified CommonJS file exports, so ESM gets a module that lists them. */
function moduleOverCopy(specifier: string): string {
  const names = Object.keys(createRequire(import.meta.url)(specifier)).filter(
    (name) => /^\w+$/.test(name) && name !== 'default',
  );
  return `import { createRequire } from 'node:module';
    const copy = createRequire(import.meta.url)(${JSON.stringify(`../${vendoredFileOf(specifier)}`)});
    const { ${names.map((name) => `${name}: _${name}`)} } = copy;
    export { copy as default, ${names.map((name) => `_${name} as ${name}`)} };`;
}

/** Sends imports of packages that users do not install to their copies in dist/vendor, and lists them. */
function redirectToVendored(specifiers: Set<string>): Plugin {
  return {
    name: 'vendored',
    setup({ onResolve, onLoad, initialOptions }) {
      onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
        if (kind === 'entry-point') return undefined;
        if (isBuiltin(path) || installed.has(packageOf(path))) return { path, external: true };
        specifiers.add(path);
        return initialOptions.format === 'cjs'
          ? { path: `../${vendoredFileOf(path)}`, external: true }
          : { path, namespace: 'copy' };
      });
      onLoad({ filter: /./, namespace: 'copy' }, ({ path }) => ({ contents: moduleOverCopy(path) }));
    },
  };
}

/** Gives the specifiers that need a copy in dist/vendor. */
export async function buildTool(): Promise<Set<string>> {
  const specifiers = new Set<string>();
  const shared: BuildOptions = {
    bundle: true,
    platform: 'node',
    target: 'node20',
    plugins: [redirectToVendored(specifiers)],
  };
  await Promise.all([
    build({
      ...shared,
      entryPoints: {
        node: './src/node.ts',
        cli: './src/tool/cli/main.ts',
        'reader-thread': './src/tool/locations/reader-thread.ts',
        'run-module': './src/tool/locations/run/module-process.ts',
      },
      outdir: 'dist/esm',
      format: 'esm',
      splitting: true,
    }),
    build({
      ...shared,
      entryPoints: ['./src/node.ts'],
      outdir: 'dist/cjs',
      format: 'cjs',
      // Jest cannot run `import()` in CommonJS.
      supported: { 'dynamic-import': false },
      define: { 'import.meta.url': 'importMetaUrl' },
      banner: {
        js: "'use strict';\nconst importMetaUrl = require('node:url').pathToFileURL(__filename).href;",
      },
    }),
  ]);
  chmodSync('dist/esm/cli.js', 0o755);
  return specifiers;
}
