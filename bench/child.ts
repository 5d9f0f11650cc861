import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a file of this folder in a fresh process, and parses what it prints. */
export function inFreshProcess<Result>(file: string, ...args: (string | number)[]): Result {
  const path = fileURLToPath(new URL(file, import.meta.url));
  const command = [...process.execArgv, '--expose-gc', path, ...args.map(String)];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
}
