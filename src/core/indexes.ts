// Read-only maps that are faster than a Map for the keys that enums have.

export type Index<Item> = (input: unknown) => Item | undefined;

const isInt32 = (key: unknown): key is number => typeof key === 'number' && (key | 0) === key;

function offsetIndex<Item>(items: Map<unknown, Item>, low: number, length: number): Index<Item> {
  // V8 folds a constant into optimised code, but not a parameter.
  const offset = low;
  const slots: (Item | undefined)[] = [];
  while (slots.length < length) slots.push(items.get(offset + slots.length));
  return (input) => {
    if (!isInt32(input)) return undefined;
    const at = input - offset;
    return at >= 0 && at < slots.length ? slots[at] : undefined;
  };
}

/** 2 ** 32 over the golden ratio, which scatters integers that follow a pattern. */
const SCATTER = 0x9e3779b1;

/** Each key and its item sit side by side at the key's hash. A key whose place is taken is left to the Map. */
function hashIndex<Item>(items: Map<unknown, Item>): Index<Item> {
  const shift = Math.clz32(items.size) - 2;
  const placeOf = (key: number): number => (Math.imul(key, SCATTER) >>> shift) * 2;
  const slots = Array<unknown>(2 << (32 - shift)).fill(undefined);
  items.forEach((item, key) => {
    slots[placeOf(key as number)] = key;
    slots[placeOf(key as number) + 1] = item;
  });
  return (input) => {
    if (!isInt32(input)) return undefined;
    const at = placeOf(input);
    const key = slots[at] as number | undefined;
    if (key === undefined) return undefined;
    return key === input ? (slots[at + 1] as Item) : items.get(input);
  };
}

/** Takes keys of any type, and is fastest for 32-bit integers that lie close together. */
export function anyIndex<Item>(items: Map<unknown, Item>): Index<Item> {
  const keys = [...items.keys()];
  if (!keys.length || !keys.every(isInt32)) return (input) => items.get(input);
  const low = keys.reduce((a, b) => Math.min(a, b));
  const length = keys.reduce((a, b) => Math.max(a, b)) - low + 1;
  return length < items.size * 8 + 64 ? offsetIndex(items, low, length) : hashIndex(items);
}
