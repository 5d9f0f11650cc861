// The two ways to run a file: the command's, apart from itself, and that of `loadEnums`, which keeps live enums.

import type { AnyEnum } from '../../../types/enum.js';
import type { ModuleReading } from '../../languages/language.js';
import type { Context } from '../../model/context.js';
import { distPath } from '../../model/dist-path.js';
import { fail } from '../../model/errors.js';
import type { LocalReading } from '../open-files.js';
import { importEnums, type ModuleJob } from './module.js';
import { runApart } from './process.js';
import { enumsOfPythonFile } from './python.js';

export interface RunReading extends LocalReading {
  /** A module's own enums, methods and all, by name. */
  live?: Map<string, AnyEnum> | undefined;
}

/** Runs a parsed file if there is cause to, and throws an `EnumSourceError` if that fails. */
export type Runner = (
  file: { path: string; language: { name: string } },
  parsed: ModuleReading & LocalReading,
  context: Context,
) => Promise<RunReading> | undefined;

function jobFor(
  path: string,
  { unread, knownExports = [], filesRead = [] }: ModuleReading & LocalReading,
  { label, fallbackName }: Context,
): ModuleJob {
  return {
    path,
    label,
    fallbackName,
    knownExports,
    filesRead,
    declared: unread.flatMap(({ name }) => name ?? []),
  };
}

async function importApart(job: ModuleJob, context: Context): Promise<RunReading> {
  const args = (answerFile: string): string[] => [distPath('esm/run-module.js'), answerFile];
  const answer = await runApart<RunReading & { failure?: string }>(
    { what: 'the module', command: process.execPath, args, input: job },
    context,
  );
  return answer.failure ? fail(context, 'UNREADABLE', answer.failure) : answer;
}

export const runOutsideThisProcess: Runner = ({ path, language }, parsed, context) => {
  if (!parsed.leavesOpen) return undefined;
  return language.name === 'python'
    ? enumsOfPythonFile(path, context)
    : importApart(jobFor(path, parsed, context), context);
};

export const runForLiveEnums: Runner = (file, parsed, context) =>
  file.language.name !== 'python' && (parsed.leavesOpen || parsed.usesLibrary)
    ? importEnums(jobFor(file.path, parsed, context))
    : runOutsideThisProcess(file, parsed, context);
