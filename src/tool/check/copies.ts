// Works out which enums are copies of each other. An index finds the candidates; no enum is tried against them all.

import { groupBy } from '../model/group-by.js';
import { Groups } from './groups.js';
import { countShared, type Found, type Profile, profilesOf } from './profile.js';

/** Enums of one name share at least this much of the smaller one's members. */
const SHARE_OF_SMALLER = 1 / 2;
/** Enums of other names share at least this many members, and this much of all that the two have. */
const [MANY_MEMBERS, SHARE_OF_ALL] = [8, 4 / 5];

interface Rule {
  /** Only profiles that have one of these in common are compared. */
  scopesOf(profile: Profile): string[];
  /** The least share of the smaller one's members that a pair can have in common. */
  share: number;
  holds(smaller: Profile, larger: Profile, shared: number): boolean;
}

const BY_NAME: Rule = {
  scopesOf: ({ nameKeys }) => nameKeys,
  share: SHARE_OF_SMALLER,
  holds: (smaller, _larger, shared) => shared >= smaller.members.length * SHARE_OF_SMALLER,
};

const BY_MEMBERS: Rule = {
  scopesOf: ({ members }) => (members.length >= MANY_MEMBERS ? [''] : []),
  share: SHARE_OF_ALL,
  holds: (a, b, shared) =>
    a.side !== b.side &&
    shared >= MANY_MEMBERS &&
    shared >= (a.members.length + b.members.length - shared) * SHARE_OF_ALL,
};

/** Joins each profile to the larger ones that a rule makes it a copy of. `profiles` has the largest first. */
function joinBy(rule: Rule, profiles: Profile[], groups: Groups<Profile>): void {
  /** By scope and member key: the profiles so far, in lists of one group each, so that a group is passed at once. */
  const index = new Map<string, Profile[][]>();
  for (const profile of profiles) {
    for (const scope of rule.scopesOf(profile)) {
      const listsOf = (key: string): Profile[][] => index.get(`${scope}\0${key}`) ?? [];
      const frequency = (keys: string[]): number => keys.reduce((sum, key) => sum + listsOf(key).length, 0);
      // A copy has one of any this many members, so the rarest are enough to look up.
      const { length } = profile.members;
      const rarest = profile.members
        .toSorted((a, b) => frequency(a) - frequency(b))
        .slice(0, length - Math.ceil(length * rule.share) + 1);
      for (const list of rarest.flat().flatMap(listsOf)) {
        if (groups.rootOf(list[0] as Profile) === groups.rootOf(profile)) continue;
        const copy = list.find((other) => rule.holds(profile, other, countShared(profile, other)));
        if (copy) groups.join(copy, profile);
      }
      for (const key of profile.keys) {
        const lists = listsOf(key);
        const last = lists.at(-1);
        if (last && groups.rootOf(last[0] as Profile) === groups.rootOf(profile)) last.push(profile);
        else lists.push([profile]);
        index.set(`${scope}\0${key}`, lists);
      }
    }
  }
}

/** What the configuration says of enums that the rules would get wrong. */
export interface Overrides {
  copies: Found[][];
  /** One enum alone is no copy of any other; several are no copies of each other. */
  unrelated: Found[][];
}

/** The groups of two or more copies, each in the order of `enums`. */
export function findCopies(enums: Found[], { copies, unrelated }: Overrides): Found[][] {
  const singledOut = new Set([...copies, ...unrelated].flat());
  const profiles = profilesOf(enums, (one) => singledOut.has(one));
  const profileOf = new Map(
    profiles.flatMap((profile) => profile.enums.map((one) => [one, profile] as const)),
  );
  const profilesFor = (list: Found[]): Profile[] => list.map((one) => profileOf.get(one) as Profile);

  const groups = new Groups<Profile>();
  for (const [first, ...others] of copies.map(profilesFor))
    for (const other of others) groups.join(first as Profile, other);
  for (const list of unrelated) groups.keepApart(profilesFor(list));
  const alone = new Set(profilesFor(unrelated.filter(({ length }) => length === 1).flat()));
  const candidates = profiles
    .filter((one) => one.members.length && !alone.has(one))
    .sort((a, b) => b.members.length - a.members.length);
  for (const rule of [BY_NAME, BY_MEMBERS]) joinBy(rule, candidates, groups);

  return [...groupBy(enums, (one) => groups.rootOf(profileOf.get(one) as Profile)).values()].filter(
    ({ length }) => length > 1,
  );
}
