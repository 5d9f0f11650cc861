// The enums that a command works on, once its sources are read and its flags have chosen among them.

import { withCounterparts, withDistinctNames } from '../changes/sides.js';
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
  /** Flags left some enums out, so one that is missing may still exist. */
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

export async function readInputs(sources: string[], options: ReadOptions): Promise<Inputs> {
  const readings = await readAll(sources, options);
  const selections = selectEnums(readings, options);
  requireComplete(selections, options);
  readings.forEach(requireAnEnum);
  const declarations = oneOfEachName(selections.flatMap((one) => one.declarations));
  if (!declarations.length) throw new UsageError('--skip leaves no enum.');
  return {
    declarations,
    filesRead: selections.flatMap(({ filesRead = [] }) => filesRead),
    isPartial: listOf(options.enum).length + listOf(options.skip).length > 0,
  };
}

/** The two sides of a comparison. Only a database may be empty before, and only a schema after. */
export async function readSides(
  before: string,
  after: string,
  options: ReadOptions,
): Promise<[before: Declaration[], after: Declaration[], later: SourceReading]> {
  const readings = await readAll([before, after], options);
  // A list that is named only by its file is the one that --enum means.
  const isOneList = ({ declarations: [first, second], unread }: SourceReading): boolean =>
    !!first?.isUnnamed && !second && !unread.length;
  const selected = selectEnums(
    readings,
    readings.every(isOneList) ? { ...options, enum: undefined } : options,
  );
  const selections = selected.map((one, at) => {
    const whole = readings[at] as SourceReading;
    return isOneList(whole) && !one.declarations.length && options.enum
      ? { ...one, declarations: whole.declarations }
      : one;
  });
  const sides = withCounterparts(selections as [Selection, Selection]);
  requireComplete(sides, options);
  const [earlier, later] = readings as [SourceReading, SourceReading];
  if (!isDatabase(before)) requireAnEnum(earlier);
  if (!later.schemaDocument) requireAnEnum(later);
  return [...withDistinctNames(sides), later];
}
