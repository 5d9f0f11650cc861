// Rows that cannot be members. They stop the reading, or under `skipBadRows` they are left out and counted.

import { show } from '../../core/text.js';
import type { Context } from '../model/context.js';
import { fail, type SourceErrorCode } from '../model/errors.js';
import { listFirstAndMore } from '../model/names.js';
import type { ListedMember } from './listed-members.js';
import { gapsAmong } from './value-kinds.js';

export type Warn = (text: string, line: number | undefined) => void;

export const SKIP_ADVICE = '--skip-bad-rows leaves such rows out';

interface Fault {
  code: SourceErrorCode;
  /** What the rows of this fault have, for their count. */
  summary: string;
  problem(row: ListedMember): string;
  /** Picks the bad rows from those that earlier faults have left. */
  find(rows: ListedMember[], context: Context): ListedMember[];
}

/** No row of a repeated name has a better claim than another, unless they agree. */
function repeatsAmong(rows: ListedMember[], { options }: Context): ListedMember[] {
  const firsts = new Map<string, ListedMember>();
  const repeats = new Set<ListedMember>();
  for (const row of rows) {
    const first = firsts.get(row.name);
    if (first) repeats.add(row);
    else firsts.set(row.name, row);
    if (first && options.skipBadRows && first.value?.text !== row.value?.text) repeats.add(first);
  }
  return [...repeats];
}

/** A last row that is called a total, and holds the sum of the others. */
function totalAmong(rows: ListedMember[]): ListedMember | undefined {
  const last = rows.at(-1);
  if (rows.length < 3 || !last?.value || !/^((grand |sub)?totals?|sum):?$/i.test(last.name)) return undefined;
  const sum = rows.slice(0, -1).reduce((total, { value }) => total + Number(value?.text ?? 0), 0);
  return sum === Number(last.value.text) ? last : undefined;
}

const faultsOf = (all: ListedMember[]): Fault[] => [
  {
    code: 'AMBIGUOUS',
    summary: 'more cells than the header',
    problem: () => 'this row has more cells than the header. Quote a cell that holds the separator',
    find: (rows) => rows.filter(({ flaw }) => flaw === 'extra cells'),
  },
  {
    code: 'BAD_CONTENT',
    summary: 'no name',
    problem: () => 'this row has no name',
    find: (rows) => rows.filter(({ flaw }) => flaw === 'no name'),
  },
  {
    code: 'BAD_CONTENT',
    summary: 'no value',
    problem: ({ name }) => `${show(name)} has no value`,
    find: (rows, { options }) =>
      options.skipBadRows && options.start === undefined && rows.some(({ value }) => value)
        ? rows.filter(({ flaw }) => flaw === 'no value')
        : [],
  },
  {
    code: 'AMBIGUOUS',
    summary: 'a repeated name',
    problem({ name }) {
      const line = all.find((row) => row.name === name)?.line;
      return `the name ${show(name)} is repeated${line ? ` from line ${line}` : ''}`;
    },
    find: repeatsAmong,
  },
  {
    code: 'BAD_CONTENT',
    summary: 'a value that is not an integer',
    problem: ({ name, value }) =>
      `${show(name)} has the value ${show(value?.text)}, which is not an integer. --kind str reads all values as text`,
    find(rows, { options }) {
      const values = rows.flatMap(({ value }) => value ?? []);
      const gaps = gapsAmong(values, options.kind);
      return rows.filter(({ value }) => value && gaps.has(value));
    },
  },
];

export function withoutBadRows(all: ListedMember[], context: Context, warn: Warn): ListedMember[] {
  let rows = all;
  for (const { code, summary, problem, find } of faultsOf(all)) {
    const bad = new Set(find(rows, context));
    const [first] = bad;
    if (!first) continue;
    if (!context.options.skipBadRows) fail(context, code, `${problem(first)}. ${SKIP_ADVICE}`, first.line);
    const skipped = rows.filter((row) => bad.has(row));
    const word = ({ name, line }: ListedMember): string =>
      [name && show(name), line && `on line ${line}`].filter(Boolean).join(' ') || 'unnamed';
    const count = `${bad.size} row${bad.size === 1 ? '' : 's'}`;
    warn(`skipped ${count} with ${summary}: ${listFirstAndMore(skipped, word)}`, skipped[0]?.line);
    rows = rows.filter((row) => !bad.has(row));
  }
  const total = totalAmong(rows);
  if (!total) return rows;
  const { skipBadRows } = context.options;
  warn(
    skipBadRows
      ? `skipped 1 row with a total: ${show(total.name)}`
      : `${show(total.name)} looks like a row of totals, and was read as a member. ${SKIP_ADVICE}`,
    total.line,
  );
  return skipBadRows ? rows.slice(0, -1) : rows;
}
