// A dictionary object is the fastest way to find an interned string, and JSON.parse interns short ones. To find a
// longer one it must hash every character, so that is first sought by its length and two chosen characters.

import type { Find, Row } from './table.js';
import { whenHot } from './when-hot.js';

/** Up to this many strings, comparing with each is quicker than hashing. */
const FEW = 5;
const MAX_INTERNED = 10;
/** Past this many strings, two characters tell too few apart. */
const MAX_HASHED = 256;

type Rows = Map<unknown, Row>;

/** A choice is one of the last eight characters, and one of the first or the last eleven. */
const CHOICES = 176;

const placeOf = (text: string, choice: number): number =>
  (text.length * 97 +
    text.charCodeAt(text.length - 1 - (choice & 7)) * 31 +
    text.charCodeAt(choice & 8 ? text.length - 1 - (choice >> 4) : choice >> 4)) &
  511;

function scanIndex(rows: Rows): Find {
  const keys = [...rows.keys()];
  const found = [...rows.values()];
  return (input) => {
    if (typeof input !== 'string') return undefined;
    for (let at = 0; at < keys.length; at++) if (keys[at] === input) return found[at];
    return undefined;
  };
}

function hashIndex(rows: Rows): Find {
  const dictionary: Record<string, Row> = Object.create(null);
  for (const [key, row] of rows) dictionary[key as string] = row;
  const isHashed = rows.size < MAX_HASHED;
  const keys = Object.keys(dictionary).filter((key) => isHashed && key.length > MAX_INTERNED);
  const spread = (tried: number): number => new Set(keys.map((key) => placeOf(key, tried))).size;
  let best = 0;
  for (let tried = 0; tried < CHOICES; tried++) if (spread(tried) > spread(best)) best = tried;
  const choice = best;
  // A place holds only a guess. Value aliases, and values whose place is taken, are left to the dictionary.
  const slots = Array<Row>(512).fill([...rows.values()][0] as Row);
  for (const key of keys) slots[placeOf(key, choice)] = dictionary[key] as Row;
  return (input) => {
    if (typeof input !== 'string') return undefined;
    if (isHashed && input.length > MAX_INTERNED) {
      const row = slots[placeOf(input, choice)] as Row;
      if (row.value === input) return row;
    }
    return dictionary[input];
  };
}

export function stringIndex(rows: Rows): Find {
  return rows.size > FEW
    ? whenHot(
        (input) => rows.get(input),
        () => hashIndex(rows),
      )
    : scanIndex(rows);
}
