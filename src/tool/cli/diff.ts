import { compareSources } from '../changes/compare-sources.js';
import { type Finding, findingJSON, findingText, judge, type Policy } from '../changes/findings.js';
import { migration } from '../changes/migration.js';
import { requireAnEnum } from '../locations/demands.js';
import { namesOf } from '../model/names.js';
import type { LoadOptions } from '../model/options.js';
import { visibleJSON } from '../targets/target.js';
import { readSides } from './inputs.js';
import { DIFFERENT, FINE, type Outcome, UsageError } from './io.js';

interface DiffOptions extends LoadOptions, Policy {
  json?: boolean;
  sql?: boolean;
}

function report(findings: Finding[], compared: number, { stored, exact }: Policy): string {
  const lines = findings.map((finding) => `${findingText(finding)}\n`);
  const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
  const failing = findings.filter(({ fails }) => fails).length;
  const verdict = exact
    ? count(failing, 'difference')
    : `${count(findings.length, 'change')}, ${failing} breaking stored ${stored === 'both' ? 'names or values' : stored}`;
  return `${lines.join('')}Compared ${count(compared, 'enum')}: ${findings.length ? verdict : 'no differences'}.\n`;
}

export async function diff(before: string, after: string, options: DiffOptions): Promise<Outcome> {
  const [versions, earlierSource, laterSource] = await readSides(before, after, options);
  const comparisons = compareSources(versions, options.stored);
  if (!comparisons.some(({ pairing: [, current] }) => current)) requireAnEnum(laterSource);
  const findings = comparisons.flatMap((comparison) => judge(comparison, options));
  const status = findings.some(({ fails }) => fails) ? DIFFERENT : FINE;
  const compared = comparisons.filter(({ before: paired }) => paired).length;
  if (options.sql) return { status, output: migration(comparisons, options.stored) };
  if (earlierSource.declarations.length && !comparisons.some(({ pairing: [old] }) => old))
    throw new UsageError(
      `Nothing was compared: ${namesOf(versions.after)} has no earlier version. If it was renamed, give --rename OLD=NEW.`,
    );
  if (!options.json) return { status, output: report(findings, compared, options) };
  const changes = findings.map(findingJSON);
  return { status, output: `${visibleJSON({ ok: status === FINE, compared, changes }, 2)}\n` };
}
