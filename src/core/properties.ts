import { refuse } from './errors.js';
import type { Table } from './table.js';
import { show } from './text.js';

export function refuseClash(table: Table, key: PropertyKey): never {
  refuse(table.name, 'NAME_CLASH', `${show(key)} is taken`);
}

/** Copies `methods` or `statics`, getters as getters, unless a member, a helper or a built-in property has one's name. */
export function addBehaviour<T extends object>(
  table: Table,
  target: T,
  source: object = {},
  isTaken = (key: PropertyKey): boolean => key !== 'toString' && key in target,
): T {
  for (const key of Reflect.ownKeys(source)) {
    if ((key as string)[0] === '$' || table.byName[key as string] || isTaken(key)) refuseClash(table, key);
    Object.defineProperty(target, key, {
      ...Object.getOwnPropertyDescriptor(source, key),
      enumerable: false,
    });
  }
  return target;
}
