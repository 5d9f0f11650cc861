// Read-only maps that are faster than a Map for the keys that enums have.

export type Index<Item> = (input: unknown) => Item | undefined;

/** Makes the index from each key to what `read` takes from its row. */
export type Indexer = <Row, Item>(rows: Map<unknown, Row>, read: (row: Row) => Item) => Index<Item>;

const isInt32 = (key: unknown): key is number => typeof key === 'number' && (key | 0) === key;

function offsetIndex<Item>(slots: (Item | undefined)[], low: number): Index<Item> {
  // V8 folds a constant into optimised code, but not a parameter.
  const offset = low;
  return (input) => {
    if (!isInt32(input)) return undefined;
    const at = input - offset;
    return at >= 0 && at < slots.length ? slots[at] : undefined;
  };
}

/** 2 ** 32 over the golden ratio, which scatters integers that follow a pattern. */
export const SCATTER = 0x9e3779b1;

/** Each key and its item sit side by side at the key's hash. A key whose place is taken is left to `fallBack`. */
function hashIndex<Item>(keys: number[], slowly: Index<Item>): Index<Item> {
  const fallBack = slowly;
  const shift = Math.clz32(keys.length) - 2;
  const placeOf = (key: number): number => (Math.imul(key, SCATTER) >>> shift) * 2;
  const slots = Array<unknown>(2 << (32 - shift)).fill(undefined);
  keys.forEach((key) => {
    slots[placeOf(key)] = key;
    slots[placeOf(key) + 1] = fallBack(key);
  });
  return (input) => {
    if (!isInt32(input)) return undefined;
    const at = placeOf(input);
    const key = slots[at] as number | undefined;
    if (key === undefined) return undefined;
    return key === input ? (slots[at + 1] as Item) : fallBack(input);
  };
}

/** Takes keys of any type, and is fastest for 32-bit integers that lie close together. */
export function anyIndex<Row, Item>(rows: Map<unknown, Row>, read: (row: Row) => Item): Index<Item> {
  const inMap: Index<Item> = (input) => {
    const row = rows.get(input);
    return row === undefined ? undefined : read(row);
  };
  const keys = [...rows.keys()];
  if (!keys.length || !keys.every(isInt32)) return inMap;
  const low = keys.reduce((a, b) => Math.min(a, b));
  const length = keys.reduce((a, b) => Math.max(a, b)) - low + 1;
  if (length >= rows.size * 8 + 64) return hashIndex(keys, inMap);
  const slots: (Item | undefined)[] = [];
  while (slots.length < length) slots.push(inMap(low + slots.length));
  return offsetIndex(slots, low);
}
