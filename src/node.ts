export { loadEnum, loadEnums, postgresEnums } from './tool/locations/load.js';
export type { PostgresClient } from './tool/locations/postgres.js';
export { EnumSourceError } from './tool/model/errors.js';
export type { LoadOptions } from './tool/model/options.js';
