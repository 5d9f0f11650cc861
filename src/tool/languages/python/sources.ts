// Which file an import means. Nothing says what is on Python's path, so the likely roots are tried in turn.

import { posix } from 'node:path';
import type { Files } from '../../model/context.js';
import { type ModuleName, normalized } from './syntax/tree.js';

const { basename, dirname, join } = posix;

/** Never looked for in the project: the rules of their enums are built in, or they hold none. */
const FOREIGN = /^(builtins|enum|typing|typing_extensions|abc|sys|django|aenum|strenum)$/;

export interface Sources {
  /** Empty for a file that cannot be read. */
  textOf(path: string): string;
  pathOf(module: ModuleName): string | undefined;
  isPackage(folder: string): boolean;
}

export function memoized<T>(work: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    if (!known.has(key)) known.set(key, work(key));
    return known.get(key) as T;
  };
}

function ancestorsOf(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestorsOf(dirname(folder))];
}

export function sourcesOf(paths: string[], files: Files): Sources {
  const given = new Set(paths);
  const exists = memoized((path) => given.has(path) || files.textOf(path) !== undefined);
  const isPackage = (folder: string): boolean => exists(join(folder, '__init__.py'));
  const fileAt = memoized((stem) => [join(stem, '__init__.py'), `${stem}.py`].find(exists));

  const stemsByName = new Map<string, string[]>();
  for (const path of paths) {
    const stem = path.replace(/(\/__init__)?\.py$/i, '');
    const stems = stemsByName.get(basename(stem)) ?? [];
    stemsByName.set(basename(stem), stems);
    stems.push(stem);
  }

  /** In another source root, such as a sibling package of a monorepo, if only one has such a module. */
  const inOtherRoot = memoized((relative) => {
    const stems = (stemsByName.get(basename(relative)) ?? []).filter(
      (stem) => stem.endsWith(`/${relative}`) && !isPackage(stem.slice(0, -relative.length)),
    );
    return stems.length === 1 ? fileAt(stems[0] as string) : undefined;
  });

  const rootsOf = memoized((folder) => {
    const ancestors = ancestorsOf(folder);
    const outer = ancestors.filter((one) => !isPackage(one)).flatMap((one) => [one, join(one, 'src')]);
    return { outer, packages: ancestors.filter(isPackage) };
  });

  function pathOf({ from, dots, parts }: ModuleName): string | undefined {
    const relative = parts.join('/');
    if (dots) {
      const stem = join(dirname(from), '../'.repeat(dots - 1), relative);
      return parts.length ? fileAt(stem) : [join(stem, '__init__.py')].find(exists);
    }
    if (FOREIGN.test(parts[0] ?? 'builtins')) return undefined;
    const { outer, packages } = rootsOf(dirname(from));
    // A root may have a stray `__init__.py`. But `import types` in a package never means its own types.py.
    return (
      findIn(outer, relative) ??
      inOtherRoot(relative) ??
      (parts.length > 1 ? findIn(packages, relative) : undefined)
    );
  }

  function findIn(roots: string[], relative: string): string | undefined {
    for (const root of roots) {
      const path = fileAt(`${root === '/' ? '' : root}/${relative}`);
      if (path) return path;
    }
    return undefined;
  }

  // A file's text is asked for several times in a row, and keeping more would keep the whole project in memory.
  let last = { path: '', text: '' };
  function textOf(path: string): string {
    if (last.path !== path) last = { path, text: normalized(files.textOf(path) ?? '') };
    return last.text;
  }

  return { textOf, pathOf, isPackage };
}
