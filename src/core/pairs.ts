import { refuse } from './errors.js';
import { AUTO } from './markers.js';
import type { Pair } from './table.js';
import { integerOf, narrow, show } from './text.js';

const MAX_MEMBERS = 1e6;
const MAX_NAME = 1024;

/** Words, with a bare number left as one so that it is refused like one in a list. */
function* wordsOf(text: string, owner: string, wide: boolean): Iterable<unknown> {
  for (const [word, name, digits] of text.matchAll(/([^\s,=]+)(?:\s*=\s*([^\s,]*))?|=/g)) {
    const integer = integerOf(digits ?? word);
    if (integer === undefined && word.includes('=')) {
      refuse(owner, 'BAD_MEMBERS', `${show(word)} is not NAME=integer`);
    }
    if (integer === undefined) yield word;
    else yield digits ? [name, wide ? integer : narrow(integer)] : narrow(integer);
  }
}

/** A native enum maps each number back to its name; nothing else has both directions. */
function propertiesOf(object: Record<string, unknown>): Pair[] {
  return Object.entries(object).filter(
    ({ 0: key, 1: value }) =>
      typeof value !== 'string' || typeof object[value] !== 'number' || `${object[value]}` !== key,
  );
}

/** Reads any form of members. `wide` makes the integers of the string form bigints. */
export function pairsOf(members: unknown, owner: string, wide = false): Pair[] {
  let items = members as Iterable<unknown>;
  if (typeof members === 'string') items = wordsOf(members, owner, wide);
  else if (typeof members !== 'object' || !members || members instanceof Promise) {
    refuse(owner, 'BAD_MEMBERS', `members must be an object, a list or a string, not ${show(members)}`);
  } else if (!(Symbol.iterator in members)) items = propertiesOf(members as Record<string, unknown>);

  return Array.from(items, (item, count): Pair => {
    const pair = typeof item === 'string' ? [item, AUTO] : item;
    if (!Array.isArray(pair) || pair.length !== 2) {
      refuse(owner, 'BAD_MEMBERS', `${show(item)} is not a name or a pair such as ['NAME', 3]`);
    }
    const name: unknown = pair[0];
    if (typeof name !== 'string' || !name) refuse(owner, 'BAD_NAME', `${show(name)} is not a name`);
    if (name.length > MAX_NAME) refuse(owner, 'TOO_LARGE', `${show(name)} is over ${MAX_NAME} characters`);
    if (count === MAX_MEMBERS) refuse(owner, 'TOO_LARGE', `over ${MAX_MEMBERS} members`);
    // Only the caller's own pairs need a copy.
    return items === members ? [name, pair[1]] : (pair as Pair);
  });
}
