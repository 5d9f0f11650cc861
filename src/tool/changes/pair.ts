// Which enum of a later source is which of an earlier one. `diff` and `--baseline` both go by this.

import { clip } from '../../core/text.js';
import type { LockedDeclaration } from '../formats/description-file.js';
import type { Declaration } from '../model/declaration.js';
import { EnumSourceError } from '../model/errors.js';
import { namesOf, spellingKey } from '../model/names.js';
import { typeKeys } from '../model/type-keys.js';

/** An enum in two sources. One side is missing for an enum that was added or removed. */
export type Pairing = [before: LockedDeclaration | undefined, after: Declaration | undefined];

type Pair = [before: Declaration, after: Declaration];
type KeysOf = (declaration: Declaration) => string[];

function indexBy(declarations: Declaration[], keysOf: KeysOf): Map<string, Declaration[]> {
  const index = new Map<string, Declaration[]>();
  for (const one of declarations)
    for (const key of keysOf(one)) (index.get(key) ?? index.set(key, []).get(key))?.push(one);
  return index;
}

/** Pairs the enums that have a key in common. A key that leaves a choice is an error. */
function pairsBy(before: Declaration[], after: Declaration[], keysOf: KeysOf): Pair[] {
  const later = indexBy(after, keysOf);
  return [...indexBy(before, keysOf)].flatMap(([key, earlier]): Pair[] => {
    const matches = later.get(key);
    if (!matches) return [];
    if (earlier.length + matches.length === 2) return [[earlier[0], matches[0]] as Pair];
    const { name } = (earlier.length > 1 ? matches[0] : earlier[0]) as Declaration;
    throw new EnumSourceError(
      'AMBIGUOUS',
      `More than one enum could pair with "${clip(name, 500)}". Rename one.`,
    );
  });
}

/** Pairs the enums that are alone in having a key, one on each side. */
function uniquePairsBy(before: Declaration[], after: Declaration[], keysOf: KeysOf): Pair[] {
  const later = indexBy(after, keysOf);
  return [...indexBy(before, keysOf)].flatMap(([key, earlier]): Pair[] => {
    const both = [...earlier, ...(later.get(key) ?? [])];
    return earlier.length === 1 && both.length === 2 ? [both as Pair] : [];
  });
}

const spellingKeys: KeysOf = ({ name }) => [spellingKey(name)];
const placeKeys: KeysOf = ({ name, usedAs = [] }) => [...new Set([name, ...usedAs])];
const memberKeys: KeysOf = ({ description }) =>
  description.members.flatMap(({ name, value }) => [
    `name ${name}`,
    ...(typeof value === 'string' ? [`value ${value}`] : []),
  ]);

/** For each of `some`, those of `others` that share a member with it; past two, not all of them. */
export function lookalikes(some: Declaration[], others: Declaration[]): Map<Declaration, Declaration[]> {
  const index = indexBy(some.length ? others : [], memberKeys);
  const sharing = (one: Declaration): Declaration[] =>
    index.size ? [...new Set(memberKeys(one).flatMap((key) => index.get(key)?.slice(0, 2) ?? []))] : [];
  return new Map(some.map((one) => [one, sharing(one)]));
}

/** `old.csv` and `new.csv` name their enums differently; a member that only they share shows that they are one. */
function pairsOfLists(before: Declaration[], after: Declaration[]): Pair[] {
  if (![...before, ...after].some(({ isUnnamed }) => isUnnamed)) return [];
  const backwards = lookalikes(after, before);
  return [...lookalikes(before, after)].flatMap(([old, [current, another]]): Pair[] =>
    current && !another && backwards.get(current)?.length === 1 && (old.isUnnamed || current.isUnnamed)
      ? [[old, current]]
      : [],
  );
}

/** A list is named after its type, so it changes its name when it gains or loses one, but keeps its constant. */
function pairsOfConstants(before: Declaration[], after: Declaration[]): Pair[] {
  const constantKeys: KeysOf = ({ name, localName }) => [localName ?? name];
  return uniquePairsBy(before, after, constantKeys).filter((pair) => pair.some(({ isList }) => isList));
}

/** Each of `some` with every enum of `others` that has one of its keys. */
function allPairsBy(some: Declaration[], others: Declaration[], keysOf: KeysOf): Pair[] {
  const index = indexBy(some.length ? others : [], keysOf);
  return some.flatMap((one) =>
    [...new Set(keysOf(one).flatMap((key) => index.get(key) ?? []))].map((other): Pair => [one, other]),
  );
}

/** Adds what a lock file remembers of an enum that it no longer has, once an enum takes that name again. */
function withDeparted(pairings: Pairing[], departed: LockedDeclaration[]): Pairing[] {
  const index = indexBy(departed, spellingKeys);
  return pairings.map(([old, current]) => {
    const names = index.size && current ? [current.name, current.sourceName ?? current.name] : [];
    const [remembered] = names.flatMap((name) => index.get(spellingKey(name)) ?? []);
    if (!remembered || !old) return [old ?? remembered, current];
    return [{ ...old, retired: [...(old.retired ?? []), ...(remembered.retired ?? [])] }, current];
  });
}

export interface PairingOptions {
  /** The enums that the earlier side only remembers. */
  departed?: LockedDeclaration[] | undefined;
  /** `after` is only some of the enums, so that one which it lacks need not have been renamed. */
  isPartial?: boolean | undefined;
}

/**
 * Pairs enums by their types in a database, by name, across spellings, by their constants, by their places in a
 * schema and, for lists without a name, by their members. Only types and places can put an enum in several pairs.
 */
export function pairUp(
  before: LockedDeclaration[],
  after: Declaration[],
  { departed = [], isPartial }: PairingOptions = {},
): Pairing[] {
  const partners = new Map(before.map((old): [Declaration, Set<Declaration>] => [old, new Set()]));
  const taken = new Set<Declaration>();
  const unpaired = (): [Declaration[], Declaration[]] => [
    before.filter((old) => !partners.get(old)?.size),
    after.filter((current) => !taken.has(current)),
  ];
  const take = (pairs: Pair[]): void => {
    for (const [old, current] of pairs) {
      partners.get(old)?.add(current);
      taken.add(current);
    }
  };
  const takeAllBy = (keysOf: KeysOf): void => {
    const [gone, added] = unpaired();
    take(allPairsBy(gone, after, keysOf));
    take(allPairsBy(added, before, keysOf).map(([current, old]) => [old, current]));
  };

  // A Prisma schema and its migrations both declare a type, so a type may leave the choice to the names.
  take(uniquePairsBy(before, after, typeKeys));
  take(pairsBy(...unpaired(), ({ name }) => [name]));
  take(pairsBy(...unpaired(), spellingKeys));
  take(pairsOfConstants(...unpaired()));
  if (!isPartial) {
    takeAllBy(typeKeys);
    takeAllBy(placeKeys);
    take(pairsOfLists(...unpaired()));
  }
  const earlier = [...partners].flatMap(([old, all]) =>
    (all.size ? [...all] : [undefined]).map((current): Pairing => [old, current]),
  );
  return withDeparted([...earlier, ...unpaired()[1].map((added): Pairing => [undefined, added])], departed);
}

/** Nothing to compare is an error, so that it cannot pass for no change. One empty side is a start or an end. */
export function checkSomePair(pairings: Pairing[]): void {
  const [before, after] = [0, 1].map((side) => pairings.flatMap((pairing) => pairing[side] ?? [])) as [
    Declaration[],
    Declaration[],
  ];
  if (!before.length !== !after.length || pairings.some(([old, current]) => old && current)) return;
  throw new EnumSourceError(
    'NO_ENUM',
    `No enums pair up by name. Before: ${namesOf(before) || 'none'}. After: ${namesOf(after) || 'none'}. ` +
      'If one was renamed, give --rename OLD=NEW.',
  );
}
