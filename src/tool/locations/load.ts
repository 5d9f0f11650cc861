import { fileURLToPath } from 'node:url';
import type { LoadedEnum } from '../../schema/description.js';
import type { Context, Found, LoadOptions } from '../model/source.js';
import { chosen, contextOf, findEnums, only } from './find.js';
import { enumsOfClient, type PostgresClient } from './postgres.js';

async function find(source: string | URL, options: LoadOptions): Promise<[Found[], Context]> {
  const text = String(source).startsWith('file://') ? fileURLToPath(source) : String(source);
  const context = contextOf(text, options);
  return [chosen(await findEnums(text, context), context), context];
}

/**
 * Loads every enum in a file, at a URL, in a Python module (`python:MODULE`) or in a Postgres database.
 * `.ts`, `.js` and `.py` files and Python modules are executed. Throws an `EnumSourceError` if there is none.
 *
 * @example const [Status, Level] = await loadEnums('settings.yaml');
 */
export async function loadEnums(source: string | URL, options: LoadOptions = {}): Promise<LoadedEnum[]> {
  const [found] = await find(source, options);
  return found.map((one) => one.load() as LoadedEnum);
}

/**
 * Loads the one enum in a source, or the one that `options.enum` names.
 *
 * @example const Status = await loadEnum('python:app.models', { enum: 'Status' });
 */
export async function loadEnum(source: string | URL, options: LoadOptions = {}): Promise<LoadedEnum> {
  return only(...(await find(source, options))).load() as LoadedEnum;
}

/**
 * A database's enum types, as `StrEnum`s whose names and values are the labels. The client stays open.
 *
 * @example const enums = await postgresEnums(pool);
 */
export async function postgresEnums(client: PostgresClient): Promise<LoadedEnum[]> {
  const found = await enumsOfClient(client, contextOf('postgres', {}));
  return found.map((one) => one.load() as LoadedEnum);
}
