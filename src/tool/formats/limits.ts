// Bounds that turn a file which would exhaust the process into an error, and do so early.

import { getHeapStatistics } from 'node:v8';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';

export const MAX_DEPTH = 200;
/** The most members that an enum can have, and so the most that one list, map or table may hold. */
export const MAX_ENTRIES = 1_000_000;

const MEGABYTE = 2 ** 20;
/** Not every runtime reports its heap, and any can be expected to give this much. */
const LEAST_HEAP = 1024 * MEGABYTE;
/** The rest of the heap is for the text, and for what is made of the enums. */
const SHARE = 0.65;

export function checkDepth(depth: number, context: Context, line?: number): void {
  if (depth > MAX_DEPTH) fail(context, 'TOO_LARGE', `it is nested more than ${MAX_DEPTH} levels deep`, line);
}

export function checkEntries(count: number, context: Context, line?: number): void {
  if (count > MAX_ENTRIES)
    fail(context, 'TOO_LARGE', 'it has a list, a map or a table of over 1,000,000 entries', line);
}

/** Gives a function to call with the bytes that each next step is expected to take. It fails before the heap does. */
export function memoryBudget(context: Context): (bytes: number) => void {
  let [spent, heap] = [0, LEAST_HEAP];
  return (bytes) => {
    spent += bytes;
    if (spent < heap * SHARE) return;
    heap = Math.max(heap, getHeapStatistics().heap_size_limit);
    if (spent < heap * SHARE) return;
    const advice = "Split it, or raise Node's --max-old-space-size";
    fail(context, 'TOO_LARGE', `it is too large for ${Math.round(heap / MEGABYTE)} MB of memory. ${advice}`);
  };
}
