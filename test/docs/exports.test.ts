import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFromRoot, root } from '../support/tools.js';
import { exportsOf } from './declarations.js';

const exported = ['index', 'node'].flatMap((name) => exportsOf(join(root, `dist/esm/${name}.d.ts`)));

test('every export has JSDoc', () => {
  const bare = exported.filter(({ isDocumented }) => !isDocumented);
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
