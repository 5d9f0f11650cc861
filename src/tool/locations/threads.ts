// Shares the reading of a large folder among threads. Each pays for loading and warming the parsers that it uses,
// so this thread starts at the first language and the others at the last.

import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { distPath } from '../model/dist-path.js';
import type { Root } from './file-tree.js';
import { doJobs, filesOpened, type Job, jobsFor, type Tally, tallyFor } from './jobs.js';
import type { LocalReading } from './open-files.js';

/** Fewer files than this are read before another thread would have started. */
const FILES_FOR_A_THREAD = 400;
/** Each keeps some 80 MB. */
const MAX_HELPERS = 2;

export type OnProgress = (done: number, total: number) => void;

/** What a helper thread is given. It opens the tree for itself. */
export interface Assignment {
  root: Omit<Root, 'tree'>;
  jobs: Job[];
  tally: Tally;
}

type Done = [number, LocalReading][];

function startHelper(workerData: Assignment): { worker: Worker; done: Promise<Done> } {
  const worker = new Worker(distPath('esm/reader-thread.js'), { workerData, execArgv: [] });
  // Whatever a thread fails to hand back is read again by this one, which then meets any error itself.
  const done = new Promise<Done>((resolve) =>
    worker
      .once('message', resolve)
      .once('error', () => resolve([]))
      .once('exit', () => resolve([])),
  );
  return { worker, done };
}

/** The readings come in the same order however the work was shared. */
export async function readInThreads(
  paths: string[],
  root: Root,
  onProgress?: OnProgress,
): Promise<LocalReading[]> {
  const jobs = jobsFor(paths);
  const [tally, all] = [tallyFor(jobs), [...jobs.keys()]];
  const count = Math.min(
    MAX_HELPERS,
    availableParallelism() - 1,
    jobs.length - 1,
    Math.floor(paths.length / FILES_FOR_A_THREAD),
  );
  const { tree: _, ...place } = root;
  const helpers = Array.from({ length: Math.max(0, count) }, () => startHelper({ root: place, jobs, tally }));
  const report = (): void => onProgress?.(Math.min(filesOpened(tally), paths.length), paths.length);
  const timer = setInterval(report, 100);
  try {
    const readings = new Map(await doJobs(all, jobs, root, tally, report));
    for (const { done } of helpers)
      if (readings.size < jobs.length) for (const [at, reading] of await done) readings.set(at, reading);
    for (const [at, reading] of await doJobs(
      all.filter((one) => !readings.has(one)),
      jobs,
      root,
      tallyFor(jobs),
    ))
      readings.set(at, reading);
    return all.map((at) => readings.get(at) as LocalReading);
  } finally {
    clearInterval(timer);
    for (const { worker } of helpers) void worker.terminate();
  }
}
