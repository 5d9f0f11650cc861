import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 optimises a function so early that a command of a second spends a quarter of its CPU time compiling code that
 * it will hardly run again. Flags differ between versions of V8, which complains of any that it does not know.
 */
export function tuneForShortRun(): void {
  const { node, bun, deno } = process.versions;
  if (node.startsWith('20.') && !bun && !deno) setFlagsFromString('--interrupt-budget=600000');
}
