import { spawnSync } from 'node:child_process';

/** Runs the compiler, and ends the build if it fails. */
export function tsc(...args: string[]): void {
  // By path, because two versions of TypeScript are installed and either may own the `tsc` link.
  const { status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', ...args], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(1);
}
