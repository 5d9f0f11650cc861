// The `key` option of an Enum. It is written for the enum's own values, and may say anything of other inputs.

import { type Matcher, matcherOf } from '../core/parse.js';
import { type Find, OWNER, type Row, readSymbol, type Table, valuesOf } from '../core/table.js';

function byRawValue({ rows }: Table): Map<unknown, Row> {
  return new Map(rows.flatMap((row) => valuesOf(row).map((value) => [value, row.first])));
}

/** `typeof`, except that `null` and each enum's object members are types of their own. */
function typeOf(value: unknown): unknown {
  const owner = readSymbol<Table>(value, OWNER);
  return value && owner ? `a member of ${owner.name}` : value === null ? null : typeof value;
}

/** Believes `key` only of an input of a value's type, or a primitive that spells a value, as '1' does 1. */
export function byKey(table: Table, key: (value: unknown) => unknown): Find {
  const values = [...byRawValue(table).keys()];
  const types = new Set(values.map(typeOf));
  const spellsValue = (input: unknown, row: Row | undefined): boolean =>
    Object(input) !== input && String(input) === String(row?.value);
  return (input) => {
    try {
      const row = input === undefined ? undefined : table.byValue.get(key(input));
      return row && (types.has(typeOf(input)) || spellsValue(input, row)) ? row : undefined;
    } catch {
      return undefined;
    }
  };
}

/** Names and labels go before `key`, which may take any text for some value. */
export function keyedMatcher(table: Table): Matcher {
  const raw = byRawValue(table);
  const match = matcherOf(table, (text) => raw.get(text));
  return (text) => {
    const rows = match(text);
    return rows.length ? rows : [table.lookups.value(text) ?? []].flat();
  };
}
