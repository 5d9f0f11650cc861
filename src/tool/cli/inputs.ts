// The enums that a command works on, once its sources are read and its flags have chosen among them.

import { show } from '../../core/text.js';
import { contextOf, findEnums, selectEnums } from '../locations/find.js';
import type { Declaration } from '../model/declaration.js';
import type { LoadOptions } from '../model/options.js';
import { mergeReadings, type Reading } from '../model/reading.js';
import { UsageError } from './io.js';

export interface Inputs {
  /** Each has a name of its own. */
  declarations: Declaration[];
  /** Every local file that was read or imported, which must not be overwritten. */
  filesRead: string[];
  /** Flags left some enums out, so one that is missing may still exist. */
  isPartial: boolean;
}

export async function readInputs(sources: string[], options: LoadOptions): Promise<Inputs> {
  const all: Reading[] = [];
  for (const source of sources) all.push(await findEnums(source, contextOf(source, options)));
  const declarations = selectEnums(mergeReadings(all), {
    ...contextOf('', options),
    label: sources.map((one) => contextOf(one, options).label).join(', '),
  });
  const names = new Set<string>();
  for (const { name } of declarations) {
    if (names.has(name))
      throw new UsageError(`Two enums are called ${show(name)}. Rename one, or generate them apart.`);
    names.add(name);
  }
  return { declarations, filesRead: sources, isPartial: options.enum !== undefined };
}

async function readSide(source: string, options: LoadOptions): Promise<Declaration[]> {
  const context = contextOf(source, options);
  const found = await findEnums(source, context);
  const isOneList =
    found.declarations.length === 1 && found.declarations[0]?.isUnnamed && !found.unread.length;
  return isOneList ? found.declarations : selectEnums(found, context);
}

/** The two sides of a comparison. */
export async function readSides(
  before: string,
  after: string,
  options: LoadOptions,
): Promise<[Declaration[], Declaration[]]> {
  if (before === '-' && after === '-') throw new UsageError('Only one source can be standard input.');
  return [await readSide(before, options), await readSide(after, options)];
}
