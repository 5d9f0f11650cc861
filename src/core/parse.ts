import type { Find, Row, Table } from './table.js';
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
  for (const { name, value, attributes, first } of rows) {
    for (const text of [name, value, attributes?.label, ...(attributes?.valueAliases ?? [])]) {
      if (typeof text !== 'string') continue;
      const key = fold(text);
      index.set(key, (index.get(key) ?? new Set<Row>()).add(first));
    }
  }
  return index;
}

/** An exact value, else an exact name, else every loose match. */
export function matcherOf(table: Table, value: Find = table.lookups.value): Matcher {
  // Most enums never parse, so the index waits for the first text that needs it.
  let index: Map<string, Set<Row>> | undefined;
  return (text) => {
    const { either } = table.lookups;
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
    const integer = integerOf(text.trim());
    const numbered = integer === undefined ? undefined : (either(narrow(integer)) ?? either(integer));
    return [...(numbered ? found.add(numbered) : found)];
  };
}
