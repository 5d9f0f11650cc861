// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
// The reader against TypeScript's own compiler, and on what compilers write.

import { transformSync } from 'esbuild';
import fc from 'fast-check';
import ts from 'typescript-5.4';
import { describe, expect, test } from 'vitest';
import { filesOf, readFolder } from '../../../../test/support/files.js';
import { typescript } from './index.js';

const tsc = (code, module = 'commonjs') =>
  ts.transpileModule(code, { compilerOptions: { module, target: 'es2020', esModuleInterop: true } })
    .outputText;

const valuesOf = ({ description: { members } }) => {
  const values = {};
  for (const { name, value, alias } of members) values[name] = alias === undefined ? value : values[alias];
  return values;
};

/** Compares the enum `E` with what its compiled form holds when it has run. */
async function expectAgreement(code) {
  const exports = {};
  new Function('exports', tsc(code))(exports);
  const entries = Object.entries(exports.E).filter(([name]) => /^[A-H]$/.test(name));
  const { declarations, unread } = await readFolder(typescript, { 'a.ts': code });
  const read = declarations.find(({ name }) => name === 'E');
  if (entries.every(([, value]) => typeof value === 'string' || Number.isFinite(value)))
    expect(read && valuesOf(read)).toEqual(
      Object.fromEntries(entries.map(([name, value]) => [name, value === 0 ? 0 : value])),
    );
  else expect([read, unread.map(({ name }) => name)]).toEqual([undefined, ['E']]);
}

test.each([
  'export enum E { A, B, C = 10, D, F = -3, G }',
  'export enum E { A = 0.1, B, C, D = 2 ** 53 - 1, F, G, H }',
  'export enum E { A = 1 << 31, B = 1 << 32, C = -1 >>> 0, D = ~0, F = -7 % 4, G = -7 >> 1 }',
  'export enum E { A = 0x1f, B = 0o17, C = 0b11, D = 1_000, F = 1e3 }',
  "export enum E { A = 1, B = E.A | 2, C = E['B'] * 2, D }",
  "export enum E { A = 'a' + 1, B = `${A}-${2 + 3}`, C = '\\u{1f600}\\n', D = 'abc'.length }",
  'const K = 4, A = 9; enum O { X = K * 2 } export enum E { A = O.X, B = A + K }',
  'export enum E { A = 1 } export enum E { B = A + 1, C } export enum E { D }',
  'namespace N { export const K = 2; export enum O { X = K } } export enum E { A = N.O.X + N.K }',
])('%s', expectAgreement);

test('constant expressions have the values that tsc gives them', async () => {
  const operators = '+ - * / % ** << >> >>> & | ^'.split(' ');
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(fc.nat(40), fc.constantFrom('A', 'E.B', 'K', 'O.X', '0.5', '0xffffffff', '1e21')).map(String),
      fc.tuple(fc.constantFrom('-', '+', '~'), tie('expression')).map(([sign, one]) => `(${sign}${one})`),
      fc
        .tuple(
          tie('expression'),
          fc.array(fc.tuple(fc.constantFrom(...operators), tie('expression')), { maxLength: 3 }),
        )
        .map(([first, rest]) => `(${[first, ...rest.flat()].join(' ')})`),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(expression, expression, (first, second) =>
      expectAgreement(
        `const K = 7; enum O { X = 3 } export enum E { A = 2, B, C = ${first}, D, F = 'x' + ${second}, G = \`\${C}!\` }`,
      ),
    ),
  );
});

describe('compiled enums', () => {
  const SOURCES = {
    main: `export enum Num { A, B = -2, C } export enum Text { X = 'x', 'y-z' = 'y' } export enum One { X = 'x' }
      export enum Num { D = 9 } export namespace Num { export const isA = (n) => n === 0, LABEL = 'n'; }
      export namespace Order { export enum State { NEW = 'new' } export const KIND = 'k'; }
      export namespace Texts { export const HELLO = 'hello'; }
      export * from './star'; export { Far as Near } from './named';`,
    star: 'export enum Star { S = 1 }',
    named: 'export enum Far { F = 1 } export enum Not { N }',
  };
  const esbuild = (options) => (code) => transformSync(code, { loader: 'ts', ...options }).code;
  const read = async (ending, compile) => {
    const texts = Object.entries(SOURCES).map(([name, code]) => [`${name}.${ending}`, compile(code)]);
    const { declarations, leavesOpen } = await typescript.readModule(
      `/main.${ending}`,
      filesOf(Object.fromEntries(texts)),
    );
    return { leavesOpen, enums: declarations.map(({ description }) => description) };
  };

  test.each([
    ['tsc, as CommonJS', tsc],
    ['tsc, as UMD', (code) => tsc(code, 'umd')],
    ['tsc, as a module', (code) => tsc(code, 'esnext')],
    ['esbuild, as CommonJS', esbuild({ format: 'cjs' })],
    ['esbuild, as a module', esbuild({ format: 'esm' })],
    ['esbuild, minified', esbuild({ minify: true })],
  ])('by %s read as their source', async (_, compile) => {
    const source = await read('ts', String);
    expect(source.enums.map(({ name }) => name)).toEqual([
      'Near',
      'Num',
      'One',
      'Star',
      'Text',
      'OrderState',
    ]);
    expect(await read('js', compile)).toEqual(source);
  });

  test('by Babel', async () => {
    const files = filesOf({
      'a.js': `exports.E = exports.N = void 0;
        var _b = require("./b");
        Object.keys(_b).forEach(function (key) {
          if (key === "default" || key === "__esModule") return;
          Object.defineProperty(exports, key, { enumerable: true, get: function () { return _b[key]; } });
        });
        let E = exports.E = function (E) { E[E["A"] = 0] = "A"; return E; }({});
        exports.E = E = function (E) { E["B"] = "b"; return E; }(E || {});
        let N = exports.N = void 0;
        (function (_N) {
          let In = function (In) { In["K"] = "k"; return In; }({});
          _N.In = In;
        })(N || (exports.N = N = {}));`,
      'b.js': 'export let B = function (B) { B[B["X"] = 1] = "X"; return B; }({});',
    });
    const { declarations, leavesOpen } = await typescript.readModule('/a.js', files);
    expect([declarations.map((one) => [one.name, valuesOf(one)]), leavesOpen]).toEqual([
      [
        ['B', { X: 1 }],
        ['E', { A: 0, B: 'b' }],
        ['NIn', { K: 'k' }],
      ],
      undefined,
    ]);
  });

  test('with a computed member are unread', async () => {
    const { unread } = await readFolder(typescript, { 'a.js': tsc("export enum E { A = 'a', B = f() }") });
    expect(unread).toMatchObject([{ name: 'E', reason: 'the value of B calls f' }]);
  });
});
