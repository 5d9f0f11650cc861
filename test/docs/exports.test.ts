import { join } from 'node:path';
import ts from 'typescript-5.4';
import { expect, test } from 'vitest';
import { readFromRoot, root } from '../support/tools.js';

const entries = ['index', 'node'].map((name) => join(root, `dist/esm/${name}.d.ts`));
const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();
const exported = entries
  .flatMap((entry) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))))
  .map((symbol) => checker.getAliasedSymbol(symbol));

test('every export has JSDoc', () => {
  const bare = exported.filter((symbol) => !symbol.getDocumentationComment(checker).length);
  expect(exported.length).toBeGreaterThan(50);
  expect(bare.map(({ name }) => name)).toEqual([]);
});

test('the reference names every export, helper and error code', () => {
  const helpers = (readFromRoot('src/types/enum.ts') + readFromRoot('src/types/flags.ts')).match(
    /(?<=^ +(readonly )?)\$\w+/gm,
  );
  const codes = (readFromRoot('src/core/errors.ts') + readFromRoot('src/tool/model/errors.ts')).match(
    /(?<=')[A-Z_]{4,}(?=')/g,
  );
  const mentioned = new Set(readFromRoot('docs/api.md').match(/(?<=`@?)[$\w]+/g));
  const wanted = [...exported.map(({ name }) => name), ...helpers, ...codes];
  expect(wanted.filter((name) => !mentioned.has(name))).toEqual([]);
});
