// What the names of an enum's copies have in common, across spellings, plurals and usual affixes.

import type { Declaration } from '../model/declaration.js';
import { wordsOf } from '../model/names.js';

const PREFIXES = new Set(
  'z e t i enum all valid allowed supported available possible db api gql pg'.split(' '),
);
const SUFFIXES = new Set(
  'schema enum value choice option list array set map literal union name key type kind const constant dto zod validator'.split(
    ' ',
  ),
);

/** Not English, only the same for a word and its plural: `status` and `statuses` both give `statu`. */
const stemOf = (word: string): string =>
  word
    .replace(/(?<=..)(ies|y)$/, 'i')
    .replace(/(?<=..)(s?es|s|e)$/, '')
    .replace(/(?<=..)s$/, '');

const SUFFIX_STEMS = new Set([...SUFFIXES].map(stemOf));

export function nameKeyOf(name: string): string {
  const words = wordsOf(name.normalize()).map((word) => word.toLowerCase());
  while (words.length > 1 && PREFIXES.has(words[0] as string)) words.shift();
  while (words.length > 1 && SUFFIX_STEMS.has(stemOf(words.at(-1) as string))) words.pop();
  // Postgres folds `UserRoles` to `userroles`, so only the end of the whole name can lose its plural.
  return stemOf(words.join('').replace(/(?<=...)enum$/, '')) || name;
}

/** A key for each name that an enum goes by. */
export function nameKeysOf({ name, localName, databaseName }: Declaration): string[] {
  return [...new Set([name, localName, databaseName?.name].flatMap((one) => (one ? nameKeyOf(one) : [])))];
}
