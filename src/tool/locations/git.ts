// A revision's files, read from git's objects. The work tree is never touched, and no filter or hook runs.

import { spawnSync } from 'node:child_process';
import { posix } from 'node:path';
import { show } from '../../core/text.js';
import { fail } from '../model/errors.js';
import { disk } from './disk.js';
import { absolutePath, type Entry, type FileTree } from './file-tree.js';

interface GitObject {
  kind: Entry['kind'];
  id: string;
  size: number;
}

const KINDS: Record<string, Entry['kind']> = { '040000': 'folder', '120000': 'link', '160000': 'other' };
const MAX_LINKS = 40;

/** Runs git in a folder. `problem` words a failure. */
function gitIn(folder: string, label: string): (args: string[], problem?: string, input?: string) => Buffer {
  return (args, problem, input) => {
    const { error, status, stdout, stderr } = spawnSync('git', args, {
      cwd: folder,
      input,
      maxBuffer: 2 ** 31,
    });
    const code = (error as NodeJS.ErrnoException | undefined)?.code;
    if (code === 'ENOENT') fail({ label }, 'UNREADABLE', 'cannot run git. Install it, or put it on the PATH');
    if (status === 0) return stdout;
    const complaint = String(stderr)
      .trim()
      .split('\n')[0]
      ?.replace(/^fatal: /, '');
    return fail({ label }, 'UNREADABLE', problem ?? `git failed: ${complaint || code}`);
  };
}

function nearestFolderOnDisk(path: string): string {
  const isEnd = disk.statOf(path)?.kind === 'folder' || posix.dirname(path) === path;
  return isEnd ? path : nearestFolderOnDisk(posix.dirname(path));
}

/** The files that the repository around `path` had at a revision, each where the work tree would have it. */
export function revisionAround(path: string, revision: string, label: string): FileTree & { top: string } {
  const folder = nearestFolderOnDisk(path);
  const git = gitIn(folder, label);
  const top = absolutePath(posix.join(folder, String(git(['rev-parse', '--show-cdup'])).trim()));
  const missing = `git has no revision ${show(revision)}. In a shallow clone, fetch it first`;
  if (!revision || revision.startsWith('-')) fail({ label }, 'UNREADABLE', missing);
  const id = String(git(['rev-parse', '--verify', '--quiet', `${revision}^{tree}`], missing)).trim();

  const objects = new Map<string, GitObject>([[top, { kind: 'folder', id, size: 0 }]]);
  const folders = new Map<string, Entry[]>();
  const listing = String(git(['ls-tree', '-r', '-t', '-l', '-z', '--full-tree', id]));
  for (const [, mode = '', objectId = '', size, name] of listing.matchAll(
    /(\d+) \w+ (\w+) +(\S+)\t([^\0]+)\0/g,
  )) {
    const [full, kind] = [posix.join(top, name as string), KINDS[mode] ?? 'file'];
    objects.set(full, { kind, id: objectId, size: Number(size) || 0 });
    const siblings = folders.get(posix.dirname(full)) ?? [];
    folders.set(posix.dirname(full), siblings);
    siblings.push({ name: posix.basename(full), kind });
  }

  function contentsOf(wanted: GitObject[]): Map<string, Buffer> {
    const output = git(['cat-file', '--batch'], undefined, wanted.map((one) => `${one.id}\n`).join(''));
    const contents = new Map<string, Buffer>();
    let at = 0;
    for (const one of wanted) {
      const start = output.indexOf('\n', at) + 1;
      if (!output.toString('latin1', at, start).endsWith(` ${one.size}\n`))
        fail({ label }, 'UNREADABLE', `the clone lacks the object ${one.id}. Fetch the revision whole`);
      contents.set(one.id, output.subarray(start, start + one.size));
      at = start + one.size + 1;
    }
    return contents;
  }
  let prepared = new Map<string, Buffer>();
  const contentOf = (one: GitObject): Buffer =>
    (prepared.get(one.id) ?? contentsOf([one]).get(one.id)) as Buffer;

  function realPathOf(wanted: string, links = { left: MAX_LINKS }): string | undefined {
    const found = objects.get(wanted);
    if (found?.kind === 'link') {
      const [target, from] = [String(contentOf(found)), posix.dirname(wanted)];
      return links.left-- ? realPathOf(posix.resolve(from, target), links) : undefined;
    }
    if (found || posix.dirname(wanted) === wanted) return found && wanted;
    const parent = realPathOf(posix.dirname(wanted), links);
    if (parent === undefined || parent === posix.dirname(wanted)) return undefined;
    return realPathOf(posix.join(parent, posix.basename(wanted)), links);
  }
  const objectAt = (wanted: string): GitObject | undefined => objects.get(realPathOf(wanted) ?? '');

  return {
    top,
    statOf: objectAt,
    realPathOf: (wanted) => realPathOf(wanted),
    entriesOf: (wanted) => folders.get(realPathOf(wanted) ?? '') ?? [],
    bytesOf: (wanted) => contentOf(objectAt(wanted) as GitObject),
    prepare(paths) {
      prepared = contentsOf(paths.flatMap((one) => objectAt(one) ?? []));
    },
  };
}
