// A database or a union has no names. To compare it with an enum, that enum is cut down to what both can say.

import type { EnumDescription } from '../../schema/description.js';
import type { Declaration } from '../model/declaration.js';
import { describeMembers, EMPTY_NAME, membersOf, type PlainMember } from '../model/members.js';
import { orderedMembers } from '../targets/target.js';
import type { StoredForm } from './change.js';
import { valueText } from './explain.js';

/** What is compared of each member: its name, its value as text, or its JSON form. */
export type Facet = 'name' | 'text' | 'json';

export type Side = Pick<Declaration, 'description' | 'holdsOnly' | 'stored'>;

const textOf = (form: unknown): string =>
  typeof form === 'object' ? valueText(form, Infinity) : String(form);

function formOf({ description, holdsOnly }: Side, facet: Facet, name: string, value: unknown): unknown {
  if (facet === 'text' || holdsOnly === 'text') return textOf(value);
  if (facet === 'name' || description.json === 'name') return name;
  return typeof value === 'bigint' ? String(value) : value;
}

function sharedCount(before: Side, after: Side, facet: Facet): number {
  const formsOf = (side: Side): unknown[] =>
    orderedMembers(side.description).map(({ name, value }) => formOf(side, facet, name, value));
  const earlier = new Set(formsOf(before));
  return formsOf(after).filter((form) => earlier.has(form)).length;
}

/** How two sides can be compared, unless both have names and values. */
export function facetFor(before: Side, after: Side, stored: StoredForm): Facet | undefined {
  const holders = [before, after].filter(({ holdsOnly }) => holdsOnly);
  const [holder, another] = holders;
  if (!holder) return undefined;
  const values = holders.some(({ holdsOnly }) => holdsOnly === 'text') ? 'text' : 'json';
  if (another || stored === 'values') return values;
  // Data that an earlier list of numbers describes holds no names.
  if (stored === 'names') return holder === before && before.description.kind !== 'str' ? values : 'name';
  // A column holds one or the other, and to guess names would pass a change of every value from "A" to "a".
  if (holder.stored !== 'names') return values;
  return sharedCount(before, after, 'name') > sharedCount(before, after, values) ? 'name' : values;
}

/**
 * An enum of one facet of a side's members, each named by its own text. A source without names has no aliases
 * either, so an alias or a value alias counts only where it keeps something of `earlier` alive.
 */
export function project(side: Side, facet: Facet, earlier?: EnumDescription): EnumDescription {
  const members = new Map<string, PlainMember>();
  const nameFor = (form: unknown): string => {
    const text = textOf(form) || EMPTY_NAME;
    const other = members.get(text)?.value;
    return other === undefined || textOf([other]) === textOf([form]) ? text : `${text} (${typeof form})`;
  };
  const targets = new Map<string, string>();
  for (const { name, value } of orderedMembers(side.description)) {
    const form = formOf(side, facet, name, value);
    const text = nameFor(form);
    members.set(text, { name: text, value: form });
    targets.set(name, text);
  }

  const wanted = new Set(earlier?.members.map(({ name }) => name));
  const usesNames = facet === 'name' || (facet === 'json' && side.description.json === 'name');
  for (const { name, alias, attributes } of earlier ? membersOf(side.description) : []) {
    const others = usesNames ? [name] : (attributes?.valueAliases ?? []);
    for (const form of others.map((value) => formOf(side, facet, name, value))) {
      const text = nameFor(form);
      if (!wanted.has(text) || members.has(text)) continue;
      members.set(text, {
        name: text,
        alias: targets.get(alias ?? name),
        attributes: { valueAliases: [form] },
      });
    }
  }
  return describeMembers(side.description.name, [...members.values()], { kind: 'enum', json: 'name' });
}
