import { helpersOf } from '../core/helpers.js';
import { anyIndex, type Index } from '../core/indexes.js';
import { plainLookups } from '../core/lookups.js';
import { matcherOf } from '../core/parse.js';
import type { Convert, Find, Row, Table } from '../core/table.js';
import { whenHot } from '../core/when-hot.js';
import { withJSON } from './json-forms.js';
import { memberSchema } from './member-schema.js';

/** An index straight to one cell of a row. Integers are found so fast that going through the row would show. */
function cellIndex<Cell>(table: Table, find: Find, cellOf: (row: Row) => Cell): Index<Cell> {
  const slowly: Index<Cell> = (input) => {
    const row = find(input);
    return row && cellOf(row);
  };
  return whenHot(slowly, () =>
    anyIndex<Cell>(new Map([...table.byValue.keys()].map((key) => [key, slowly(key) as Cell]))),
  );
}

/** Completes an `IntEnum` or an `Enumeration`: gives the table its lookups, and returns the helpers. */
export function plainHelpersOf(table: Table): object {
  const lookups = plainLookups(table, (rows) => (input) => rows.get(input));
  const memberOf = cellIndex(table, lookups.value, (row) => row.value);
  const nameOf = cellIndex(table, lookups.member, (row) => row.name);
  table.lookups = withJSON(table, { ...lookups, memberOf });
  const helpers = helpersOf(table, matcherOf(table), memberSchema);
  const { $nameOf: refuseName } = helpers as { $nameOf: Convert };
  const $is = (input: unknown): boolean => nameOf(input) !== undefined;
  return Object.assign(helpers, {
    $is,
    $nameOf: (input: unknown) => nameOf(input) ?? refuseName(input),
    [Symbol.hasInstance]: $is,
  });
}
