// Reading a folder's files as jobs, which several threads can share.

import { languages } from '../languages/index.js';
import type { Language } from '../languages/language.js';
import { groupBy } from '../model/group-by.js';
import type { Root } from './file-tree.js';
import { type LocalReading, openFiles } from './open-files.js';

const MAX_CODE_BYTES = 8 * 2 ** 20;
const FILES_IN_A_JOB = 250;

/** Files of one language, by its place in the list. */
export interface Job {
  language: number;
  paths: string[];
}

/** What the threads share: a mark for each job that one has taken, and last, the count of files opened. */
export type Tally = Int32Array;

const byExtension = new Map(
  languages.flatMap((one) => one.extensions.map((extension) => [extension, one] as const)),
);

export const languageOf = (path: string): Language | undefined =>
  byExtension.get(path.slice(path.lastIndexOf('.') + 1).toLowerCase());

export function jobsFor(paths: string[]): Job[] {
  const byLanguage = groupBy(paths, languageOf);
  return languages.flatMap((one, language) => {
    const own = byLanguage.get(one) ?? [];
    const size = one.isPerFile ? FILES_IN_A_JOB : own.length;
    return Array.from({ length: own.length && Math.ceil(own.length / size) }, (_, at) => ({
      language,
      paths: own.slice(at * size, (at + 1) * size),
    }));
  });
}

/**
 * The order in which the main thread takes jobs, and the reverse of a helper's. First come the languages whose
 * files cannot be shared, led by Python, since the run cannot end before the longest of those does.
 */
export function orderOf(jobs: Job[]): number[] {
  const isShared = (at: number): unknown => languages[(jobs[at] as Job).language]?.isPerFile;
  const all = [...jobs.keys()];
  return [...all.filter((at) => !isShared(at)), ...all.filter(isShared).reverse()];
}

export const tallyFor = (jobs: Job[]): Tally => new Int32Array(new SharedArrayBuffer(4 * (jobs.length + 1)));

export const filesOpened = (tally: Tally): number => Atomics.load(tally, tally.length - 1);

/** Does the jobs that no other thread has taken, in this order, and gives each reading with its job's number. */
export async function doJobs(
  order: number[],
  jobs: Job[],
  root: Root,
  tally: Tally,
  onOpen?: () => void,
): Promise<[number, LocalReading][]> {
  const done: [number, LocalReading][] = [];
  for (const at of order) {
    if (Atomics.exchange(tally, at, 1)) continue;
    const { language, paths } = jobs[at] as Job;
    const { maxBytes = MAX_CODE_BYTES, readFiles } = languages[language] as Language;
    const files = openFiles(root, maxBytes, new Set(paths), () => {
      Atomics.add(tally, tally.length - 1, 1);
      onOpen?.();
    });
    root.tree.prepare?.(paths.filter((path) => (root.tree.statOf(path)?.size ?? 0) <= maxBytes));
    done.push([at, files.complete(await readFiles(paths, files))]);
  }
  return done;
}
