import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { clip } from '../../core/text.js';
import { withAcceptances } from '../check/accept.js';
import { type CheckResult, checkFolder } from '../check/check.js';
import { type Acceptance, CONFIG_FILE, type Config, readConfig } from '../check/config.js';
import { unreadText, warningText } from '../locations/demands.js';
import { withSlashes } from '../locations/file-tree.js';
import { fail } from '../model/errors.js';
import { visibleJSON } from '../targets/target.js';
import { annotationsOf, withoutCommands } from './check-annotations.js';
import { jsonOf } from './check-json.js';
import { reportOf } from './check-report.js';
import { count } from './check-wording.js';
import { DIFFERENT, FINE, type Outcome } from './io.js';
import { painterFor, progressOn } from './terminal.js';
import { writeOutput } from './write-file.js';

interface CheckFlags {
  since?: string;
  with?: string[];
  accept?: boolean;
  strict?: boolean;
  json?: boolean;
  config?: string;
  warn(line: string): void;
}

/** How wide a line of a log or a pipe may be. */
const LOG_COLUMNS = 160;

/** Without `--since`, nothing can be said of the changes that were accepted. */
const partsChecked = ({ since }: CheckFlags): (keyof Acceptance)[] =>
  since === undefined ? ['lacks'] : ['lacks', 'changes'];

/** Writes the findings to the configuration, and gives the result as the next run will see it. */
async function accept(result: CheckResult, path: string, flags: CheckFlags): Promise<[CheckResult, string]> {
  const accepted = result.ledger.updated(partsChecked(flags));
  const total = Object.values(accepted).flatMap(Object.values).flat().length;
  const written = existsSync(path) ? readFileSync(path) : undefined;
  const text = written?.toString();
  if (written && !Buffer.from(text as string).equals(written))
    fail({ label: path }, 'BAD_CONTENT', '--accept writes UTF-8. Save the file as that first');
  if (!total && !text?.includes('"accepted"')) return [result, 'There is nothing to accept.'];
  writeOutput(path, await withAcceptances(text, accepted));
  const drift = result.drift.map((one) => ({
    ...one,
    verdict: 'accepted' as const,
    copies: one.copies.map((copy) => ({ ...copy, newlyLacks: [] })),
  }));
  const changes = result.changes.map((one) => ({ ...one, isAccepted: one.finding.fails }));
  return [{ ...result, drift, changes }, `Recorded ${count(total, 'finding')} in ${clip(path, 300)}.`];
}

function present(result: CheckResult, folder: string, flags: CheckFlags): string {
  const { stdout, env } = process;
  const report = reportOf(result, flags.since, {
    paint: painterFor(stdout, env),
    columns: (stdout.isTTY && stdout.columns) || LOG_COLUMNS,
  });
  if (env.GITHUB_ACTIONS !== 'true') return report;
  const top =
    env.GITHUB_WORKSPACE && !relative(env.GITHUB_WORKSPACE, folder).startsWith('..')
      ? env.GITHUB_WORKSPACE
      : '.';
  const fileFor = (file: string): string | undefined =>
    existsSync(join(folder, file)) ? withSlashes(relative(top, resolve(folder, file))) : undefined;
  return annotationsOf(result, !!flags.strict, fileFor) + withoutCommands(report);
}

/** For the person at a terminal who meets drift for the first time. */
function adviceFor({ drift }: CheckResult, { accepted }: Config, { json }: CheckFlags): string[] {
  const isDue =
    process.stdout.isTTY && !json && !accepted && drift.some(({ verdict }) => verdict === 'fails');
  return isDue ? ["To fail only on new findings, record today's with --accept."] : [];
}

export async function check(given: string | undefined, flags: CheckFlags): Promise<Outcome> {
  const folder = given ?? '.';
  const configLabel = flags.config ?? join(folder, CONFIG_FILE);
  const config =
    existsSync(configLabel) || (flags.config && !flags.accept) ? await readConfig(configLabel) : {};
  const progress = progressOn(process.stderr);
  const found = await checkFolder(folder, {
    ...flags,
    config,
    configLabel,
    onProgress: progress.update,
  }).finally(progress.end);

  for (const [reference, part, entry] of flags.accept ? [] : found.ledger.stale(partsChecked(flags))) {
    const text = `the acceptance that ${reference} ${part === 'lacks' ? 'lacks' : 'has the change'} ${visibleJSON(entry)} no longer applies. --accept removes it`;
    found.warnings.push({ place: { file: configLabel }, text });
  }
  for (const line of [...found.unread.map(unreadText), ...found.warnings.map(warningText)]) flags.warn(line);
  if (!found.declarations.length && !found.changes.length)
    fail({ label: folder }, 'NO_ENUM', 'no enum was found');

  const [result, message] = flags.accept ? await accept(found, configLabel, flags) : [found];
  const ok =
    !result.drift.some(({ verdict }) => verdict === 'fails') &&
    !result.changes.some(({ finding, isAccepted }) => finding.fails && !isAccepted) &&
    !(flags.strict && result.unread.length);
  return {
    status: ok ? FINE : DIFFERENT,
    output: flags.json ? jsonOf(result, ok) : present(result, folder, flags),
    messages: message ? [message] : adviceFor(result, config, flags),
  };
}
