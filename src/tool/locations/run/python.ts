import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { show } from '../../../core/text.js';
import { describeEnum } from '../../../schema/describe.js';
import type { EnumDescription } from '../../../schema/description.js';
import { fromDescription } from '../../../schema/from-description.js';
import type { Context } from '../../model/context.js';
import { fail, reasonOf } from '../../model/errors.js';
import { DEFAULT_TIMEOUT } from '../../model/options.js';
import { addEnum, emptyReading, type Reading } from '../../model/reading.js';
import { MAX_BYTES, refuseSize } from '../bytes.js';
import { SCRIPT } from './python-script.js';

type Answer = { error?: string; enums: (EnumDescription & { error?: string })[] };

const lastLine = (text: string): string => text.trim().split('\n').at(-1) as string;

async function ask(mode: 'file' | 'module', target: string, context: Context): Promise<Answer> {
  const { python = process.platform === 'win32' ? 'python' : 'python3', timeout = DEFAULT_TIMEOUT } =
    context.options;
  // -B leaves no __pycache__ in the user's folders.
  const running = promisify(execFile)(python, ['-B', '-c', SCRIPT, mode, target], {
    timeout,
    maxBuffer: MAX_BYTES,
    killSignal: 'SIGKILL',
  });
  running.child.stdin?.end();
  const { stdout } = await running.catch(({ code, killed, signal, stderr }) => {
    if (code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER') refuseSize(context);
    if (killed) fail(context, 'UNREADABLE', `Python did not finish within ${timeout / 1000} s`);
    if (typeof code === 'string')
      fail(context, 'UNREADABLE', `cannot run ${show(python)} (${code}). Install Python, or give --python`);
    return fail(
      context,
      'UNREADABLE',
      `Python stopped with ${signal ?? `status ${code}`}. ${lastLine(stderr)}`,
    );
  });
  const answer = lastLine(stdout);
  return answer.startsWith('{"e')
    ? JSON.parse(answer)
    : fail(context, 'UNREADABLE', `${show(python)} ended without an answer`);
}

async function enumsOf(mode: 'file' | 'module', target: string, context: Context): Promise<Reading> {
  const { error, enums } = await ask(mode, target, context);
  if (error) fail(context, 'UNREADABLE', `Python raised ${reasonOf(error)}`);
  const reading = emptyReading();
  for (const one of enums) {
    const facts = {
      name: one.name,
      place: { file: context.label },
      language: 'python',
      hasOneIntegerType: true,
    };
    addEnum(reading, facts, () =>
      one.error
        ? fail(context, 'BAD_CONTENT', one.error)
        : { description: describeEnum(fromDescription(one)) },
    );
  }
  return reading;
}

export function enumsOfPythonFile(path: string, context: Context): Promise<Reading> {
  return enumsOf('file', path, context);
}

export function enumsOfPythonModule(module: string, context: Context): Promise<Reading> {
  return enumsOf('module', module, context);
}
