import { type Find, type Row, type Table, valuesOf } from './table.js';
import { integerOf, narrow } from './text.js';

/** Every row that some typed text could mean. */
export type Matcher = (text: string) => Row[];

/** Upper case first, so that ß and SS meet. */
function fold(text: string): string {
  return text
    .normalize('NFKC')
    .trim()
    .toUpperCase()
    .toLowerCase()
    .replace(/[\s_-]+/g, '_');
}

function looseIndex({ rows }: Table): Map<string, Set<Row>> {
  const index = new Map<string, Set<Row>>();
  for (const row of rows) {
    for (const text of [row.name, row.attributes?.label, ...valuesOf(row)]) {
      if (typeof text !== 'string') continue;
      const key = fold(text);
      index.set(key, (index.get(key) ?? new Set<Row>()).add(row.first));
    }
  }
  return index;
}

/** An exact value, else an exact name, else every loose match. `find` gives the row of other text that spells a value. */
export function textMatcher(
  table: Table,
  value: Find = table.lookups.value,
  find?: (text: string) => Row | undefined,
): Matcher {
  // Most enums never parse, so the index waits for the first text that needs it.
  let index: Map<string, Set<Row>> | undefined;
  return (text) => {
    const exact = value(text) ?? table.byName[text];
    if (exact) return [exact];

    if (!index || table.isTranslated) index = looseIndex(table);
    const key = fold(text);
    const prefix = `${fold(table.name)}.`;
    const found = new Set(index.get(key));
    if (!found.size && key.startsWith(prefix)) {
      const named = table.byName[text.trim().slice(prefix.length)];
      return named ? [named] : [...(index.get(key.slice(prefix.length)) ?? [])];
    }
    const spelt = find?.(text);
    return [...(spelt ? found.add(spelt) : found)];
  };
}

/** As `textMatcher`, for the kinds whose values may be integers. */
export function matcherOf(table: Table, value?: Find): Matcher {
  return textMatcher(table, value, (text) => {
    const { either } = table.lookups;
    const integer = integerOf(text.trim());
    return integer === undefined ? undefined : (either(narrow(integer)) ?? either(integer));
  });
}
