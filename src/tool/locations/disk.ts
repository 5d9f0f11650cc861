import { type Dirent, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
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

export const disk: FileTree = {
  statOf(path) {
    const stats = unlessItFails(() => statSync(path, { throwIfNoEntry: false }));
    return stats && { kind: kindOf(stats), size: stats.size };
  },
  realPathOf: (path) => unlessItFails(() => withSlashes(realpathSync(path))),
  entriesOf: (folder) =>
    readdirSync(folder, { withFileTypes: true }).map((entry) => ({ name: entry.name, kind: kindOf(entry) })),
  bytesOf: (path) => readFileSync(path),
};
