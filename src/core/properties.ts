import { refuse } from './errors.js';
import type { Table } from './table.js';
import { show } from './text.js';

/** Copies properties so that no listing shows them. Getters stay getters. */
export function copyHidden<T extends object>(target: T, source: object): T {
  for (const key of Reflect.ownKeys(source)) {
    const descriptor = Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor;
    descriptor.enumerable = false;
    Object.defineProperty(target, key, descriptor);
  }
  return target;
}

export function refuseClash(table: Table, key: PropertyKey): never {
  return refuse(table.name, 'NAME_CLASH', `${show(key)} is taken`);
}

/** Copies `methods` or `statics`, unless a member, a helper or a built-in property has one's name. */
export function addBehaviour<T extends object>(
  table: Table,
  target: T,
  source: object = {},
  isTaken = (key: PropertyKey): boolean => key !== 'toString' && key in target,
): T {
  for (const key of Reflect.ownKeys(source))
    if ((key as string)[0] === '$' || table.byName[key as string] || isTaken(key)) refuseClash(table, key);
  return copyHidden(target, source);
}
