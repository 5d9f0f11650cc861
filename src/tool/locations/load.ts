import { fileURLToPath } from 'node:url';
import type { LoadedEnum } from '../../schema/description.js';
import { fromDescription } from '../../schema/from-description.js';
import type { LoadOptions } from '../model/options.js';
import { contextOf, findEnums, selectEnums, theOnlyEnum } from './find.js';
import { enumsOfClient, type PostgresClient } from './postgres.js';

async function load(source: string | URL, options: LoadOptions, isOneWanted: boolean): Promise<LoadedEnum[]> {
  const text = String(source).startsWith('file://') ? fileURLToPath(source) : String(source);
  const context = contextOf(text, options);
  const found = await findEnums(text, context);
  const selected = selectEnums(found, context);
  if (isOneWanted) theOnlyEnum(selected, context);
  return selected.map(
    ({ name, description }) => (found.live?.get(name) as LoadedEnum) ?? fromDescription(description),
  );
}

/**
 * Loads every enum in a file, at a URL, in a Python module (`python:MODULE`) or in a Postgres database.
 * `.ts`, `.js` and `.py` files and Python modules are executed. Throws an `EnumSourceError` if there is none.
 *
 * @example const [Status, Level] = await loadEnums('settings.yaml');
 */
export async function loadEnums(source: string | URL, options: LoadOptions = {}): Promise<LoadedEnum[]> {
  return load(source, options, false);
}

/**
 * Loads the one enum in a source, or the one that `options.enum` names.
 *
 * @example const Status = await loadEnum('python:app.models', { enum: 'Status' });
 */
export async function loadEnum(source: string | URL, options: LoadOptions = {}): Promise<LoadedEnum> {
  return (await load(source, options, true))[0] as LoadedEnum;
}

/**
 * A database's enum types, as `StrEnum`s whose names and values are the labels. The client stays open.
 *
 * @example const enums = await postgresEnums(pool);
 */
export async function postgresEnums(client: PostgresClient): Promise<LoadedEnum[]> {
  const context = contextOf('postgres', {});
  const found = await enumsOfClient(client, context);
  return found.declarations.length || found.unread.length
    ? selectEnums(found, context).map(({ description }) => fromDescription(description))
    : [];
}
