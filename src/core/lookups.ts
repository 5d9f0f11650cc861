import type { Find, Lookups, Row, Table } from './table.js';

export function byNameIn({ byName }: Table): Find {
  return (name) => (typeof name === 'string' ? byName[name] : undefined);
}

/** The lookups of a kind whose members are their own values, and travel in JSON as they are. */
export function plainLookups(table: Table, value: Find): Lookups {
  const member: Find = (input) => {
    const row = value(input);
    return row !== undefined && (row.member === input || Object.is(row.member, input)) ? row : undefined;
  };
  return { member, value, either: value, name: byNameIn(table), json: value, toJSON: (row) => row.value };
}

/** Gives each first row its member and its entry, for kinds whose members are their own values. */
export function usePlainMembers({ rows }: Table): void {
  for (const row of rows) {
    if (row.first !== row) continue;
    row.member = row.value;
    row.entry = Object.freeze(entryOf(row));
  }
}

export function entryOf({ name, value, index, attributes }: Row): Row['entry'] {
  return { name, value, index, ...attributes, label: attributes?.label ?? name };
}
