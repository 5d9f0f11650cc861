// What protobuf's style guide adds to an enum, and a copy in another language usually lacks.

import type { Facts } from '../../model/declaration.js';
import type { PlainMember } from '../../model/members.js';
import { spellingKey, wordsOf } from '../../model/names.js';

/** Words for "none" that are also ordinary members, so they count only beside the enum's name. */
const OTHER_WORDS_FOR_NONE = ['unknown', 'invalid', 'undefined', 'unset'];

/** The enum's name and its parts: the values of `UserRole` may start with `USER_ROLE_`, `ROLE_` or `USER_`. */
function keysOf(enumName: string): Set<string> {
  const words = wordsOf(enumName);
  const parts = words.flatMap((_, index) => [words.slice(index), words.slice(0, index + 1)]);
  return new Set(parts.map((part) => part.join('').toLowerCase()));
}

function isPlaceholder({ name, value }: PlainMember, keys: Set<string>): boolean {
  if (value !== 0) return false;
  const words = wordsOf(name).map((word) => word.toLowerCase());
  const rest = words.filter((word) => !OTHER_WORDS_FOR_NONE.includes(word));
  return words.includes('unspecified') || (rest.length < words.length && keys.has(rest.join('')));
}

/** The longest prefix that spells the enum's name, or a part of it, and that all of the names have. */
function prefixOf(names: string[], keys: Set<string>): string | undefined {
  const [first = ''] = names;
  return [...first.matchAll(/_/g)]
    .map(({ index }) => first.slice(0, index + 1))
    .filter((prefix) => keys.has(spellingKey(prefix)))
    .findLast((prefix) => names.every((name) => name.startsWith(prefix) && name !== prefix));
}

export function conventionsOf(
  enumName: string,
  members: PlainMember[],
): Pick<Facts, 'namePrefix' | 'placeholder'> {
  const keys = keysOf(enumName);
  const placeholder = members.find((member) => isPlaceholder(member, keys))?.name;
  const names = members.map(({ name }) => name).filter((name) => name !== placeholder);
  const namePrefix = prefixOf(names, keys);
  return { ...(namePrefix && { namePrefix }), ...(placeholder && { placeholder }) };
}
