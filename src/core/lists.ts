// The helpers that are lists and records. Most enums never need them, so they wait for their first use.

import type { Entry } from '../types/enum.js';
import { entryOf } from './lookups.js';
import { type Row, TABLE, type Table } from './table.js';

export function sharedEntryOf(row: Row): Entry {
  row.entry ??= Object.freeze((row.entryOf ?? entryOf)(row));
  return row.entry;
}

/** All enums share each getter: V8 turns an object into a hash table if its getters differ from a like one's. */
function lazily(make: (table: Table) => object): PropertyDescriptor {
  const made = new WeakMap<Table, object>();
  return {
    configurable: true,
    get(this: { [TABLE]: Table }) {
      const table = this[TABLE];
      return made.get(table) ?? made.set(table, Object.freeze(make(table))).get(table);
    },
  };
}

export const LISTS: PropertyDescriptorMap = {
  $members: /* @__PURE__ */ lazily(({ canonical }) => canonical.map((row) => row.member)),
  $names: /* @__PURE__ */ lazily(({ canonical }) => canonical.map((row) => row.name)),
  $values: /* @__PURE__ */ lazily(({ canonical }) => canonical.map((row) => row.value)),
  $entries: /* @__PURE__ */ lazily(({ canonical }) => canonical.map(sharedEntryOf)),
  $record: /* @__PURE__ */ lazily(({ canonical }) =>
    Object.fromEntries(canonical.map((row) => [row.name, row.value])),
  ),
  $aliases: /* @__PURE__ */ lazily(({ rows }) =>
    Object.fromEntries(rows.filter((row) => row.index < 0).map((row) => [row.name, row.first.name])),
  ),
};
