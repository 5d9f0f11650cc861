// The root entry point, as one file: Node takes several times as long to load it as many.

import { dirname, resolve } from 'node:path';
import { transform } from 'esbuild';
import { type Plugin, rollup } from 'rollup';

/** Bundlers keep an unused class that has a computed key or a base, but drop an unused call that is marked. */
const withPureClasses = (code: string): string =>
  code.replace(/(?<=^(?:export )?)class (\w+)[\s\S]*?^\}/gm, 'const $1 = /* @__PURE__ */ (() => $&)();');

const typescript: Plugin = {
  name: 'typescript',
  resolveId: (path, importer) => resolve(dirname(importer ?? '.'), path.replace(/\.js$/, '.ts')),
  // esbuild keeps the marks that let an application's bundler drop what it does not use.
  transform: async (code) =>
    withPureClasses((await transform(code, { loader: 'ts', target: 'es2022' })).code),
};

/** Rollup joins the files, since esbuild would turn each `const` into a `var`, which V8 cannot fold. */
export async function buildLibrary(): Promise<void> {
  const bundle = await rollup({ input: 'src/index.ts', plugins: [typescript], treeshake: false });
  await bundle.write({ file: 'dist/esm/index.js', format: 'es' });
  await bundle.write({ file: 'dist/cjs/index.js', format: 'cjs', esModule: true });
  await bundle.close();
}
