// Whether two declarations have the same members. Order, labels and comments do not count.

import type { Declaration } from './declaration.js';

interface Keys {
  members: string;
  values: string;
}

const known = new WeakMap<Declaration, Keys>();

const valueTexts = ({ description }: Declaration): string[] =>
  description.members.flatMap(({ value }) => (value === undefined ? [] : JSON.stringify(value)));

function keysOf(declaration: Declaration): Keys {
  const { members } = declaration.description;
  const keys = known.get(declaration) ?? {
    members: members
      .map(({ name, value, alias, attributes }) =>
        JSON.stringify([name, value, alias, attributes?.valueAliases]),
      )
      .sort()
      .join(),
    values: valueTexts(declaration).sort().join(),
  };
  known.set(declaration, keys);
  return keys;
}

/** Where one side has no names, only values count. */
export function haveSameMembers(a: Declaration, b: Declaration): boolean {
  const which = a.holdsOnly || b.holdsOnly ? 'values' : 'members';
  return keysOf(a)[which] === keysOf(b)[which];
}

/** How many of `a`'s members have their name, or their text value, in `b`. Numbers are shared by chance. */
export function sharedMembers(a: Declaration, b: Declaration): number {
  const texts = new Set<unknown>(
    b.description.members.flatMap(({ name, value }) => (typeof value === 'string' ? [name, value] : name)),
  );
  return a.description.members.filter(({ name, value }) => texts.has(name) || texts.has(value)).length;
}
