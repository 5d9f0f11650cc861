// The enums that a command works on, once its sources are read and its flags have chosen among them.

import type { Versions } from '../changes/compare-sources.js';
import { withCounterparts, withDistinctNames, withUnknownPasts } from '../changes/sides.js';
import { departedFrom } from '../formats/description-file.js';
import { STANDARD_INPUT } from '../locations/context.js';
import { oneOfEachName, requireAllRead, requireAnEnum, warningsOf } from '../locations/demands.js';
import { formatFor } from '../locations/format-for.js';
import { runOutsideThisProcess } from '../locations/run/index.js';
import { type Selection, selectEnums } from '../locations/select.js';
import { isDatabase, readSource, type SourceReading } from '../locations/source.js';
import type { Declaration } from '../model/declaration.js';
import { listOf, type ReadOptions } from '../model/options.js';
import { UsageError } from './io.js';

export interface Inputs {
  /** Each has a name of its own. */
  declarations: Declaration[];
  /** Every local file that was read or imported, which must not be overwritten. */
  filesRead: string[];
  /** Flags, or code that was not run, left some enums out. One that is missing may still exist. */
  isPartial: boolean;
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

/** `locked` are the enums of a baseline that is to be replaced, which must not be lost for being unexported. */
export async function readInputs(
  sources: string[],
  options: ReadOptions,
  locked: Declaration[],
): Promise<Inputs> {
  const readings = await readAll(sources, options);
  const selected = selectEnums(readings, options);
  const found = selected.flatMap((one) => one.declarations);
  const selections = selected.map((one) => withCounterparts(one, locked, found));
  requireComplete(selections, options);
  readings.forEach(requireAnEnum);
  const declarations = oneOfEachName(selections.flatMap((one) => one.declarations));
  if (!declarations.length) throw new UsageError('--skip leaves no enum.');
  return {
    declarations,
    filesRead: selections.flatMap(({ filesRead = [] }) => filesRead),
    isPartial:
      listOf(options.enum).length + listOf(options.skip).length > 0 ||
      readings.some((one) => one.mayHaveMore),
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
): Promise<[Versions, later: SourceReading]> {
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
  const departed = departedFrom(earlier.declarations);
  return [{ before: was, after: is, departed, schemaDocument: later.schemaDocument }, later];
}
