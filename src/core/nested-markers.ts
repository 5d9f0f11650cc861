import { refuse } from './errors.js';
import { MARKER, type Table } from './table.js';
import { show } from './text.js';

/** A value may be any object at all, and a marker is written close to its top. */
const MAX_SEARCHED = 1000;

/** What an array, a plain object, a `Map` or a `Set` holds. No getter runs. */
function contentsOf(holder: object): unknown[] {
  if (holder instanceof Map || holder instanceof Set) return [...holder.values()];
  return Array.isArray(holder) || Object.getPrototypeOf(holder) === Object.prototype
    ? Object.keys(holder).map((key) => Object.getOwnPropertyDescriptor(holder, key)?.value)
    : [];
}

/** A marker means something only as a whole value. Inside one it would stay there, as a meaningless object. */
export function refuseNestedMarker(table: Table, name: string, value: unknown): void {
  if (typeof value !== 'object' || !value) return;
  const reached = new Set([value]);
  for (const holder of reached) {
    if (Object.hasOwn(holder, MARKER))
      refuse(table.name, 'BAD_VALUE', `${show(name)} has auto(), alias() or member() inside a value`);
    for (const item of reached.size < MAX_SEARCHED ? contentsOf(holder) : [])
      if (typeof item === 'object' && item) reached.add(item);
  }
}
