import type { ReadOptions } from './options.js';

/** The files that a reader may look at: those of a disk, or of a git revision. Paths are absolute, and use `/`. */
export interface Files {
  /** Gives `undefined` if there is no such file, or if it cannot be read, which is then reported for the reader. */
  textOf(path: string): string | undefined;
  /** The file as places and messages name it. */
  labelOf(path: string): string;
}

/** What a reader of one text knows besides the text. */
export interface Context {
  /** The source as messages name it, without secrets. */
  label: string;
  /** The name for an enum that has none of its own. */
  fallbackName: string;
  options: ReadOptions;
  /** Set for a local file, which may refer to others. */
  file?: { path: string; files: Files } | undefined;
}
