// The members of one copy, as the things that it can send or store.

import type { Json, MemberDescription } from '../../schema/description.js';
import type { Declaration } from '../model/declaration.js';
import { isFlagKind, restored } from '../model/members.js';
import { spellingKey } from '../model/names.js';
import { withoutPrefix } from './profile.js';

export interface Item {
  /** Equal in the copies that agree on it. */
  token: string;
  /** As this copy has it. */
  value: Json;
  /** The member's name; a value alias has none. */
  name?: string | undefined;
  /** Another copy gives its text to another name. */
  isSwapped?: boolean | undefined;
  /** No other copy needs to have it, as it is a value alias or a combination of flags. */
  isOptional?: boolean | undefined;
}

type Valued = MemberDescription & { value: Json };

const valuedMembers = ({ description }: Declaration): Valued[] =>
  description.members.filter((one): one is Valued => one.value !== undefined);

/** A bigint and a number of one size travel alike. */
export function tokenOf(value: Json): string {
  const plain = typeof value === 'object' ? restored(value) : value;
  return typeof plain === 'bigint' ? String(plain) : JSON.stringify(value);
}

/** A value as a side with only text would hold it. */
export const textOf = (value: Json): string => (typeof value === 'string' ? value : tokenOf(value));

const looseName = (name: string, declaration: Declaration): string =>
  spellingKey(withoutPrefix(name, declaration));

/** A name that has a number in one copy and a text in another is in no conflict. */
export const conflictKey = (name: string, value: Json, declaration: Declaration): string =>
  `${looseName(name, declaration)} ${typeof value === 'string'}`;

function isCombination(value: Json, { description }: Declaration): boolean {
  if (!isFlagKind(description.kind)) return false;
  const bits = BigInt(restored(value) as number);
  return bits <= 0n || (bits & (bits - 1n)) !== 0n;
}

/**
 * The loose names that have one number in one copy, and another in another. So too for texts, if each copy has both:
 * other texts that differ are seen without their names.
 */
export function namesInConflict(declarations: Declaration[]): Set<string> {
  const [earlier, conflicts] = [new Map<string, { token: string; all: Set<string> }>(), new Set<string>()];
  for (const declaration of declarations) {
    const members = valuedMembers(declaration);
    const all = new Set(members.map(({ value }) => tokenOf(value)));
    const byName = new Map(members.map(({ name, value }) => [conflictKey(name, value, declaration), value]));
    for (const [key, value] of byName) {
      const [token, other] = [tokenOf(value), earlier.get(key)];
      if (!other) earlier.set(key, { token, all });
      else if (
        other.token !== token &&
        (typeof value !== 'string' || (all.has(other.token) && other.all.has(token)))
      )
        conflicts.add(key);
    }
  }
  return conflicts;
}

export function itemsOf(
  declaration: Declaration,
  tokenFor: (member: Valued) => string = ({ value }) => tokenOf(value),
): Item[] {
  return valuedMembers(declaration).flatMap((one) => [
    {
      token: tokenFor(one),
      value: one.value,
      name: one.name,
      isOptional: isCombination(one.value, declaration),
    },
    ...((one.attributes?.valueAliases ?? []) as Json[]).map((value) => ({
      token: tokenOf(value),
      value,
      isOptional: true,
    })),
  ]);
}
