import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs Node with a cap on its heap and its time, and parses what it prints. */
export function runCapped<Result>(args: string[]): Result {
  const command = ['--max-old-space-size=1024', '--expose-gc', ...args];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8', timeout: 120_000 }));
}

/** Runs a file of this folder in a fresh process. */
export function inFreshProcess<Result>(file: string, ...args: (string | number)[]): Result {
  const path = fileURLToPath(new URL(file, import.meta.url));
  return runCapped(['--import', 'tsx', path, ...args.map(String)]);
}
