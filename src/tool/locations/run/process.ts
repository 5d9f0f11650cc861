// Users' code runs in a process of its own, and answers through a file. So it cannot print into a result, end or
// hang the command, or decide its status.

import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { show } from '../../../core/text.js';
import type { Context } from '../../model/context.js';
import { fail } from '../../model/errors.js';
import { DEFAULT_TIMEOUT } from '../../model/options.js';
import { readBytes } from '../bytes.js';

export interface Program {
  /** The subject of messages, such as `Python`. */
  what: string;
  command: string;
  /** The program writes JSON to the file that it is told of here, and ends. */
  args(answerFile: string): string[];
  /** Written as JSON beside the answer file, with `.input` added to its name. */
  input?: unknown;
  /** What to do if the command is not there. */
  ifMissing?: string;
}

type Ending = { status: string } | { error: NodeJS.ErrnoException } | 'timeout';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const HAS_GROUPS = process.platform !== 'win32';

/** Ends the process and all that it started. */
function killGroup(child: ChildProcess): void {
  try {
    if (HAS_GROUPS && child.pid) process.kill(-child.pid, 'SIGKILL');
    else child.kill('SIGKILL');
  } catch {
    // They have all ended already.
  }
}

function endingOf(child: ChildProcess, timeout: number): Promise<Ending> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => end('timeout'), timeout);
    // A group of its own does not hear the terminal's Ctrl-C.
    function passOn(signal: NodeJS.Signals): void {
      end({ status: signal });
      if (!process.listenerCount(signal)) process.kill(process.pid, signal);
    }
    function end(ending: Ending): void {
      clearTimeout(timer);
      for (const signal of SIGNALS) process.off(signal, passOn);
      killGroup(child);
      resolve(ending);
    }
    for (const signal of SIGNALS) process.on(signal, passOn);
    child.on('error', (error) => end({ error }));
    child.on('exit', (code, signal) => end({ status: signal ?? `status ${code}` }));
  });
}

/** Runs a program, and gives its answer. What it prints is dropped, but for a last word if it gives none. */
export async function runApart<Answer>(
  { what, command, args, input, ifMissing = '' }: Program,
  context: Context,
): Promise<Answer> {
  const { timeout = DEFAULT_TIMEOUT } = context.options;
  const folder = mkdtempSync(join(tmpdir(), 'enumerant-'));
  const [answerFile, errorFile] = [join(folder, 'answer.json'), join(folder, 'stderr')];
  const stderr = openSync(errorFile, 'w');
  try {
    if (input) writeFileSync(`${answerFile}.input`, JSON.stringify(input));
    const child = spawn(command, args(answerFile), {
      stdio: ['ignore', 'ignore', stderr],
      detached: HAS_GROUPS,
    });
    const ending = await endingOf(child, timeout);
    if (ending === 'timeout')
      fail(context, 'UNREADABLE', `${what} did not finish within ${timeout / 1000} s`);
    if ('error' in ending)
      fail(context, 'UNREADABLE', `cannot run ${show(command)} (${ending.error.code}). ${ifMissing}`);
    if (existsSync(answerFile)) return JSON.parse(String(await readBytes(answerFile, context)));
    const lastLine = readFileSync(errorFile).subarray(-2000).toString().trim().split('\n').at(-1);
    return fail(
      context,
      'UNREADABLE',
      `${what} stopped with ${ending.status} before it was read. ${lastLine}`,
    );
  } finally {
    closeSync(stderr);
    rmSync(folder, { recursive: true, force: true });
  }
}
