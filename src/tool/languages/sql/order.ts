// The order in which migration tools apply their files.

/** `2_add`, `V1_2__add`, `0.19` or `migration_3`. A name that merely starts with a digit, as `2fa`, has none. */
const VERSION =
  /^(?:(?:v|m|migration|migrate|update|upgrade|patch|change|step)[-_.]?)?(\d+(?:[-._]\d+)*)(?=$|[-._ ]|(?<=\d{2})[a-z])/i;
/** A date, with or without a time: `20240131`, `2024-01-31-120000`. */
const TIMESTAMP = /^(?:19|20)\d\d[-_.]?(?:0\d|1[0-2])[-_.]?[0-3]\d/;

export const isFlyway = (name: string): boolean => /^V\d+(?:[._]\d+)*(?:__|\.sql$)/.test(name);

/** The numbers that a file's or a folder's name starts with. */
export function versionOf(name: string): bigint[] | undefined {
  const version = VERSION.exec(name)?.[1];
  if (version === undefined) return undefined;
  // Timestamps come at any precision, and the longer one is not the later.
  if (!isFlyway(name) && TIMESTAMP.test(version)) return [BigInt(version.replace(/\D/g, '').padEnd(24, '0'))];
  return version.split(/\D/).map(BigInt);
}

export const compareText = <Value>(one: Value, other: Value): number => +(one > other) - +(one < other);

function compareLists<Item>(one: Item[], other: Item[], compare: (one: Item, other: Item) => number): number {
  for (const [index, item] of one.slice(0, other.length).entries()) {
    const order = compare(item, other[index] as Item);
    if (order) return order;
  }
  return one.length - other.length;
}

const withPaddedNumbers = (name: string): string =>
  name.replace(/\d+/g, (digits) => digits.padStart(24, '0'));

/** By version, and then by the rest of the name, in which 2 comes before 10 too. */
export function compareNames(one: string, other: string): number {
  const [version, otherVersion] = [versionOf(one), versionOf(other)];
  const order = version && otherVersion ? compareLists(version, otherVersion, compareText) : 0;
  return order || +!version - +!otherVersion || compareText(withPaddedNumbers(one), withPaddedNumbers(other));
}

export const comparePaths = (one: string, other: string): number =>
  compareLists(one.split('/'), other.split('/'), compareNames);
