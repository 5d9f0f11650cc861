// An enum as the search for copies sees it: names and members that match loosely.

import type { Declaration } from '../model/declaration.js';
import { spellingKey } from '../model/names.js';
import { type NameKeys, nameKeysOf } from './name-keys.js';

/** An enum in the repository, or in a source from outside. */
export interface Found {
  declaration: Declaration;
  /** Its language or, for a source from outside, that source. Only drift between two sides fails by default. */
  side: string;
}

export interface Profile {
  /** The enums that it stands for, which are alike in all that is here. */
  enums: Found[];
  side: string;
  names: NameKeys;
  /** For each member, the keys under which it matches another enum's. The last is that of what travels. */
  members: string[][];
  keys: Set<string>;
}

export const declarationOf = ({ enums }: Profile): Declaration => (enums[0] as Found).declaration;

export const filesOf = ({ enums }: Profile): string[] => [
  ...new Set(enums.map(({ declaration }) => declaration.place.file)),
];

export const sidesOf = (copies: { side: string }[]): number => new Set(copies.map(({ side }) => side)).size;

/** Equal for enums whose members all match loosely. */
export const versionOf = ({ members }: Profile): string =>
  members
    .map((keys) => keys.at(-1))
    .sort()
    .join();

/** Code is generated from a protobuf enum, and never the other way round, so it is no drifted copy of anything. */
export const isOrigin = ({ stored }: Declaration): boolean => stored === 'both';

export function withoutPrefix(name: string, { namePrefix = '' }: Declaration): string {
  return name.length > namePrefix.length && name.startsWith(namePrefix)
    ? name.slice(namePrefix.length)
    : name;
}

/** A number says nothing by itself, so it matches only in an enum that has no names. */
function memberKeysOf(declaration: Declaration): string[][] {
  const { description, placeholder, isList } = declaration;
  return description.members.flatMap(({ name, value }) => {
    if (value === undefined || name === placeholder) return [];
    // A constant object may map an enum's members to labels or colours, so its values alone say what it lists.
    const names = isList && typeof value === 'string' ? [] : [withoutPrefix(name, declaration), name];
    const spellings = new Set(typeof value === 'string' ? [value, ...names] : names);
    return [[...new Set([...spellings].map(spellingKey))].reverse()];
  });
}

/** Enums that are alike get one profile, so that many copies of one cost no more comparisons than two. */
export function profilesOf(enums: Found[], isApart: (one: Found) => boolean): Profile[] {
  const profiles = new Map<string, Profile>();
  for (const [at, one] of enums.entries()) {
    const [names, members] = [nameKeysOf(one.declaration), memberKeysOf(one.declaration)];
    const signature =
      isApart(one) || !members.length ? String(at) : JSON.stringify([one.side, names, members]);
    const profile = profiles.get(signature) ?? {
      enums: [],
      side: one.side,
      names,
      members,
      keys: new Set(members.flat()),
    };
    profile.enums.push(one);
    profiles.set(signature, profile);
  }
  return [...profiles.values()];
}

/** How much of all their members two enums share, from 0 to 1. */
export function likenessOf(a: Profile, b: Profile): number {
  const shared = countShared(a, b);
  return shared / (a.members.length + b.members.length - shared);
}

export function countShared(a: Profile, b: Profile): number {
  const within = (one: Profile, other: Profile): number =>
    one.members.filter((keys) => keys.some((key) => other.keys.has(key))).length;
  return Math.min(within(a, b), within(b, a));
}
