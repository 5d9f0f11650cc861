// A language is a folder behind this interface, and a line in `index.ts`. It parses, and never runs anything.

import type { Files } from '../model/context.js';
import type { Reading } from '../model/reading.js';

/** What one file gives, re-exports included. */
export interface ModuleReading extends Reading {
  /** Why running the file might find enums that its text does not show, if it might. */
  leavesOpen?: string | undefined;
  /** The exports that were followed to their declarations, enums or not. */
  knownExports?: string[] | undefined;
  /** It defines enums with this library, which may have methods that only running it gives. */
  usesLibrary?: boolean | undefined;
}

export interface Language {
  /** As in `Declaration.language`. */
  name: string;
  /** In lower case, without the dot. */
  extensions: string[];
  /** Globs for what a folder leaves out by default, besides dependencies, tests and fixtures. */
  leftOut?: string[];
  /** The largest file that a folder's reading takes on. A syntax tree is many times its text, so 8 MB by default. */
  maxBytes?: number;
  /** The enums of one file never depend on which others are given, so the files may be shared among threads. */
  isPerFile?: boolean;
  /**
   * Reads all of a folder's files in this language, in sorted order. Each enum is given once, at its declaration.
   * A cheap test of each text, which must never lose an enum, comes before parsing it and before loading the parser.
   */
  readFiles(paths: string[], files: Files): Promise<Reading>;
  /** Reads a file that is named on its own, where that differs from a folder of one file. */
  readModule?(path: string, files: Files): Promise<ModuleReading>;
}
