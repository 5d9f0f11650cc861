import { clip } from '../../core/text.js';
import { tagged } from '../../schema/tags.js';
import { type Change, compare } from '../changes/compare.js';
import { explain } from '../changes/explain.js';
import { migration } from '../changes/migration.js';
import { pairUp } from '../changes/pair.js';
import type { LoadOptions } from '../model/options.js';
import { visibleJSON } from '../targets/target.js';
import { readSides } from './inputs.js';
import { DIFFERENT, FINE, type Outcome } from './io.js';

interface DiffOptions extends LoadOptions {
  stored: 'values' | 'names' | 'both';
  exact?: boolean;
  json?: boolean;
  sql?: boolean;
}

interface Finding extends Change {
  enum: string;
  /** It breaks what is stored or, under `--exact`, is a difference at all. */
  fails: boolean;
  effect: string;
  fix?: string;
}

function report(findings: Finding[], compared: number, { stored, exact }: DiffOptions): string {
  const lines = findings.map(({ enum: name, fails, breaks, effect, fix }) => {
    const lost = breaks.filter((what) => what !== 'order').join(' and ');
    const verdict = !lost
      ? fails
        ? 'differs'
        : 'safe'
      : fails
        ? `breaks ${lost}`
        : `safe, as ${lost} are not stored`;
    return `${clip(name)}: [${verdict}] ${effect}.${fix && fails ? ` ${fix}.` : ''}\n`;
  });
  const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
  const failing = findings.filter(({ fails }) => fails).length;
  const verdict = exact
    ? count(failing, 'difference')
    : `${count(findings.length, 'change')}, ${failing} breaking stored ${stored === 'both' ? 'names or values' : stored}`;
  return `${lines.join('')}Compared ${count(compared, 'enum')}: ${findings.length ? verdict : 'no differences'}.\n`;
}

export async function diff(before: string, after: string, options: DiffOptions): Promise<Outcome> {
  const comparisons = pairUp(...(await readSides(before, after, options))).map(compare);
  const stored = options.stored === 'both' ? ['values', 'names'] : [options.stored];
  const findings = comparisons.flatMap(({ name, changes }) =>
    changes.map(
      (change): Finding => ({
        enum: name,
        ...change,
        fails: !!options.exact || change.breaks.some((what) => stored.includes(what)),
        ...explain(change),
      }),
    ),
  );
  const status = findings.some(({ fails }) => fails) ? DIFFERENT : FINE;
  const compared = comparisons.filter(({ before: paired }) => paired).length;
  if (options.sql) return { status, output: migration(comparisons) };
  if (!options.json) return { status, output: report(findings, compared, options) };
  const changes = JSON.parse(JSON.stringify(findings, (_, value) => tagged(value)));
  return { status, output: `${visibleJSON({ ok: status === FINE, compared, changes }, 2)}\n` };
}
