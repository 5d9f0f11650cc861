import {
  closeSync,
  type Dirent,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from 'node:fs';
import { type Entry, type FileTree, withSlashes } from './file-tree.js';

function kindOf(entry: Dirent | Stats): Entry['kind'] {
  if (entry.isSymbolicLink()) return 'link';
  return entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : 'other';
}

function unlessItFails<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

let lent: Buffer | undefined;

/** Most of the time of `readFileSync` on a small file goes on asking its size and finding room for it. */
function borrowBytesOf(path: string): Buffer | undefined {
  lent ??= Buffer.allocUnsafeSlow(2 ** 19);
  const file = openSync(path, 'r');
  try {
    for (let length = 0; length < lent.length; ) {
      const count = readSync(file, lent, length, lent.length - length, null);
      if (!count) return lent.subarray(0, length);
      length += count;
    }
    return undefined;
  } finally {
    closeSync(file);
  }
}

export const disk: FileTree = {
  statOf(path) {
    const stats = unlessItFails(() => statSync(path, { throwIfNoEntry: false }));
    return stats && { kind: kindOf(stats), size: stats.size };
  },
  realPathOf: (path) => unlessItFails(() => withSlashes(realpathSync(path))),
  entriesOf: (folder) =>
    readdirSync(folder, { withFileTypes: true }).map((entry) => ({ name: entry.name, kind: kindOf(entry) })),
  bytesOf: (path) => readFileSync(path),
  borrowBytesOf: (path) => unlessItFails(() => borrowBytesOf(path)),
};
