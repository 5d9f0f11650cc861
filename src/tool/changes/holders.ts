// Which member each value of a description belongs to.

import { isInteger } from '../../core/integers.js';
import type { EnumDescription } from '../../schema/description.js';
import { membersOf } from '../model/members.js';

/** Equal for the same value, and for the same integer whether it is a number or a bigint. */
export const valueKey = (value: unknown): unknown => (isInteger(value) ? BigInt(value) : value);

export const isOneBit = (value: unknown): boolean =>
  isInteger(value) && value > 0 && !(BigInt(value) & (BigInt(value) - 1n));

export interface Holders {
  /** From every name to its member's: an alias gives its target. */
  memberNamed: Map<string, string>;
  /** From every name to its member's value. */
  valueOf: Map<string, unknown>;
  /** From the key of every value and value alias to that value and its member's name. */
  byValue: Map<unknown, { name: string; value: unknown }>;
}

export function holdersOf(description: EnumDescription): Holders {
  const holders: Holders = { memberNamed: new Map(), valueOf: new Map(), byValue: new Map() };
  for (const { name, alias, value, attributes } of membersOf(description)) {
    const held = alias === undefined ? value : holders.valueOf.get(alias);
    holders.memberNamed.set(name, alias ?? name);
    holders.valueOf.set(name, held);
    for (const one of [held, ...(attributes?.valueAliases ?? [])])
      holders.byValue.set(valueKey(one), { name: alias ?? name, value: one });
  }
  return holders;
}
