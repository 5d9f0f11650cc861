// A thread that helps to read a large folder.

import { parentPort, workerData } from 'node:worker_threads';
import { disk } from './disk.js';
import { revisionAround } from './git.js';
import { doJobs, orderOf } from './jobs.js';
import type { Assignment, Place } from './threads.js';

const root = workerData as Place;
const tree = root.revision === undefined ? disk : revisionAround(root.path, root.revision, root.label);
parentPort?.once('message', async ({ jobs, tally }: Assignment) => {
  parentPort?.postMessage(await doJobs(orderOf(jobs).reverse(), jobs, { ...root, tree }, tally));
});
