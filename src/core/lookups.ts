import type { Entry } from '../types/enum.js';
import type { Indexer } from './indexes.js';
import type { Find, Lookups, Row, Table } from './table.js';

export function byNameIn({ byName }: Table): Find {
  return (name) => (typeof name === 'string' ? byName[name] : undefined);
}

/** What there is to say about a row, frozen, on `target` or a new object. A function as label becomes a getter. */
export function entryOf(row: Row, target?: object): Entry {
  const { name, value, index, translated: attributes = row.attributes } = row;
  const label = attributes?.label ?? name;
  const facts = { name, value, index, ...attributes, label };
  const entry = target ? Object.assign(target, facts) : facts;
  if (typeof label === 'function') Object.defineProperty(entry, 'label', { get: label });
  return Object.freeze(entry) as Entry;
}

/** For kinds whose members are their own values. */
export function setPlainMembers({ rows }: Table): void {
  rows.forEach((row) => {
    row.member = row.value;
  });
}

const valueIn = (row: Row): unknown => row.value;
const nameIn = (row: Row): string => row.name;

/** The lookups of a kind whose members are their own values, and travel in JSON as they are. */
export function plainLookups(table: Table, index: Indexer): Lookups {
  const { byValue, canonical } = table;
  const hasValueAliases = byValue.size > canonical.length;
  const byMember = hasValueAliases ? new Map(canonical.map((row) => [row.value, row])) : byValue;
  const memberOf = index(byValue, valueIn);
  const value: Find = (input) => byValue.get(input);
  return {
    member: (input) => byMember.get(input),
    value,
    either: value,
    name: byNameIn(table),
    memberOf,
    nameOf: index(byMember, nameIn),
    fromJSON: memberOf,
    toJSON: valueIn,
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
