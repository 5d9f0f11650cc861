// What the names of an enum's copies have in common, across spellings, plurals and usual affixes.

import type { Declaration } from '../model/declaration.js';
import { wordsOf } from '../model/names.js';

/** Not English, only the same for a word and its plural: `status` and `statuses` both give `statu`. */
const stemOf = (word: string): string =>
  word
    .replace(/(?<=..)(ies|y)$/, 'i')
    .replace(/(?<=..)(s?es|s|e)$/, '')
    .replace(/(?<=..)s$/, '');

const stems = (words: string): Set<string> => new Set(words.split(' ').map(stemOf));

/** Words that say how an enum is written down, and nothing of what it lists. */
const PREFIXES = new Set('z e t i enum all valid possible db api gql pg'.split(' '));
const SUFFIXES = stems(
  'schema enum value choice option list array set literal union const constant dto zod validator',
);
/** `RoleType` or `ALLOWED_ROLES` may be a copy of `Role`, or stand beside it as another enum. */
const VAGUE_SUFFIXES = stems('type kind name key code id');
const VAGUE_PREFIXES = new Set(['allowed', 'available', 'supported']);

const MAX_ENDINGS = 4;

function coreWordsOf(name: string): string[] {
  const words = wordsOf(name.normalize()).map((word) => word.toLowerCase());
  while (words.length > 1 && PREFIXES.has(words[0] as string)) words.shift();
  while (words.length > 1 && SUFFIXES.has(stemOf(words.at(-1) as string))) words.pop();
  return words;
}

/** Two keys, since `users_role` has a plural inside it, and Postgres folds `UserRoles` to the one word `userroles`. */
const keysOf = (words: string[]): string[] =>
  words.length ? [words.map(stemOf).join(''), stemOf(words.join('').replace(/(?<=...)enum$/, ''))] : [];

export interface NameKeys {
  /** Enums that share one of these have the same name. */
  own: string[];
  /** Less of its name: a nested enum's without its holders, or one without a vague affix. */
  shortened: string[];
  /** Its last two or more words: `TriggerType` may be another language's `RunTriggerType`. */
  endings: string[];
}

export function nameKeysOf({ name, localName = '', databaseName }: Declaration): NameKeys {
  const [words, local] = [coreWordsOf(name), coreWordsOf(localName)];
  const own = new Set([...keysOf(words), ...keysOf(coreWordsOf(databaseName?.name ?? ''))]);
  const shortened = [
    ...keysOf(local),
    ...(VAGUE_SUFFIXES.has(stemOf(words.at(-1) ?? '')) ? keysOf(words.slice(0, -1)) : []),
    ...(VAGUE_PREFIXES.has(words[0] ?? '') ? keysOf(words.slice(1)) : []),
  ];
  const endings = words
    .slice(1, -1)
    .slice(-MAX_ENDINGS)
    .flatMap((_, at) => keysOf(words.slice(-at - 2)));
  return {
    endings: [...new Set(endings)],
    own: [...own],
    shortened: [...new Set(shortened)].filter((key) => !own.has(key)),
  };
}

/** Whether one name is the other, or that part of it. */
export function areNamesAkin(a: NameKeys, b: NameKeys, part: 'shortened' | 'endings' = 'shortened'): boolean {
  return (
    a.own.some((key) => b.own.includes(key) || b[part].includes(key)) ||
    b.own.some((key) => a[part].includes(key))
  );
}
