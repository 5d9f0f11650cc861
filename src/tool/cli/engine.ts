import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  // Left to itself, V8 spends a quarter of the CPU time optimising code that will hardly run again,
  '--interrupt-budget=600000',
  // keeps the process from ending until it has optimised the parsers' largest functions,
  '--no-wasm-tier-up --no-wasm-dynamic-tiering',
  // waits at each collection for cores that the reading threads have,
  '--no-parallel-scavenge',
  // and lets a heap grow to four times what is in use.
  '--heap-growing-percent=40',
];

/** Only on Node 20: flags differ between versions of V8, which complains of unknown ones. */
export function tuneForShortRun(): void {
  const { node, bun, deno } = process.versions;
  if (node.startsWith('20.') && !bun && !deno) setFlagsFromString(FLAGS.join(' '));
}
