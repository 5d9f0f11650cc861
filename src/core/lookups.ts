import type { Indexer } from './indexes.js';
import type { Find, Lookups, Row, Table } from './table.js';

export function byNameIn({ byName }: Table): Find {
  return (name) => (typeof name === 'string' ? byName[name] : undefined);
}

/** What there is to say about a row, frozen, on `target` or a new object. A function as label becomes a getter. */
export function entryOf(row: Row, target?: object): Row['entry'] {
  const { name, value, index, translated: attributes = row.attributes } = row;
  const label = attributes?.label ?? name;
  const facts = { name, value, index, ...attributes, label };
  const entry = target ? Object.assign(target, facts) : facts;
  if (typeof label === 'function') Object.defineProperty(entry, 'label', { get: label });
  return Object.freeze(entry) as Row['entry'];
}

/** Gives each first row its member and its entry, for kinds whose members are their own values. */
export function usePlainMembers({ rows }: Table): void {
  for (const row of rows) {
    if (row.first !== row) continue;
    row.member = row.value;
    row.entry = entryOf(row);
  }
}

/** The lookups of a kind whose members are their own values, and travel in JSON as they are. */
export function plainLookups(table: Table, index: Indexer): Lookups {
  const { byValue, canonical } = table;
  const memberOf = index(new Map([...byValue].map(([value, row]) => [value, row.value])));
  const nameOf = index(new Map(canonical.map((row) => [row.value, row.name])));
  const value: Find = (input) => byValue.get(input);
  return {
    member: (input) => (nameOf(input) === undefined ? undefined : value(input)),
    value,
    either: value,
    name: byNameIn(table),
    memberOf,
    nameOf,
    fromJSON: memberOf,
    toJSON: (row) => row.value,
  };
}

/** The lookups that follow from these two, for kinds that have no quicker way. */
export function throughRows(
  member: Find,
  either: Find,
): Pick<Lookups, 'member' | 'either' | 'memberOf' | 'nameOf'> {
  return {
    member,
    either,
    memberOf: (input) => either(input)?.member,
    nameOf: (input) => member(input)?.name,
  };
}
