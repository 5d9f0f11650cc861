// The enums that a command works on, once its sources are read and its flags have chosen among them.

import type { Versions } from '../changes/compare-sources.js';
import { withCounterparts, withDistinctNames, withUnknownPasts } from '../changes/sides.js';
import { departedFrom } from '../formats/description-file.js';
import { STANDARD_INPUT } from '../locations/context.js';
import { oneOfEachName, requireAllRead, requireAnEnum, warningsOf } from '../locations/demands.js';
import { formatFor } from '../locations/format-for.js';
import { runOutsideThisProcess } from '../locations/run/index.js';
import { enumsCalled, namedIn, type Selection, selectEnums } from '../locations/select.js';
import { isDatabase, readSource, type SourceReading } from '../locations/source.js';
import type { Declaration } from '../model/declaration.js';
import { spellingKey } from '../model/names.js';
import { listOf, type ReadOptions } from '../model/options.js';
import { UsageError } from './io.js';

export interface Inputs {
  /** Each has a name of its own. */
  declarations: Declaration[];
  /** Every local file that was read or imported, which must not be overwritten. */
  filesRead: string[];
  /** There may be enums besides those that were read or skipped, so one that is missing may still exist. */
  isPartial: boolean;
  /** The baseline's enums that `--skip` left out. */
  skipped: Declaration[];
}

export async function readAll(sources: string[], options: ReadOptions): Promise<SourceReading[]> {
  if (sources.filter((source) => source === STANDARD_INPUT).length > 1)
    throw new UsageError('Only one source can be standard input.');
  const readings: SourceReading[] = [];
  for (const source of sources) {
    const from = formatFor(source, sources, options.from);
    readings.push(await readSource(source, { ...options, from }, runOutsideThisProcess));
  }
  return readings;
}

/** Says what was left out, and fails if anything that is wanted could not be read. */
function requireComplete(selections: Selection[], { warn = () => {} }: ReadOptions): void {
  for (const line of new Set(selections.flatMap(warningsOf))) warn(line);
  requireAllRead(selections, warn);
}

/** The locked enums that were not kept, though a pattern names them or a source has them. */
function skippedAmong(
  locked: Declaration[],
  patterns: readonly string[],
  readings: SourceReading[],
  kept: Declaration[],
): Declaration[] {
  const all = [...readings.flatMap(namedIn), ...patterns.flatMap((pattern) => enumsCalled(locked, pattern))];
  const names = new Set(all.map(({ name }) => spellingKey(name)));
  for (const { name, sourceName = name } of kept)
    for (const one of [name, sourceName]) names.delete(spellingKey(one));
  return locked.filter(({ name }) => names.has(spellingKey(name)));
}

/** `locked` are a baseline's enums. If it `isReplaced`, none may be lost for being unexported. */
export async function readInputs(
  sources: string[],
  options: ReadOptions,
  { locked, isReplaced }: { locked: Declaration[]; isReplaced: boolean },
): Promise<Inputs> {
  const readings = await readAll(sources, options);
  const selected = selectEnums(readings, options);
  const found = selected.flatMap((one) => one.declarations);
  const selections = isReplaced ? selected.map((one) => withCounterparts(one, locked, found)) : selected;
  requireComplete(selections, options);
  readings.forEach(requireAnEnum);
  const declarations = oneOfEachName(selections.flatMap((one) => one.declarations));
  if (!declarations.length) throw new UsageError('--skip leaves no enum.');
  const patterns = listOf(options.skip);
  const hasUnknown = readings.some(
    ({ mayHaveMore, unread }) => mayHaveMore || unread.some(({ name }) => name === undefined),
  );
  return {
    declarations,
    filesRead: selections.flatMap(({ filesRead = [] }) => filesRead),
    isPartial: listOf(options.enum).length > 0 || hasUnknown,
    skipped: patterns.length ? skippedAmong(locked, patterns, readings, declarations) : [],
  };
}

interface SideOptions extends ReadOptions {
  /** A migration is wanted, which has one type of each name and may start from a script that has none. */
  sql?: boolean;
}

/** The two sides of a comparison. Only a database may be empty before, and only a schema after. */
export async function readSides(
  before: string,
  after: string,
  options: SideOptions,
): Promise<[Versions, earlier: SourceReading, later: SourceReading]> {
  const readings = await readAll([before, after], options);
  // A list that is named only by its file is the one that --enum means.
  const isOneList = ({ declarations: [first, second], unread }: SourceReading): boolean =>
    !!first?.isUnnamed && !second && !unread.length;
  const selected = selectEnums(
    readings,
    readings.every(isOneList) ? { ...options, enum: undefined } : options,
    true,
  );
  const [old, current] = selected.map((one, at) => {
    const whole = readings[at] as SourceReading;
    return isOneList(whole) && !one.declarations.length && options.enum
      ? { ...one, declarations: whole.declarations }
      : one;
  }) as [Selection, Selection];
  const sides: [Selection, Selection] = [
    withCounterparts(old, current.declarations),
    withUnknownPasts(withCounterparts(current, old.declarations), old),
  ];
  requireComplete(sides, options);
  const [earlier, later] = readings as [SourceReading, SourceReading];
  if (!isDatabase(before) && !(options.sql && /\.sql$/i.test(before))) requireAnEnum(earlier);
  if (!later.schemaDocument) requireAnEnum(later);
  const [was = [], is = []] = options.sql
    ? sides.map((one) => oneOfEachName(one.declarations))
    : withDistinctNames(sides);
  if (!was.length && !is.length && earlier.declarations.length)
    throw new UsageError('--skip leaves no enum.');
  const departed = departedFrom(earlier.declarations);
  return [{ before: was, after: is, departed, schemaDocument: later.schemaDocument }, earlier, later];
}
