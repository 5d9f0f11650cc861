import { isAbsolute, relative, resolve, sep } from 'node:path';
import { describeEnum } from '../../../schema/describe.js';
import type { EnumDescription } from '../../../schema/description.js';
import { fromDescription } from '../../../schema/from-description.js';
import type { Context } from '../../model/context.js';
import { fail, reasonOf } from '../../model/errors.js';
import { addEnum, emptyReading, type Reading, Unknowable } from '../../model/reading.js';
import { runApart } from './process.js';
import { SCRIPT } from './python-script.js';

/** With the absolute paths of all that Python imported. */
export type PythonReading = Reading & { filesRead: string[] };

interface ImportedEnum {
  /** Its holders' names, and then its own. */
  names: string[];
  file: string | null;
  line: number | null;
  description?: EnumDescription;
  error?: string;
}

interface Answer {
  /** What the import raised. The rest is then left out. */
  error?: string;
  enums: ImportedEnum[];
  files: string[];
}

/** Relative to the working folder, for a file within it. */
function labelOf(file: string): string {
  const path = relative('.', file);
  return (path.startsWith(`..${sep}`) || isAbsolute(path) ? file : path).replaceAll(sep, '/');
}

async function enumsOf(mode: 'file' | 'module', target: string, context: Context): Promise<PythonReading> {
  const { error, enums, files } = await runApart<Answer>(
    {
      what: 'Python',
      command: context.options.python ?? (process.platform === 'win32' ? 'python' : 'python3'),
      // -B leaves no __pycache__ in the user's folders.
      args: (answerFile) => ['-B', '-c', SCRIPT, mode, target, answerFile],
      ifMissing: 'Install Python, or give --python',
    },
    context,
  );
  if (error) fail(context, 'UNREADABLE', `Python raised ${reasonOf(error)}`);
  const reading = emptyReading();
  for (const { names, file, line, description, error: problem } of enums) {
    const isTarget = !file || (mode === 'file' && file === resolve(target));
    const facts = {
      name: description?.name ?? names.join(''),
      ...(names.length > 1 && { localName: names.at(-1) }),
      place: { file: isTarget ? context.label : labelOf(file), line: line ?? undefined },
      language: 'python',
      hasOneIntegerType: true,
    };
    addEnum(reading, facts, () => {
      if (!description) throw new Unknowable(reasonOf(problem).replace(/\.$/, ''));
      return { description: describeEnum(fromDescription(description)) };
    });
  }
  return { ...reading, filesRead: files.map((file) => resolve(file)) };
}

export function enumsOfPythonFile(path: string, context: Context): Promise<PythonReading> {
  return enumsOf('file', path, context);
}

export function enumsOfPythonModule(module: string, context: Context): Promise<PythonReading> {
  return enumsOf('module', module, context);
}
