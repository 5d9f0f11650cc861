export { EnumSourceError } from './sources/errors.js';
export { loadEnum, loadEnums, postgresEnums } from './sources/load.js';
export type { PostgresClient } from './sources/postgres.js';
export type { LoadOptions } from './sources/source.js';
