// Prints every table, or those that are named: start-up, fresh, dense, sparse, strings, flags, define.

import { cpus } from 'node:os';
import { inFreshProcess } from './child.js';
import type { Timings } from './scenario.js';
import { printStartUp } from './start-up.js';
import { printHeadings, printRow } from './table.js';

const SIZES = [4, 60, 10_000];
const FAMILIES = { fresh: [60], dense: SIZES, sparse: SIZES, strings: SIZES, flags: [8], define: [10] };

function resultOf(times: Record<string, number> = {}): { rival: string; cell: string } {
  const { enumerant = Number.NaN, 'by hand': byHand, ...peers } = times;
  const [fastest] = Object.entries(peers).sort(([, a], [, b]) => a - b);
  const [rival, time] = fastest ?? ['plain object', byHand as number];
  const ratio = (enumerant / time).toFixed(2);
  const nanoseconds = [enumerant, fastest?.[1], byHand].flatMap((one) => one?.toFixed(1) ?? []);
  return { rival, cell: `${Number(ratio) > 1 ? `**${ratio}**` : ratio} (${nanoseconds.join(' / ')})` };
}

function printTable(family: string, sizes: number[]): void {
  const runs = sizes.map((size) => inFreshProcess<Timings>('scenario.ts', family, size));
  printHeadings([family, ...sizes.map((size) => `${size.toLocaleString('en')} members`), 'fastest peer']);
  for (const operation of Object.keys(runs[0] ?? {})) {
    const results = runs.map((run) => resultOf(run[operation]));
    const rivals = new Set(results.map(({ rival }) => rival));
    printRow([
      operation.replace(/^[^,]+/, '`$&`'),
      ...results.map(({ cell }) => cell),
      [...rivals].join(', '),
    ]);
  }
  console.log();
}

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => name !== 'start-up' && !Object.hasOwn(FAMILIES, name));
if (unknown) throw new Error(`There is no table called ${unknown}.`);

console.log(`Node ${process.version} on ${cpus()[0]?.model}.\n`);
if (!wanted.length || wanted.includes('start-up')) printStartUp();
console.log(
  "Our time over the fastest peer's, bold where we lose (nanoseconds: ours / the peer's / by hand).\n",
);
for (const [family, sizes] of Object.entries(FAMILIES))
  if (!wanted.length || wanted.includes(family)) printTable(family, sizes);
