// Files and folders, on a disk or at a git revision. Paths are absolute, and use `/`.

import { posix, resolve, sep } from 'node:path';

export interface Entry {
  name: string;
  /** `other` is a device, a pipe or a submodule. */
  kind: 'file' | 'folder' | 'link' | 'other';
}

export interface FileTree {
  /** What is at a path once links are followed. */
  statOf(path: string): { kind: Entry['kind']; size: number } | undefined;
  /** The path without links; `undefined` if one of them loops or leads nowhere. */
  realPathOf(path: string): string | undefined;
  /** Throws if the folder cannot be listed. */
  entriesOf(folder: string): Entry[];
  /** Throws if the file cannot be read. */
  bytesOf(path: string): Buffer;
  /** A quicker way to a file that was listed, if it is small and can be read. The next call overwrites the bytes. */
  borrowBytesOf?(path: string): Buffer | undefined;
  /** Names the files that are wanted next, for a tree that is quicker to read in bulk. */
  prepare?(paths: string[]): void;
}

/** A folder in a tree, and how messages spell it. */
export interface Root {
  tree: FileTree;
  path: string;
  /** As it was typed. */
  label: string;
  /** Set if the tree is git's. */
  revision?: string | undefined;
}

export const withSlashes = (path: string): string => path.replaceAll(sep, '/');

export const absolutePath = (path: string): string => withSlashes(resolve(path));

export const isInside = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);

/** Quicker than `posix.join`, for a folder's path that is already normal. */
export const childOf = (folder: string, name: string): string =>
  folder.endsWith('/') ? folder + name : `${folder}/${name}`;

export function relativePath(folder: string, path: string): string {
  // `posix.relative` is slow enough to show in a large folder, where nearly every path is inside it.
  return path.startsWith(`${folder}/`)
    ? path.slice(folder.length + 1)
    : posix.relative(`/${folder}`, `/${path}`);
}

export function labelIn({ path: folder, label, revision }: Root, path: string): string {
  return (
    (revision === undefined ? '' : `git:${revision}:`) +
    posix.join(withSlashes(label), relativePath(folder, path))
  );
}
