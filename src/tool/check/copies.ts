// Works out which enums are copies of each other: first by their names, then by weaker signs.

import type { Declaration } from '../model/declaration.js';
import { groupBy } from '../model/group-by.js';
import { wordsOf } from '../model/names.js';
import { sharedMembers } from '../model/same-members.js';
import { candidatesIn, type Search } from './candidates.js';
import { Groups } from './groups.js';
import { splitLookalikes, withoutLabelMaps, withoutLocalSpellings } from './lookalikes.js';
import { areNamesAkin, nameKeysOf } from './name-keys.js';
import { unmatchedNamesakes } from './namesakes.js';
import {
  countShared,
  declarationOf,
  type Found,
  filesOf,
  likenessOf,
  type Profile,
  profilesOf,
} from './profile.js';
import { withoutSubsets } from './subsets.js';

/** Enums of one name share at least this much of the smaller one's members. */
const SHARE_OF_SMALLER = 1 / 2;
/** Enums of other names share at least this many members, and this much of all that the two have. */
export const MANY_MEMBERS = 8;
const SHARE_OF_ALL = 4 / 5;

interface Rule extends Search {
  holds(smaller: Profile, larger: Profile): boolean;
}

const fileOf = (profile: Profile): string => declarationOf(profile).place.file;

/** Two languages may each have a `Stage` by chance, but hardly an `InvoiceState`. */
function shareLongName(a: Profile, b: Profile): boolean {
  const { name } = declarationOf(a);
  return a.side !== b.side && name === declarationOf(b).name && wordsOf(name).length > 1;
}

function shareEnough(smaller: Profile, larger: Profile): boolean {
  const [shared, most] = [countShared(smaller, larger), larger.members.length];
  // One or two members in common are chance, unless they are half of the larger enum too, or a third under a long name.
  const isWhole = shared === 2 && smaller.members.length === 2 && most <= 6;
  const isTelling = shared > 2 || (isWhole && shareLongName(smaller, larger));
  if (shared < (isTelling ? smaller.members.length : most) * SHARE_OF_SMALLER) return false;
  // Within one language it takes more, and two lists in one file differ on purpose.
  return (
    smaller.side !== larger.side || shared === most || (shared > 1 && fileOf(smaller) !== fileOf(larger))
  );
}

const SAME_NAME: Rule = { scopesOf: ({ names }) => names.own, share: SHARE_OF_SMALLER, holds: shareEnough };

/** A file often has one enum twice, as `Role` and `RoleType`. */
const TWICE_IN_A_FILE: Rule = {
  scopesOf: filesOf,
  share: 1,
  holds: (a, b) => areNamesAkin(a.names, b.names) && likenessOf(a, b) === 1,
};

/** Tools name a type in a database after its table and column, as `users_role_enum`, which code may call `Role`. */
function columnKeysOf(profile: Profile): string[] {
  const { databaseName, holdsOnly } = declarationOf(profile);
  const name = holdsOnly && databaseName?.name.replace(/_enum$/, '').match(/(?<=_)[^_]+$/)?.[0];
  return name ? nameKeysOf({ name } as Declaration).own : [];
}

const isColumnOf = (type: Profile, { names }: Profile): boolean =>
  columnKeysOf(type).some((key) => names.own.includes(key));

const WEAKER_SIGNS: Rule[] = [
  {
    scopesOf: ({ names }) => [...names.own, ...names.shortened],
    share: SHARE_OF_SMALLER,
    holds: (a, b) =>
      a.side !== b.side && areNamesAkin(a.names, b.names) && shareEnough(a, b) && likenessOf(a, b) >= 1 / 3,
  },
  {
    scopesOf: (profile) => [...profile.names.own, ...profile.names.endings, ...columnKeysOf(profile)],
    share: SHARE_OF_ALL,
    holds: (a, b) =>
      a.side !== b.side &&
      (areNamesAkin(a.names, b.names, 'endings') || isColumnOf(a, b) || isColumnOf(b, a)) &&
      likenessOf(a, b) >= SHARE_OF_ALL &&
      sharedMembers(declarationOf(a), declarationOf(b)) > 1,
  },
  {
    scopesOf: ({ members }) => (members.length >= MANY_MEMBERS ? [''] : []),
    share: SHARE_OF_ALL,
    holds: (a, b) =>
      a.side !== b.side && countShared(a, b) >= MANY_MEMBERS && likenessOf(a, b) >= SHARE_OF_ALL,
  },
];

function joinBy(rule: Rule, profiles: Profile[], groups: Groups<Profile>): void {
  for (const [profile, others] of candidatesIn(profiles, rule, groups)) {
    const copy = others.find((other) => rule.holds(profile, other));
    if (copy) groups.join(copy, profile);
  }
}

/**
 * Two enums that one language declares, or that one file lists, under different names are two enums however alike they
 * are. So a weaker sign never joins them, and an enum that is like both goes with the one that it is more like.
 */
function joinByWeakerSigns(profiles: Profile[], groups: Groups<Profile>): void {
  const declared = profiles.filter(({ enums }) => enums.some(({ declaration }) => !declaration.isList));
  for (const ofOneSide of groupBy(declared, ({ side }) => side).values()) groups.keepApart(ofOneSide);
  const placed = profiles.flatMap((profile) => filesOf(profile).map((file) => ({ profile, file })));
  for (const inOneFile of groupBy(placed, ({ file }) => file).values())
    if (inOneFile.length > 1) groups.keepApart(inOneFile.map(({ profile }) => profile));
  for (const rule of WEAKER_SIGNS) {
    const links: [likeness: number, Profile, Profile][] = [];
    for (const [profile, others] of candidatesIn(profiles, rule, groups)) {
      if (!groups.canJoin(profile, others[0] as Profile)) continue;
      const copy = others.find((other) => rule.holds(profile, other));
      if (copy) links.push([likenessOf(profile, copy), copy, profile]);
    }
    for (const [, a, b] of links.sort(([a], [b]) => b - a)) groups.join(a, b);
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
  const [listed, singledOut] = [new Set(copies.flat()), new Set([...copies, ...unrelated].flat())];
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
  for (const rule of [SAME_NAME, TWICE_IN_A_FILE]) joinBy(rule, candidates, groups);
  for (const [declared, list] of unmatchedNamesakes(candidates)) groups.join(declared, list);
  joinByWeakerSigns(candidates, groups);

  const isListed = (profile: Profile): boolean => profile.enums.some((one) => listed.has(one));
  const parts = [...groupBy(profiles, (one) => groups.rootOf(one)).values()].flatMap((group) =>
    group.some(isListed) ? [group] : splitLookalikes(withoutLabelMaps(group)).map(withoutSubsets),
  );
  const partOf = new Map(parts.flatMap((part) => part.map((profile) => [profile, part] as const)));
  return [...groupBy(enums, (one) => partOf.get(profileOf.get(one) as Profile) ?? one).values()]
    .filter(({ length }) => length > 1)
    .map((group) => (group.some((one) => listed.has(one)) ? group : withoutLocalSpellings(group)));
}
