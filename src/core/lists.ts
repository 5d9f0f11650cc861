// The helpers that are lists and records. Most enums never need them, so they wait for their first use.

import type { Entry } from '../types/enum.js';
import { entryOf } from './lookups.js';
import { type Row, TABLE, type Table } from './table.js';

export function sharedEntryOf(row: Row): Entry {
  row.entry ??= entryOf(row);
  return row.entry;
}

const column = (cell: (row: Row) => unknown) => (table: Table) => table.canonical.map(cell);

const MAKERS: Record<string, (table: Table) => object> = {
  $members: /* @__PURE__ */ column((row) => row.member),
  $names: /* @__PURE__ */ column((row) => row.name),
  $values: /* @__PURE__ */ column((row) => row.value),
  $entries: /* @__PURE__ */ column(sharedEntryOf),
  $record: ({ canonical }) => Object.fromEntries(canonical.map((row) => [row.name, row.value])),
  $aliases: ({ rows }) =>
    Object.fromEntries(rows.filter((row) => row.index < 0).map((row) => [row.name, row.first.name])),
};

function gettersOfLists(): PropertyDescriptorMap {
  const getters: PropertyDescriptorMap = {};
  for (const [key, make] of Object.entries(MAKERS)) {
    getters[key] = {
      configurable: true,
      get(this: { [TABLE]: Table }) {
        const { lists } = this[TABLE];
        lists[key] ??= Object.freeze(make(this[TABLE]));
        return lists[key];
      },
    };
  }
  return getters;
}

/** All enums share these: V8 turns an object into a hash table if its getters differ from a like one's. */
export const LISTS: PropertyDescriptorMap = /* @__PURE__ */ gettersOfLists();
