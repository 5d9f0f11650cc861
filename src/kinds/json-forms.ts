import { refuse } from '../core/errors.js';
import { bigintFromJSON, valueToJSON } from '../core/integers.js';
import { type Lookups, OWNER, readSymbol, type Table } from '../core/table.js';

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

function textOf(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

/** Where `json: 'value'` is asked of objects, what comes back is a copy. It finds the one member that writes it. */
export function withJSONByContent(table: Table, lookups: Lookups): Lookups {
  if (table.options.json === 'name' || travelsByValue(table)) return lookups;
  const byText = new Map<unknown, unknown>();
  for (const row of table.canonical) {
    const text = textOf(lookups.toJSON(row));
    if (text) byText.set(text, byText.has(text) ? undefined : row.member);
  }
  const fromJSON = (input: unknown): unknown =>
    lookups.fromJSON(input) ?? (readSymbol(input, OWNER) ? undefined : byText.get(textOf(input)));
  return { ...lookups, fromJSON };
}
