// The layout in docs/architecture.md: imports point only upwards, and none goes round in a circle.

import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { readFromRoot, root } from './support/tools.js';

const layers = [...readFromRoot('docs/architecture.md').matchAll(/^\| `([\w/]+\/)` /gm)].map(
  ([, folder]) => folder,
);
const layerOf = (file) => layers.findIndex((folder) => file.startsWith(folder));

const files = readdirSync(join(root, 'src'), { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\/.*(?<!\.test|\.test-d)\.ts$/.test(file));

/** Each file's static imports that remain at run time. */
const imports = new Map(
  files.map((file) => {
    const found = readFromRoot(`src/${file}`).matchAll(/^(?:import|export) (?!type )[^;']*from '([^']+)';/gm);
    const resolve = (path) =>
      path.startsWith('.') ? posix.join(file, '..', path).replace(/js$/, 'ts') : path;
    return [file, [...found].map(([, path]) => resolve(path))];
  }),
);
const pairs = [...imports].flatMap(([file, targets]) => targets.map((target) => [file, target]));

test('every file is in a layer, and imports only from its own and those above', () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(pairs.length).toBeGreaterThan(files.length);
  expect(pairs.filter(([file, target]) => layerOf(target) > layerOf(file))).toEqual([]);
});

test('the library imports no package', () => {
  expect(pairs.filter(([file, target]) => !file.startsWith('tool/') && !imports.has(target))).toEqual([]);
});

test('no two files import each other', () => {
  expect(pairs.filter(([file, target]) => imports.get(target)?.includes(file))).toEqual([]);
});
