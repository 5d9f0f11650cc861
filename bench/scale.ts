// The time and memory that defining an enum takes, as it grows tenfold.

import { continuous, IntEnum, StrEnum, unique } from '../dist/esm/index.js';
import { inFreshProcess } from './child.js';
import { printHeadings, printRow } from './table.js';

interface Cost {
  ms: number;
  mb: number;
}

function heap(): number {
  gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

function costOf(kind: string, size: number): Cost {
  const names: string[] = JSON.parse(JSON.stringify(Array.from({ length: size }, (_, at) => `MEMBER_${at}`)));
  const [before, began] = [heap(), performance.now()];
  const made =
    kind === 'StrEnum' ? StrEnum('E', names) : IntEnum('E', names, { verify: [unique, continuous] });
  const cost = { ms: performance.now() - began, mb: heap() - before };
  if (made.$size !== names.length) throw new Error('Members are missing.');
  return cost;
}

function medianCost(kind: string, size: number): Cost {
  const runs = Array.from({ length: 5 }, () => inFreshProcess<Cost>('scale.ts', kind, size));
  return runs.sort((a, b) => a.ms - b.ms)[2] as Cost;
}

const [kind, size] = process.argv.slice(2);
if (kind) console.log(JSON.stringify(costOf(kind, Number(size))));
else {
  printHeadings(['kind', '100,000 members', '1,000,000 members', 'time ratio', 'memory ratio']);
  for (const name of ['IntEnum', 'StrEnum']) {
    const [small, large] = [medianCost(name, 1e5), medianCost(name, 1e6)];
    const costs = [small, large].map(({ ms, mb }) => `${ms.toFixed(0)} ms, ${mb.toFixed(0)} MB`);
    printRow([name, ...costs, (large.ms / small.ms).toFixed(1), (large.mb / small.mb).toFixed(1)]);
  }
}
