import { cpus } from 'node:os';
import { inFreshProcess } from './child.js';
import type { Timings } from './scenario.js';
import { printHeadings, printRow } from './table.js';

/** The most that our time may be of the rival's. */
function targetFor(operation: string, family: string): number {
  if (operation === 'E.RED') return 1.1;
  if (operation.startsWith('Flag ')) return 0.5;
  const isOnDenseValues = family === 'dense' && !['$fromName', 'validate'].includes(operation);
  return isOnDenseValues || operation === 'IntFlag.$hasAll' ? 0.7 : 1;
}

const SIZES = [4, 60, 10_000];

function resultOf(times: Record<string, number> = {}, target: number): { rival: string; cell: string } {
  const { enumerant = Number.NaN, 'by hand': byHand, ...peers } = times;
  const [fastest] = Object.entries(peers).sort(([, a], [, b]) => a - b);
  const [rival, time] = fastest ?? ['plain object', byHand as number];
  const ratio = (enumerant / time).toFixed(2);
  const nanoseconds = [enumerant, fastest?.[1], byHand].flatMap((one) => one?.toFixed(1) ?? []);
  return { rival, cell: `${Number(ratio) > target ? `**${ratio}**` : ratio} (${nanoseconds.join(' / ')})` };
}

function printTable(family: string, sizes: number[]): void {
  const runs = sizes.map((size) => inFreshProcess<Timings>('scenario.ts', family, size));
  printHeadings([
    family,
    'target',
    ...sizes.map((size) => `${size.toLocaleString('en')} members`),
    'fastest peer',
  ]);
  for (const operation of Object.keys(runs[0] ?? {})) {
    const target = targetFor(operation, family);
    const results = runs.map((run) => resultOf(run[operation], target));
    const rivals = new Set(results.map(({ rival }) => rival));
    printRow([
      operation.replace(/^[^,]+/, '`$&`'),
      target,
      ...results.map(({ cell }) => cell),
      [...rivals].join(', '),
    ]);
  }
  console.log();
}

console.log(`Node ${process.version} on ${cpus()[0]?.model}.`);
console.log(
  "Our time over the fastest peer's, bold past the target (nanoseconds: ours / the peer's / by hand).\n",
);
const wanted = process.argv.slice(2);
for (const [family, sizes] of Object.entries({
  dense: SIZES,
  sparse: SIZES,
  strings: SIZES,
  flags: [8],
  define: [10],
})) {
  if (!wanted.length || wanted.includes(family)) printTable(family, sizes);
}
