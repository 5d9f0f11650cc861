import { refuse } from '../core/errors.js';
import { bigintFromJSON, valueToJSON } from '../core/integers.js';
import type { Lookups, Table } from '../core/table.js';

/** Whether every value comes back from JSON as the value that it was. */
function travelsByValue({ byValue, rows, options }: Table): boolean {
  const values = options.key ? rows.map((row) => row.value) : [...byValue.keys()];
  return values.every((value) =>
    typeof value === 'bigint'
      ? !byValue.has(String(value))
      : value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value),
  );
}

/** Chooses the JSON form if no option did. An enum made from another shares its members, and so its form. */
export function settleJSON(table: Table): void {
  const { options, base } = table;
  const byValue = travelsByValue(table);
  if (options.json === 'value' && base && !byValue && travelsByValue(base)) {
    refuse(table.name, 'BAD_VALUE', "JSON cannot carry the new values; give the base json: 'name'");
  }
  options.json ??= byValue && base?.options.json !== 'name' ? 'value' : 'name';
}

/** Adds the JSON form that `options.json` asks for: names, or values with bigints as decimal strings. */
export function withJSON(table: Table, lookups: Omit<Lookups, 'fromJSON' | 'toJSON'>): Lookups {
  const { member, memberOf, name } = lookups;
  if (table.options.json === 'name') {
    return {
      ...lookups,
      fromJSON: (input) => (name(input) ?? member(input))?.member,
      toJSON: (row) => row.name,
    };
  }
  const fromJSON = (input: unknown): unknown => {
    const found = memberOf(input);
    return found === undefined && typeof input === 'string' ? memberOf(bigintFromJSON(input)) : found;
  };
  return { ...lookups, fromJSON, toJSON: valueToJSON };
}
