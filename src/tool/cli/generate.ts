import { existsSync, readFileSync, statSync } from 'node:fs';
import type { DescriptionFile } from '../../schema/description.js';
import { type Continued, continueFrom } from '../changes/baseline.js';
import { withChosenKind } from '../changes/numbering.js';
import { departedFrom, type Lock } from '../formats/description-file.js';
import { readBaselineFile } from '../locations/baseline-file.js';
import { STANDARD_INPUT } from '../locations/context.js';
import type { ReadOptions } from '../model/options.js';
import { contentsOf } from '../targets/contents.js';
import { type TargetName, targetFor, targets } from '../targets/index.js';
import { headerFor } from './header.js';
import { type Inputs, readInputs } from './inputs.js';
import { DIFFERENT, FINE, type Outcome, UsageError } from './io.js';
import { type Generated, isUpToDate, needsDocumentedMark } from './staleness.js';
import { isStandardOutput, refuseFolder, sameFileAs, writeOutput } from './write-file.js';

interface GenerateOptions extends ReadOptions {
  to?: TargetName;
  output?: string;
  check?: boolean;
  baseline?: string;
}

/** Where the result goes, and as what. */
interface Destination {
  /** Left out for standard output. */
  path: string | undefined;
  target: TargetName;
  isBaseline: boolean;
}

function destinationOf({ output, check, baseline, to }: GenerateOptions): Destination {
  const path = output && !isStandardOutput(output) ? output : undefined;
  if (path) refuseFolder(path);
  else if (check) throw new UsageError('--check needs -o, the file to check.');
  const [target, isBaseline] = [to ?? targetFor(output), !!path && !!baseline && sameFileAs(path)(baseline)];
  if (isBaseline && target !== 'json')
    throw new UsageError(`${output} is the baseline, so it must be written with --to json.`);
  return { path, target, isBaseline };
}

function refuseOverwriting(files: string[], { path }: Destination): void {
  const paths = files.map((file) => (file === STANDARD_INPUT ? '/dev/stdin' : file));
  if (path && paths.some(sameFileAs(path)))
    throw new UsageError(`${path} is a source, and would be overwritten.`);
}

async function openBaseline(
  options: GenerateOptions,
  { isBaseline }: Destination,
): Promise<Lock | undefined> {
  if (!options.baseline) return undefined;
  const isFirstRun = isBaseline && !existsSync(options.baseline);
  return isFirstRun ? { declarations: [], departed: [] } : readBaselineFile(options.baseline, options);
}

function lockToWrite(
  inputs: Inputs,
  baseline: Lock | undefined,
  { start, kind }: GenerateOptions,
  { isBaseline }: Destination,
): Continued {
  const { isPartial, skipped } = inputs;
  const declarations = kind ? inputs.declarations.map(withChosenKind) : inputs.declarations;
  if (baseline)
    return continueFrom(baseline, declarations, { start, isPartial, skipped, isOutput: isBaseline });
  const departed = isPartial ? [] : departedFrom(declarations);
  return { declarations, departed, conflicts: [], hasUnrecorded: false };
}

/** Whether the file that is about to be replaced remembers more retired values than the new one will. */
function forgetsRetired({ retired = [] }: DescriptionFile, { path, target }: Destination): boolean {
  if (!path || target !== 'json') return false;
  try {
    return statSync(path).isFile() && JSON.parse(readFileSync(path, 'utf8')).retired.length > retired.length;
  } catch {
    return false;
  }
}

function deliver(generated: Generated, { path, target }: Destination, check = false): Outcome {
  if (path && check) {
    const exists = existsSync(path);
    if (exists && isUpToDate(readFileSync(path, 'utf8'), generated)) return { status: FINE };
    const problem = exists ? 'is stale' : 'does not exist';
    return { status: DIFFERENT, messages: [`${path} ${problem}. Run the command without --check.`] };
  }
  const text = targets[target].write(generated.file);
  if (!path) return { status: FINE, output: text };
  writeOutput(path, text);
  return { status: FINE };
}

export async function generate(sources: string[], options: GenerateOptions): Promise<Outcome> {
  const destination = destinationOf(options);
  refuseOverwriting(sources, destination);
  const earlier = await openBaseline(options, destination);
  const inputs = await readInputs(sources, options, {
    locked: earlier?.declarations ?? [],
    isReplaced: destination.isBaseline,
  });
  refuseOverwriting(inputs.filesRead, destination);
  const { conflicts, hasUnrecorded, ...lock } = lockToWrite(inputs, earlier, options, destination);
  if (conflicts.length) return { status: DIFFERENT, messages: [...conflicts, 'Nothing was written.'] };

  const [{ baseline, check }, { target }, { declarations }] = [options, destination, lock];
  const comment = headerFor(sources, options, needsDocumentedMark(target, declarations));
  const file = { ...contentsOf(lock), comment };
  if (!baseline && !check && forgetsRetired(file, destination))
    options.warn?.(
      `${options.output} held retired values, which may now be given out again. To keep them, restore it and give --baseline ${options.output}.`,
    );
  const outcome = deliver({ target, file, declarations, hasBaseline: !!baseline }, destination, check);
  if (!hasUnrecorded || destination.isBaseline) return outcome;
  const reminder = `${baseline} lacks the numbers of new members. Record them by generating with -o ${baseline} too.`;
  return { ...outcome, messages: [...(outcome.messages ?? []), reminder] };
}
