import type { Entry } from '../types/enum.js';
import type { Find, Lookups, Row, Table } from './table.js';

export function byNameIn({ byName }: Table): Find {
  return (name) => (typeof name === 'string' ? byName[name] : undefined);
}

/** What there is to say about a row. */
export function entryOf({ name, value, index, attributes }: Row): Entry {
  return { name, value, index, ...attributes, label: attributes?.label ?? name };
}

/** The lookups of a kind whose members are their own values, and travel in JSON as they are. Gives rows their members. */
export function plainLookups(table: Table, index: (rows: Map<unknown, Row>) => Find): Lookups {
  const { rows, byValue, canonical } = table;
  rows.forEach((row) => {
    row.member = row.value;
  });
  const value = index(byValue);
  const memberOf = (input: unknown): unknown => value(input)?.value;
  const hasValueAliases = byValue.size > canonical.length;
  return {
    member: hasValueAliases ? index(new Map(canonical.map((row) => [row.value, row]))) : value,
    value,
    either: value,
    name: byNameIn(table),
    memberOf,
    fromJSON: memberOf,
    toJSON: (row) => row.value,
  };
}

/** The lookups that follow from these two. */
export function throughRows(member: Find, either: Find): Pick<Lookups, 'member' | 'either' | 'memberOf'> {
  return { member, either, memberOf: (input) => either(input)?.member };
}
