import { randomUUID } from 'node:crypto';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UsageError } from './io.js';

export function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : resolve(path);
}

/** Replaces a file in one step, so that a failure or a reader never meets half of it. */
export function writeAtomically(path: string, text: string): void {
  const target = realPath(path);
  const temporary = join(dirname(target), `.enumerant-${randomUUID()}`);
  try {
    const existing = statSync(target, { throwIfNoEntry: false });
    // Renaming over a device such as /dev/null would replace it.
    if (existing && !existing.isFile()) throw new Error('it is not a regular file');
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(temporary, text, { flag: 'wx', flush: true });
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, target);
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw new UsageError(`${path}: cannot write it: ${(error as Error).message.split(',')[0]}.`);
  }
}
