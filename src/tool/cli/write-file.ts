import { randomUUID } from 'node:crypto';
import {
  type BigIntStats,
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { UsageError } from './io.js';

/** These name a file that is already open, which a shell may be appending to. */
const OPEN_FILE = /^\/(dev\/std(out|err)|(dev|proc\/\w+)\/fd\/\d+)$/;
const STANDARD_OUTPUT = new RegExp(`^/(dev/stdout|(dev|proc/${process.pid})/fd/1)$`);

/** As many as Linux follows. */
const MAX_LINKS = 40;

/** Where a path leads through its links, even if nothing is there yet. */
function destinationOf(path: string): string {
  let current = path;
  for (let links = 0; links < MAX_LINKS; links++) {
    if (!existsSync(dirname(current))) return resolve(current);
    const folder = realpathSync.native(dirname(current));
    current = join(folder, basename(current));
    if (OPEN_FILE.test(current) || !statOf(current, lstatSync)?.isSymbolicLink()) return current;
    const link = readlinkSync(current);
    current = isAbsolute(link) ? link : folder + sep + link;
  }
  throw new UsageError(`${path}: it leads through too many links.`);
}

/** Nothing for a path that cannot be looked at; the write itself says why. */
function statOf(path: string, stat = statSync): BigIntStats | undefined {
  try {
    return stat(path, { bigint: true });
  } catch {
    return undefined;
  }
}

export const isStandardOutput = (path: string): boolean =>
  path === '-' || STANDARD_OUTPUT.test(destinationOf(path));

/** A test for other paths to one file, be they links, hard links or another letter case. */
export function sameFileAs(path: string): (other: string) => boolean {
  const file = statOf(path);
  if (!file?.ino) return (other) => resolve(other) === resolve(path);
  return (other) => {
    const { dev, ino } = statOf(other) ?? {};
    return file.isFile() && dev === file.dev && ino === file.ino;
  };
}

export function refuseFolder(path: string): void {
  if (/[/\\]\.{0,2}$/.test(path) || statOf(path)?.isDirectory())
    throw new UsageError(`${path} is a folder, not a regular file. Give -o the name of a file.`);
}

/** Replaces a file in one step, so that a failure or a reader never meets half of it. */
function replaceFile(target: string, text: string, mode: bigint | undefined): void {
  const temporary = join(dirname(target), `.enumerant-${randomUUID()}`);
  try {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(temporary, text, { flag: 'wx', flush: true });
    if (mode !== undefined) chmodSync(temporary, Number(mode));
    renameSync(temporary, target);
  } finally {
    if (existsSync(temporary)) rmSync(temporary);
  }
}

export function writeOutput(path: string, text: string): void {
  const target = destinationOf(path);
  const existing = statOf(target);
  try {
    // Renaming over a device or a pipe would replace it.
    if (OPEN_FILE.test(target) || (existing && !existing.isFile()))
      writeFileSync(target, text, { flag: 'a' });
    else replaceFile(target, text, existing?.mode);
  } catch (error) {
    throw new UsageError(`${path}: cannot write it: ${(error as Error).message.split(',')[0]}.`);
  }
}
