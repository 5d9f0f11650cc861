// Lists the files of a folder that are worth reading.

import { posix } from 'node:path';
import picomatch from 'picomatch';
import { reasonOf } from '../model/errors.js';
import { emptyReading, type Reading } from '../model/reading.js';
import { disk } from './disk.js';
import { childOf, type Entry, isInside, labelIn, type Root, relativePath } from './file-tree.js';
import {
  type IgnoreRules,
  isIgnored,
  isLeftOutByName,
  isVirtualEnvironment,
  rulesAbove,
  withRulesOf,
} from './left-out.js';
import { testForWordsOf } from './pattern-words.js';

/** Globs, relative to the folder. One that names a folder covers all that is in it. */
export interface Scope {
  /** Read even if left out by default. */
  include?: string[] | undefined;
  /** Never read. */
  ignore?: string[] | undefined;
}

export function globMatcher(globs: string[]): (path: string) => boolean {
  const plain = globs.map((glob) => glob.replace(/^\.?\/|\/$/g, '') || '**');
  const mayMatch = testForWordsOf(plain);
  let isMatch: ((path: string) => boolean) | undefined;
  return (path) => {
    if (!mayMatch(path)) return false;
    isMatch ??= picomatch([...plain, ...plain.map((glob) => `${glob}/**`)], { dot: true });
    return isMatch(path);
  };
}

/** Whether a glob could match something in a folder that is otherwise left out. */
function reachTester(globs: string[]): (folder: string, name: string) => boolean {
  const bases = globs.map((glob) => picomatch.scan(glob).base.replace(/^\/|\/$/g, ''));
  // `**` alone does not lead into dependencies.
  const isFenced = (name: string): boolean => name === '.git' || name === 'node_modules';
  return (folder, name) =>
    bases.some((base, at) =>
      isFenced(name) && !globs[at]?.includes(name)
        ? false
        : !base || isInside(base, folder) || isInside(folder, base),
    );
}

interface Visit {
  path: string;
  entry: Entry;
  rules: IgnoreRules;
  /** Only `include` brings what is here back. */
  isLeftOut: boolean;
}

/** Gives sorted paths, and the links and folders that could not be followed. `isWanted` gets a relative path. */
export function walk(
  root: Root,
  isWanted: (path: string, isIncluded: boolean) => boolean,
  { include = [], ignore = [] }: Scope = {},
  onFound?: (count: number) => void,
): { paths: string[]; problems: Reading } {
  const { tree } = root;
  const [isIncluded, isExcluded, mayReach] = [
    globMatcher(include),
    globMatcher(ignore),
    reachTester(include),
  ];
  const [paths, problems, links]: [string[], Reading, Visit[]] = [[], emptyReading(), []];
  const realRoot = tree.realPathOf(root.path) ?? root.path;
  /** Real paths, so that nothing is read twice by way of a link. */
  const seen = new Set<string>();
  const warn = (path: string, text: string): unknown =>
    problems.warnings.push({ place: { file: labelIn(root, path) }, text });

  function enter({ path: folder, rules: outer, isLeftOut: isOuterLeftOut }: Visit, real: string): void {
    const entries = tree.entriesOf(folder);
    const isFolderLeftOut = isOuterLeftOut || (folder !== root.path && isVirtualEnvironment(entries));
    const rules = entries.some(({ name }) => name === '.gitignore')
      ? withRulesOf(tree, folder, outer)
      : outer;
    for (const entry of entries) {
      const path = childOf(folder, entry.name);
      const relative = relativePath(root.path, path);
      const isFile = entry.kind === 'file';
      if ((isFile && !isWanted(relative, isIncluded(relative))) || isExcluded(relative)) continue;
      const isLeftOut =
        isFolderLeftOut || isLeftOutByName(relative, entry, entries) || isIgnored(path, !isFile, rules);
      if (isLeftOut && !isIncluded(relative) && (isFile || !mayReach(relative, entry.name))) continue;
      if (entry.kind === 'link') links.push({ path, entry, rules, isLeftOut });
      else visit({ path, entry, rules, isLeftOut }, childOf(real, entry.name));
    }
  }

  function visit(one: Visit, real: string): void {
    if (seen.has(real)) return;
    seen.add(real);
    if (one.entry.kind === 'file') {
      paths.push(one.path);
      onFound?.(paths.length);
    } else if (one.entry.kind === 'other') {
      if (root.revision) warn(one.path, 'it is a submodule, and was not read');
    } else {
      try {
        enter(one, real);
      } catch (error) {
        const reason = reasonOf(error).split(',')[0] as string;
        problems.unread.push({ place: { file: labelIn(root, one.path) }, code: 'UNREADABLE', reason });
      }
    }
  }

  function follow(link: Visit): unknown {
    const [real, kind] = [tree.realPathOf(link.path), tree.statOf(link.path)?.kind];
    const relative = relativePath(root.path, link.path);
    const isLikeAFile = kind ? kind !== 'folder' : link.entry.name.includes('.');
    if (isLikeAFile && !isWanted(relative, isIncluded(relative))) return undefined;
    if (!real || !kind) return warn(link.path, 'this link loops or leads nowhere, and was not followed');
    if (!isInside(real, realRoot))
      return warn(link.path, 'this link leads outside the folder, and was not followed');
    if (isInside(tree.realPathOf(posix.dirname(link.path)) as string, real))
      return warn(link.path, 'this link loops, and was not followed');
    return visit({ ...link, entry: { ...link.entry, kind } }, real);
  }

  const isTop = (path: string): boolean => disk.statOf(posix.join(path, '.git')) !== undefined;
  const rules = rulesAbove(tree, root.path, isTop);
  visit({ path: root.path, entry: { name: '', kind: 'folder' }, rules, isLeftOut: false }, realRoot);
  // Links wait, so that a file that also has a path without one goes by that.
  for (const link of links) follow(link);
  return { paths: paths.sort(), problems };
}
