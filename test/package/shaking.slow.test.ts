// What an application's bundler makes of the build.

import { build } from 'esbuild';
import { rollup } from 'rollup';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { output, project, root } from '../support/tools.js';

const { folder, path, write, read, cli } = project();

const bundlers = {
  async esbuild(entry) {
    const { outputFiles } = await build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    });
    return outputFiles[0].text;
  },
  async Rollup(entry) {
    const resolveId = (id) => (id === 'enumerant' ? `${root}dist/esm/index.js` : null);
    const bundle = await rollup({ input: entry, plugins: [{ name: 'resolve', resolveId }] });
    return (await bundle.generate({})).output[0].code;
  },
  webpack: (entry) =>
    new Promise((resolve, reject) => {
      webpack(
        { mode: 'production', context: folder, entry, output: { path: path('out') } },
        (error, stats) =>
          error || stats.hasErrors()
            ? reject(error ?? new Error(String(stats)))
            : resolve(read('out/main.js')),
      );
    }),
};

const CALLS =
  /\b(StrEnum|IntEnum|Enum|Flag|IntFlag|Enumeration|member|alias|auto|extend|pick|omit|allowUnknown|inOrder|rowsOf|constantsOf|entriesOf|Mode|EnumeratedValue|enumCodec)\(/g;

const DEFINITIONS = `
  export const A = StrEnum('A', { X: member('x', { label: () => 'Ex' }), Y: alias('X'), Z: auto() });
  export const B = IntEnum('B', rowsOf([], { name: 'name' }), { verify: inOrder([]) });
  export const C = Enum('C', entriesOf('X Y'), { methods: { shout() { return this.name; } } });
  export const D = [Flag('D', 'X Y'), IntFlag('D', constantsOf({ X: 1 })), Enumeration(['X'])];
  export const E = [extend(A, 'E', 'W'), pick(A, ['X']), omit(A, ['X']), allowUnknown(A)];
  export const F = [Mode('x'), EnumeratedValue(A), enumCodec(C)];`;
const IMPORTS = `import { ${[...new Set([...DEFINITIONS.matchAll(CALLS)].map(([, name]) => name))]} } from 'enumerant';`;

write(
  'described.json',
  JSON.stringify({
    format: 'enumerant/1',
    enums: [
      {
        name: 'Status',
        kind: 'str',
        allowUnknown: true,
        members: [
          { name: 'A', value: 'a', attributes: { label: 'Ay' } },
          { name: 'B', alias: 'A' },
        ],
      },
      { name: 'Perm', kind: 'flag', members: [{ name: 'R', value: 1 }] },
    ],
  }),
);
const { stdout } = await cli('generate described.json --to ts');
const generated = (await build({ stdin: { contents: stdout, loader: 'ts' }, write: false })).outputFiles[0]
  .text;

describe.each(Object.entries(bundlers))('%s', (name, bundle) => {
  /** The size of a program that uses one constant of a module, and none of its enums. */
  async function bytesBeside(enums) {
    write('enums.js', `${enums}\nexport const live = 'live';`);
    return (await bundle(write('main.js', "import { live } from './enums.js'; console.log(live);"))).length;
  }

  test('drops unused enums that are marked, as generated ones are, and the whole library with them', async () => {
    const nothing = await bytesBeside('');
    expect(generated).toContain('StrEnum(');
    expect(await bytesBeside(generated)).toBe(nothing);
    expect(await bytesBeside(IMPORTS + DEFINITIONS.replace(CALLS, '/* @__PURE__ */ $&'))).toBe(nothing);
  });

  test('drops unmarked ones too, unless it is esbuild', async () => {
    const [nothing, unmarked] = [await bytesBeside(''), await bytesBeside(IMPORTS + DEFINITIONS)];
    expect(unmarked === nothing).toBe(name !== 'esbuild');
  });

  test('keeps a used enum working and fast, without the other kinds', async () => {
    const program = `import { StrEnum } from 'enumerant'; globalThis.E = StrEnum('E', 'A B');`;
    const code = await bundle(write('main.js', program));
    expect(code).not.toMatch(/is not a number|FinalizationRegistry|enumerant\/1/);
    const probe = `${code};\nfor (let use = 0; use < 1000; use++) globalThis.E.A;\nconsole.log(%HasFastProperties(globalThis.E), globalThis.E.$parse('B'));`;
    expect(output(process.execPath, ['--allow-natives-syntax', write('probe.mjs', probe)])).toBe('true b\n');
  });
});
