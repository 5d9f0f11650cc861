import type { Facts } from './declaration.js';

/** A key that is equal for the enums of one Postgres type, or none for an enum that is not known to have a type. */
export const typeKeys = ({ databaseName: type }: Pick<Facts, 'databaseName'>): string[] =>
  type ? [JSON.stringify([type.schema, type.name])] : [];
