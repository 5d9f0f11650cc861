import { cpus } from 'node:os';
import { inFreshProcess } from './child.js';
import type { Timings } from './scenario.js';

/** The most that our time may be of the rival's. */
function targetFor(operation: string, family: string): number {
  if (operation === 'E.RED') return 1.1;
  if (operation.startsWith('Flag ')) return 0.5;
  const isOnDenseValues = family === 'dense' && !['$fromName', 'validate'].includes(operation);
  return isOnDenseValues || operation === 'IntFlag.$hasAll' ? 0.7 : 1;
}

const scenarios = [
  ...['dense', 'sparse', 'strings'].flatMap((family) =>
    [4, 60, 10_000].map((size) => [family, size] as const),
  ),
  ['flags', 8] as const,
  ['define', 10] as const,
].filter(([family]) => process.argv.length < 3 || process.argv.includes(family));

console.log(`Node ${process.version} on ${cpus()[0]?.model}. Nanoseconds for one call.\n`);
console.log('| values | size | operation | enumerant | by hand | fastest peer | ratio | target |');
console.log('| --- | --- | --- | --- | --- | --- | --- | --- |');
for (const [family, size] of scenarios) {
  for (const [operation, times] of Object.entries(inFreshProcess<Timings>('scenario.ts', family, size))) {
    const { enumerant = Number.NaN, 'by hand': byHand, ...peers } = times;
    const [rival, time] = Object.entries(peers).sort(([, a], [, b]) => a - b)[0] ?? [
      'plain object',
      byHand as number,
    ];
    const [ratio, target] = [enumerant / time, targetFor(operation, family)];
    const cells = [
      family,
      size,
      `\`${operation}\``,
      enumerant.toFixed(1),
      byHand?.toFixed(1) ?? '',
      `${time.toFixed(1)} ${rival}`,
      ratio.toFixed(2),
    ];
    console.log(`| ${cells.join(' | ')} | ${target}${ratio > target ? ' **missed**' : ''} |`);
  }
}
