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

export const looseName = (name: string, declaration: Declaration): string =>
  spellingKey(withoutPrefix(name, declaration));

function isCombination(value: Json, { description }: Declaration): boolean {
  if (!isFlagKind(description.kind)) return false;
  const bits = BigInt(restored(value) as number);
  return bits <= 0n || (bits & (bits - 1n)) !== 0n;
}

/** The loose names that have one number in one copy, and another in another. */
export function namesInConflict(declarations: Declaration[]): Set<string> {
  const [tokens, conflicts] = [new Map<string, string>(), new Set<string>()];
  for (const declaration of declarations) {
    const numbered = valuedMembers(declaration).filter(({ value }) => typeof value !== 'string');
    for (const [key, token] of new Map(
      numbered.map(({ name, value }) => [looseName(name, declaration), tokenOf(value)]),
    )) {
      if ((tokens.get(key) ?? token) !== token) conflicts.add(key);
      tokens.set(key, token);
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
