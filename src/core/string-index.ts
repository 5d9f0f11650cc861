// A Map or a dictionary object hashes every character of a string that it has not met, and V8 interns only short
// ones. So a string fresh from JSON.parse is found sooner by its length and two characters, and then `===`.

import { type Index, SCATTER } from './indexes.js';

/** Most enums are asked only a few times, and choosing the characters would not pay. */
const LOOKUPS_BEFORE_INDEXING = 99;
/** How far from the end a chosen character may be. */
const REACH = 32;
/** Past this many strings, two characters tell too few apart. */
const MAX_HASHED = 255;

const codeAt = (text: string, fromEnd: number): number => text.charCodeAt(Math.max(text.length - fromEnd, 0));

export function stringIndex<Row, Item>(rows: Map<unknown, Row>, read: (row: Row) => Item): Index<Item> {
  const shift = Math.clz32(rows.size) - 3;
  let lookups = 0;
  let first = 1;
  let second = 1;
  /** Each key and its item side by side; `null` where keys collide. */
  let slots: unknown[] | undefined;
  let dictionary: Record<string, Item> | undefined;

  const placeOf = (text: string, a: number, b: number): number =>
    (Math.imul((text.length << 16) + (codeAt(text, a) << 8) + codeAt(text, b), SCATTER) >>> shift) * 2;

  function build(): void {
    const keys = rows.size > MAX_HASHED ? [] : ([...rows.keys()] as string[]);
    const spread = (a: number, b: number): number => new Set(keys.map((key) => placeOf(key, a, b))).size;
    for (let at = 2; at < REACH; at++) if (spread(at, at) > spread(first, first)) first = at;
    for (let at = 2; at < REACH; at++) if (spread(first, at) > spread(first, second)) second = at;
    dictionary = Object.create(null) as Record<string, Item>;
    for (const [key, row] of rows) dictionary[key as string] = read(row);
    for (const key of keys) {
      slots ??= Array(2 << (32 - shift)).fill(undefined);
      const at = placeOf(key, first, second);
      slots[at] = slots[at] === undefined ? key : null;
      slots[at + 1] = dictionary[key];
    }
  }

  return (input) => {
    if (typeof input !== 'string') return undefined;
    if (slots) {
      const at = placeOf(input, first, second);
      const key = slots[at];
      if (key === undefined) return undefined;
      if (key !== null) return key === input ? (slots[at + 1] as Item) : undefined;
    }
    if (dictionary) return dictionary[input];
    if (++lookups > LOOKUPS_BEFORE_INDEXING) build();
    const row = rows.get(input);
    return row && read(row);
  };
}
