// Which files build one database. A repository may have several sets of migrations, and dumps beside them.

import { posix } from 'node:path';
import type { Files } from '../../model/context.js';
import { isDownFile } from './down.js';
import { compareNames, comparePaths, compareText, isFlyway, versionOf } from './order.js';

const { basename, dirname } = posix;

const MIGRATIONS_FOLDER = /migrat|evolutions|changelog/i;
const DUMP = /(?:^|[-_.])(?:schema|structure|dump|latest|snapshot)\.sql$/i;
/** The one file of a folder that is a migration, as Prisma, Diesel and Hasura have it. */
const ONLY_FILE = /^(?:migration|up)\.sql$/i;

function groupBy(paths: string[], keyOf: (path: string) => string): [key: string, paths: string[]][] {
  const groups = new Map<string, string[]>();
  for (const path of paths) {
    const key = keyOf(path);
    if (!groups.get(key)?.push(path)) groups.set(key, [path]);
  }
  return [...groups];
}

/** Flyway orders the files below its folder by version alone. A version that is there twice shows two databases. */
function flywaySets(paths: string[]): string[][] {
  const rootOf = (path: string): string => {
    const steps = dirname(path).split('/');
    const index = steps.findLastIndex((step) => MIGRATIONS_FOLDER.test(step));
    return (index < 0 ? steps : steps.slice(0, index + 1)).join('/');
  };
  const split = (root: string, set: string[]): string[][] => {
    const folders = new Map<string, string>();
    const isOneDatabase = set.every((path) => {
      const version = String(versionOf(basename(path)));
      const isNew = (folders.get(version) ?? dirname(path)) === dirname(path);
      return folders.set(version, dirname(path)) && isNew;
    });
    if (isOneDatabase) return [set.sort((one, other) => compareNames(basename(one), basename(other)))];
    const subfolderOf = (path: string): string =>
      path.slice(0, path.indexOf('/', root.length + 1) + 1 || root.length + 1);
    return groupBy(set, subfolderOf).flatMap(([folder, inner]) => split(folder.slice(0, -1), inner));
  };
  return groupBy(paths, rootOf).flatMap(([root, set]) => split(root, set));
}

/** The names in Sqitch's plan, which orders the files of its `deploy` folder. */
function planOf(folder: string, files: Files): string[] | undefined {
  if (basename(folder) !== 'deploy') return undefined;
  return files.textOf(`${dirname(folder)}/sqitch.plan`)?.match(/^[^\s%#@]\S*/gm) ?? undefined;
}

/** The folder of the set that a file belongs to, with a slash after it. A file that stands alone gives itself. */
function setKeyOf(path: string, isShared: (folder: string) => boolean, files: Files): string {
  const name = basename(path);
  let folder = dirname(path);
  if (ONLY_FILE.test(name)) folder = dirname(folder);
  while (!isShared(folder) && versionOf(basename(folder))) folder = dirname(folder);
  const isInMigrations = MIGRATIONS_FOLDER.test(folder.split('/').slice(-2).join('/'));
  if (versionOf(name) || planOf(folder, files)) return `${folder}/`;
  if (folder !== dirname(path)) return isInMigrations || !DUMP.test(name) ? `${folder}/` : path;
  // Tools leave out a file without a version among those with one, so such files make a set of their own.
  return isInMigrations && !DUMP.test(name) ? `${folder}//` : path;
}

function inOrder(key: string, paths: string[], files: Files): string[] {
  if (paths.length < 2) return paths;
  const plan = planOf(key.slice(0, -1), files);
  const rankOf = (path: string): number => plan?.indexOf(basename(path, '.sql').replace(/@.*/, '')) ?? 0;
  // Prisma sorts its folders as text.
  const isPrisma =
    paths.every((path) => path.endsWith('/migration.sql')) && files.textOf(`${key}migration_lock.toml`);
  const compare = isPrisma
    ? (one: string, other: string) => compareText(dirname(one), dirname(other))
    : comparePaths;
  return paths.sort((one, other) => rankOf(one) - rankOf(other) || compare(one, other));
}

/** Each set's files in the order in which they are applied, without down migrations. */
export function setsOf(allPaths: string[], files: Files): string[][] {
  const known = new Set(allPaths);
  const paths = allPaths.filter((path) => !isDownFile(path, known));
  // The folders above all files are where the repository happens to lie, whatever they are called.
  const sorted = paths.toSorted();
  const isShared = (folder: string): boolean =>
    [sorted[0], sorted.at(-1)].every((path) => folder === '/' || path?.startsWith(`${folder}/`));
  const flyway = flywaySets(paths.filter((path) => isFlyway(basename(path))));
  const repeatable = paths.filter((path) => basename(path).startsWith('R__'));
  const placed = new Set(flyway.flat());
  // Flyway runs its repeatable migrations last.
  for (const path of repeatable) {
    const set = flyway.find((one) => one.some((other) => dirname(other) === dirname(path)));
    if (set?.push(path)) placed.add(path);
  }
  const others = groupBy(
    paths.filter((path) => !placed.has(path)),
    (path) => setKeyOf(path, isShared, files),
  );
  return [...flyway, ...others.map(([key, set]) => inOrder(key, set, files))];
}
