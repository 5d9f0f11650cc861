// What the copies of one enum disagree on.

import { type Item, tokenOf } from './items.js';
import { isOrigin } from './profile.js';
import { type Copy, translateAll } from './vocabulary.js';

/** One thing that some copies have and others lack, as one of them spells it. */
export interface Difference extends Item {
  /** How many copies have it. */
  holders: number;
}

export interface Standing {
  lacks: Difference[];
  /** What it has that another lacks. */
  has: Difference[];
}

/** Generators of protobuf code add this for a number that they do not know. */
const UNRECOGNIZED = /^(\w+_)?UNRECOGNIZED$/;

/** Generators of GraphQL clients add this, which is no name in GraphQL, for the same purpose. */
const FUTURE_VALUE = /^%(future added value|other)$/;

/** APIs offer each key to sort by as `name` and `-name`, and their servers often list only the first. */
const isDescending = ({ value }: Item): boolean => typeof value === 'string' && /^-\p{L}/u.test(value);

/** Each copy's standing, in order. A subset may lack anything. */
export function compareCopies(copies: (Copy & { isSubset?: boolean | undefined })[]): Standing[] {
  const translations = translateAll(copies);
  const hasProtocol = copies.some(({ declaration }) => isOrigin(declaration));
  const [demanded, holders, placeholders] = [
    new Map<string, Item>(),
    new Map<string, number>(),
    new Set<string>(),
  ];
  for (const [at, { items, spellings }] of translations.entries()) {
    for (const item of new Map(items.map((one) => [one.token, one])).values()) {
      const { token, name = '' } = item;
      holders.set(token, (holders.get(token) ?? 0) + 1);
      if (name === copies[at]?.declaration.placeholder || (hasProtocol && UNRECOGNIZED.test(name)))
        placeholders.add(token);
      if (FUTURE_VALUE.test(String(item.value))) placeholders.add(token);
      // A value says more than a name that stands for it.
      if (!item.isOptional && !(demanded.has(token) && spellings)) demanded.set(token, item);
    }
  }
  const asDifference = (item: Item): Difference => ({ ...item, holders: holders.get(item.token) as number });
  const contested = [...demanded.values()].filter(
    ({ token }) => !placeholders.has(token) && holders.get(token) !== copies.length,
  );

  const lacking = translations.map(({ items, spellings }, at) => {
    const own = new Set(items.map(({ token }) => token));
    const isPlain = !items.some(isDescending);
    // Others may pair names and values differently, which is no fault of a copy that holds only one of the two.
    const held = new Set<unknown>(copies[at]?.declaration.holdsOnly && items.map(({ value }) => value));
    const isExcused = (item: Item): boolean =>
      held.has(spellings ? spellings.get(item.token) : item.value) ||
      (isPlain && isDescending(item) && own.has(tokenOf(String(item.value).slice(1))));
    const missing = copies[at]?.isSubset
      ? []
      : contested.filter((item) => !own.has(item.token) && !isExcused(item));
    return missing.map((item) => asDifference({ ...item, value: spellings?.get(item.token) ?? item.value }));
  });
  const lacked = new Set(lacking.flat().map(({ token }) => token));
  return translations.map(({ items }, at) => ({
    lacks: lacking[at] as Difference[],
    has: items.filter(({ token, isOptional }) => lacked.has(token) && !isOptional).map(asDifference),
  }));
}
