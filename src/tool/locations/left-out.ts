// What a folder leaves out by default: dependencies, virtual environments, tests, fixtures and what git ignores.

import { posix } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { type Entry, type FileTree, relativePath } from './file-tree.js';
import { testForWordsOf } from './pattern-words.js';

const FOLDERS = new Set(
  `node_modules bower_components jspm_packages site-packages dist-packages __pypackages__ third_party _vendor venv
  .venv .tox .nox .eggs .yarn .pnpm-store .terraform .git .hg .svn .cache .next .nuxt .svelte-kit .turbo .mypy_cache
  __pycache__ test tests __tests__ __test__ __mocks__ __fixtures__ __snapshots__ fixture fixtures testdata test-data
  test_data e2e cypress`.split(/\s+/),
);

const FILES =
  /\.(test|test-d|spec|e2e-spec|e2e|cy|stories|fixtures?|min)\.[mc]?[jt]sx?$|^(test_.*|.*_test|tests|conftest)\.py$/;

const MANIFESTS = new Set([
  'package.json',
  'go.mod',
  'composer.json',
  'Gemfile',
  'Cargo.toml',
  'pyproject.toml',
]);

/** `vendor` is also an ordinary word of business, so it counts only where dependencies would be kept. */
function isVendorFolder(path: string, isAtTop: boolean, siblings: Entry[]): boolean {
  return (
    path.endsWith('/vendor') &&
    (isAtTop || /\/(static|public|assets)\//.test(path) || siblings.some(({ name }) => MANIFESTS.has(name)))
  );
}

/** Alembic keeps its migrations in `versions`, beside its template, in a folder of any name. */
const isAlembicFolder = (name: string, siblings: Entry[]): boolean =>
  name === 'versions' && siblings.some((one) => one.name === 'script.py.mako');

/** `path` is relative to the folder that is read. */
export function isLeftOutByName(path: string, { name, kind }: Entry, siblings: Entry[]): boolean {
  if (kind === 'file') return FILES.test(name);
  return (
    FOLDERS.has(name) ||
    isAlembicFolder(name, siblings) ||
    isVendorFolder(`/${path}`, path === name, siblings)
  );
}

export const isVirtualEnvironment = (entries: Entry[]): boolean =>
  entries.some(({ name }) => name === 'pyvenv.cfg' || name === 'conda-meta');

/** The `.gitignore` files that bear on a folder, the nearest first. */
export type IgnoreRules = { folder: string; rules: Ignore; mayMatch(path: string): boolean }[];

export function withRulesOf(tree: FileTree, folder: string, outer: IgnoreRules): IgnoreRules {
  const path = posix.join(folder, '.gitignore');
  if (tree.statOf(path)?.kind !== 'file') return outer;
  const text = String(tree.bytesOf(path));
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(text);
  const patterns = text
    .split(/\r?\n/)
    .filter((line) => line.trim() && !line.startsWith('#'))
    .map((line) => line.replace(/^!/, ''));
  const isAboutName = (pattern: string): boolean => /^\/?[^/]*\/?$/.test(pattern);
  const mayMatchName = testForWordsOf(patterns.filter(isAboutName));
  const mayMatchPath = testForWordsOf(patterns.filter((pattern) => !isAboutName(pattern)));
  const mayMatch = (one: string): boolean =>
    mayMatchName(one.slice(one.lastIndexOf('/') + 1)) || mayMatchPath(one);
  return [{ folder, rules, mayMatch }, ...outer];
}

/** For a path whose folders are not ignored. */
export function isIgnored(path: string, isFolder: boolean, all: IgnoreRules): boolean {
  for (const { folder, rules, mayMatch } of all) {
    const relative = relativePath(folder, path);
    if (!mayMatch(relative)) continue;
    const { ignored, unignored } = rules.test(relative + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules of the folders above this one in its repository. A folder that they ignore was asked for regardless. */
export function rulesAbove(tree: FileTree, folder: string, isTop: (path: string) => boolean): IgnoreRules {
  const above: string[] = [];
  for (let at = folder; !isTop(at); at = posix.dirname(at)) {
    if (posix.dirname(at) === at) return [];
    above.unshift(posix.dirname(at));
  }
  let rules: IgnoreRules = [];
  for (const [at, one] of above.entries()) {
    rules = withRulesOf(tree, one, rules);
    if (isIgnored(above[at + 1] ?? folder, true, rules)) return [];
  }
  return rules;
}
