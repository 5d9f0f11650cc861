import type { AnyEnum } from '../types/enum.js';
import { refuse } from './errors.js';
import { readSymbol, TABLE, type Table } from './table.js';
import { show } from './text.js';

/** Whether this is an enum made by any copy of the package. */
export const isEnum = (value: unknown): value is AnyEnum => readSymbol(value, TABLE) !== undefined;

/** The table of an enum made by any copy of the package. `caller` names the function that was misused. */
export function tableOf(enumeration: unknown, caller: string): Table {
  return (
    readSymbol<Table>(enumeration, TABLE) ??
    refuse(caller, 'BAD_ARGUMENT', `${show(enumeration)} is not an enum`)
  );
}
