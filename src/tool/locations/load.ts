import { fileURLToPath } from 'node:url';
import { extend } from '../../compose/extend.js';
import { tableOf } from '../../core/table-of.js';
import type { LoadedEnum } from '../../schema/description.js';
import { fromDescription } from '../../schema/from-description.js';
import type { Declaration } from '../model/declaration.js';
import type { LoadOptions } from '../model/options.js';
import { contextOf } from './context.js';
import { groupCopies, requireAllRead, requireAnEnum, theOnlyEnum, warningsOf } from './demands.js';
import { enumsOfClient, type PostgresClient } from './postgres.js';
import { runForLiveEnums } from './run/index.js';
import { type Selection, selectEnums } from './select.js';
import { readSource } from './source.js';

const warn = (line: string): void => process.emitWarning(line, 'EnumerantWarning');

async function readSelection(source: string | URL, options: LoadOptions): Promise<Selection> {
  const text = String(source).startsWith('file://') ? fileURLToPath(source) : String(source);
  const [selection] = selectEnums([await readSource(text, options, runForLiveEnums)], options) as [Selection];
  // A module's lists are not news to the program that loads its enums.
  for (const line of warningsOf({ ...selection, passedOver: [] })) warn(line);
  requireAllRead([selection], warn);
  requireAnEnum(selection);
  return selection;
}

/** The module's own enum, methods and all, where it was run and the kind stays. */
function liveEnumOf({ name, sourceName = name, description }: Declaration, { live }: Selection): LoadedEnum {
  const own = live?.get(sourceName);
  if (!own || tableOf(own, 'loadEnums').kind.id !== description.kind) return fromDescription(description);
  return (sourceName === name ? own : extend(own, name, [])) as LoadedEnum;
}

/**
 * Loads every enum in a file, a folder, a glob or `git:REF:PATH`, at a URL, in a Python module (`python:MODULE`) or
 * in a Postgres database. Python modules are executed, and so may be a `.ts`, `.js` or `.py` file that is named on
 * its own, unless `run` is `false`. Throws an `EnumSourceError` if there is no enum, or if one cannot be read.
 *
 * @example const [Status, Level] = await loadEnums('settings.yaml');
 */
export async function loadEnums(source: string | URL, options: LoadOptions = {}): Promise<LoadedEnum[]> {
  const selection = await readSelection(source, options);
  return groupCopies(selection.declarations).map(([best]) => liveEnumOf(best, selection));
}

/**
 * Loads the one enum in a source, or the one that `options.enum` names.
 *
 * @example const Status = await loadEnum('python:app.models', { enum: 'Status' });
 */
export async function loadEnum(source: string | URL, options: LoadOptions = {}): Promise<LoadedEnum> {
  const selection = await readSelection(source, options);
  return liveEnumOf(theOnlyEnum(selection), selection);
}

/**
 * A database's enum types, as `StrEnum`s whose names and values are the labels. The client stays open.
 *
 * @example const enums = await postgresEnums(pool);
 */
export async function postgresEnums(client: PostgresClient): Promise<LoadedEnum[]> {
  const context = contextOf('postgres', {});
  const reading = await enumsOfClient(client, context);
  requireAllRead([{ ...reading, label: context.label, passedOver: [] }], warn);
  return reading.declarations.map(({ description }) => fromDescription(description));
}
