import { setFlagsFromString } from 'node:v8';

/**
 * Left to itself, Node 20 spends a quarter of a short run's CPU time optimising code that will hardly run again, and
 * lets a heap grow to four times what is in use. Flags differ between versions of V8, which complains of unknown ones.
 */
export function tuneForShortRun(): void {
  const { node, bun, deno } = process.versions;
  if (node.startsWith('20.') && !bun && !deno)
    setFlagsFromString('--interrupt-budget=600000 --heap-growing-percent=40');
}
