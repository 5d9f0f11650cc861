// Ten million distinct combinations, made and dropped across turns of the event loop.

import { ok } from 'node:assert';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Flag } from '../dist/esm/index.js';

const [TOTAL, PER_TURN] = [10_000_000, 1000];

/** Collection, the clean-up callbacks, and collection of what those let go each take a turn. */
async function settledHeap(): Promise<string> {
  for (let turn = 0; turn < 5; turn++) {
    gc?.();
    await nextTurn();
  }
  return (process.memoryUsage().heapUsed / 1e6).toFixed(1);
}

const Wide = Flag(
  'Wide',
  Array.from({ length: 24 }, (_, bit) => `F${bit}`),
);
const held = Array.from({ length: 100 }, (_, at) => Wide.$from(at * 99_991));
const before = await settledHeap();
let peak = 0;
for (let bits = 0; bits < TOTAL; bits++) {
  Wide.$from(bits);
  if (bits % PER_TURN) continue;
  await nextTurn();
  peak = Math.max(peak, process.memoryUsage().heapUsed);
}
const after = await settledHeap();
ok(
  held.every((flags) => Wide.$from(flags.value) === flags),
  'A held combination was replaced.',
);
console.log(
  `Heap: ${before} MB before, ${(peak / 1e6).toFixed(0)} MB at most, ${after} MB after. The ${held.length} held combinations stayed ===.`,
);
