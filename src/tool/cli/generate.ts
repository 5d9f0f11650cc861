import { existsSync, readFileSync } from 'node:fs';
import type { DescriptionFile } from '../../schema/description.js';
import { FORMAT } from '../../schema/tags.js';
import { continueFrom, withTheRest } from '../changes/baseline.js';
import { readBaselineFile } from '../locations/baseline-file.js';
import { type Declaration, writableDescription } from '../model/declaration.js';
import type { LoadOptions } from '../model/options.js';
import { type TargetName, targetFor, targets } from '../targets/index.js';
import { headerFor, substanceOf } from './header.js';
import { readInputs } from './inputs.js';
import { DIFFERENT, FINE, type Outcome, UsageError } from './io.js';
import { realPath, writeAtomically } from './write-file.js';

interface GenerateOptions extends LoadOptions {
  to?: TargetName;
  output?: string;
  check?: boolean;
  baseline?: string;
}

const isSameFile = (a: string | undefined, b: string | undefined): boolean =>
  !!a && !!b && realPath(a) === realPath(b);

function checkUsage(sources: string[], { output, check, baseline, to }: GenerateOptions): void {
  if (check && !output) throw new UsageError('--check needs -o, the file to check.');
  if (sources.some((source) => isSameFile(source, output)))
    throw new UsageError(`${output} is a source, and would be overwritten.`);
  if (isSameFile(baseline, output) && (to ?? targetFor(output)) !== 'json')
    throw new UsageError(`${output} is the baseline, so it must be written with --to json.`);
}

function deliver(write: (isBare: boolean) => string, { output, check }: GenerateOptions): Outcome {
  const text = write(false);
  if (!output) return { status: FINE, output: text };
  if (!check) {
    writeAtomically(output, text);
    return { status: FINE };
  }
  if (!existsSync(output))
    return { status: DIFFERENT, messages: [`${output} does not exist. Run the command without --check.`] };
  const existing = substanceOf(readFileSync(output, 'utf8'));
  if (existing === substanceOf(text) || existing === substanceOf(write(true))) return { status: FINE };
  return { status: DIFFERENT, messages: [`${output} is stale. Run the command without --check.`] };
}

export async function generate(sources: string[], options: GenerateOptions): Promise<Outcome> {
  checkUsage(sources, options);
  const { baseline, output } = options;
  const { declarations: found, isPartial } = await readInputs(sources, options);
  const write = (content: Omit<DescriptionFile, 'format'>): Outcome =>
    deliver(
      (isBare) =>
        targets[options.to ?? targetFor(output)].write({
          format: FORMAT,
          ...content,
          isBare,
          comment: headerFor(sources, options),
        }),
      options,
    );
  if (!baseline) return write({ enums: found.map(writableDescription) });

  const isOutput = isSameFile(baseline, output);
  const earlier: DescriptionFile =
    isOutput && !existsSync(baseline) ? { format: FORMAT, enums: [] } : await readBaselineFile(baseline);
  // --enum updates one enum of a lock file, and must not retire the rest.
  const all = isOutput && isPartial ? withTheRest(earlier, found[0] as Declaration) : found;
  const { conflicts, unrecorded, ...content } = continueFrom(earlier, all);
  if (conflicts.length)
    return {
      status: DIFFERENT,
      messages: [...conflicts, 'Nothing was written. Use a number that was never used.'],
    };
  const outcome = write(content);
  const reminder = `${baseline} lacks the numbers of new members. Record them by generating with -o ${baseline} too.`;
  return unrecorded && !isOutput
    ? { ...outcome, messages: [...(outcome.messages ?? []), reminder] }
    : outcome;
}
