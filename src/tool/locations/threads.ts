// Shares the reading of a large folder among threads. Each pays for loading and warming the parsers that it uses,
// so this thread and the others start at opposite ends of the work.

import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { distPath } from '../model/dist-path.js';
import type { Root } from './file-tree.js';
import { doJobs, filesOpened, type Job, jobsFor, orderOf, type Tally, tallyFor } from './jobs.js';
import type { LocalReading } from './open-files.js';

/** Fewer files than this are read before another thread would have started. */
const FILES_FOR_A_THREAD = 400;
/** Each keeps some 80 MB. */
const MAX_HELPERS = 2;

export type OnProgress = (done: number, total: number) => void;

/** What a helper thread is started with. It opens the tree for itself. */
export type Place = Omit<Root, 'tree'>;

/** What it is sent once the files are known. */
export interface Assignment {
  jobs: Job[];
  tally: Tally;
}

export interface Threads {
  /** Starts the helpers that this many files are worth, so that they load while the rest are listed. */
  expect(fileCount: number): void;
  /** Reads once, and ends the helpers. The readings come in the same order however the work was shared. */
  read(paths: string[], onProgress?: OnProgress): Promise<LocalReading[]>;
}

type Done = [number, LocalReading][];

function startHelper(workerData: Place): { worker: Worker; done: Promise<Done> } {
  const worker = new Worker(distPath('esm/reader-thread.js'), { workerData, execArgv: [] });
  // Whatever a thread fails to hand back is read again by this one, which then meets any error itself.
  const done = new Promise<Done>((resolve) =>
    worker
      .once('message', resolve)
      .once('error', () => resolve([]))
      .once('exit', () => resolve([])),
  );
  // If the listing fails, no work comes, and the thread must not keep the process alive.
  worker.unref();
  return { worker, done };
}

export function threadsFor(root: Root): Threads {
  const { tree: _, ...place } = root;
  const limit = Math.min(MAX_HELPERS, availableParallelism() - 1);
  const helpers: ReturnType<typeof startHelper>[] = [];

  function expect(fileCount: number): void {
    while (helpers.length < Math.min(limit, Math.floor(fileCount / FILES_FOR_A_THREAD)))
      helpers.push(startHelper(place));
  }

  async function read(paths: string[], onProgress?: OnProgress): Promise<LocalReading[]> {
    const jobs = jobsFor(paths);
    const [tally, all] = [tallyFor(jobs), [...jobs.keys()]];
    if (jobs.length > 1) expect(paths.length);
    for (const { worker } of helpers) worker.postMessage({ jobs, tally } satisfies Assignment);
    const report = (): void => onProgress?.(Math.min(filesOpened(tally), paths.length), paths.length);
    // This also keeps the process alive while it waits for a helper.
    const timer = setInterval(report, 100);
    try {
      const readings = new Map(await doJobs(orderOf(jobs), jobs, root, tally, report));
      for (const { done } of helpers)
        if (readings.size < jobs.length) for (const [at, reading] of await done) readings.set(at, reading);
      const left = all.filter((one) => !readings.has(one));
      for (const [at, reading] of await doJobs(left, jobs, root, tallyFor(jobs))) readings.set(at, reading);
      return all.map((at) => readings.get(at) as LocalReading);
    } finally {
      clearInterval(timer);
      for (const { worker } of helpers) void worker.terminate();
    }
  }

  return { expect, read };
}
