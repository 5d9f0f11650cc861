import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5.4';
import { expect, test } from 'vitest';
import { root } from '../support/tools.js';

const entries = ['index', 'node'].map((name) => join(root, `dist/esm/${name}.d.ts`));
const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();
const exported = entries
  .flatMap((entry) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))))
  .map((symbol) => checker.getAliasedSymbol(symbol));
const read = (file) => readFileSync(join(root, file), 'utf8');

test('every export has JSDoc', () => {
  const bare = exported.filter((symbol) => !symbol.getDocumentationComment(checker).length);
  expect(exported.length).toBeGreaterThan(50);
  expect(bare.map(({ name }) => name)).toEqual([]);
});

test('the reference names every export, helper and error code', () => {
  const helpers = (read('src/types/enum.ts') + read('src/types/flags.ts')).match(
    /(?<=^ +(readonly )?)\$\w+/gm,
  );
  const codes = (read('src/core/errors.ts') + read('src/sources/errors.ts')).match(/(?<=')[A-Z_]{4,}(?=')/g);
  const mentioned = new Set(read('docs/api.md').match(/(?<=`@?)[$\w]+/g));
  const wanted = [...exported.map(({ name }) => name), ...helpers, ...codes];
  expect(wanted.filter((name) => !mentioned.has(name))).toEqual([]);
});
