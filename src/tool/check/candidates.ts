// An index that finds the enums which share members with one, so that no enum is tried against them all.

import type { Groups } from './groups.js';
import type { Profile } from './profile.js';

/** A member that this many unrelated enums have says nothing of which are copies. */
const TOO_COMMON = 200;

export interface Search {
  /** Only profiles that have one of these in common are candidates. */
  scopesOf(profile: Profile): string[];
  /** The least share of the smaller one's members that a pair of copies has in common. */
  share: number;
}

/** Gives each profile with its candidates among those before it, a group's at a time. `profiles` has the largest first. */
export function* candidatesIn(
  profiles: Profile[],
  { scopesOf, share }: Search,
  groups: Groups<Profile>,
): Iterable<[Profile, Profile[]]> {
  const indexes = new Map<string, Map<string, Profile[][]>>();
  const isInGroupOf = (profile: Profile, [first]: Profile[]): boolean =>
    groups.rootOf(first as Profile) === groups.rootOf(profile);
  for (const profile of profiles) {
    for (const scope of scopesOf(profile)) {
      const index = indexes.get(scope) ?? new Map<string, Profile[][]>();
      indexes.set(scope, index);
      const listsOf = (key: string): Profile[][] => index.get(key) ?? [];
      const frequency = (keys: string[]): number => keys.reduce((sum, key) => sum + listsOf(key).length, 0);
      // A copy has one of any this many members, so the rarest are enough to look up.
      const { length } = profile.members;
      const rarest = profile.members
        .map((keys) => ({ keys, count: frequency(keys) }))
        .sort((a, b) => a.count - b.count)
        .slice(0, length - Math.ceil(length * share) + 1);
      for (const { keys } of rarest)
        for (const lists of keys.map(listsOf))
          for (const list of lists.length < TOO_COMMON ? lists : [])
            if (!isInGroupOf(profile, list)) yield [profile, list];

      for (const key of profile.keys) {
        const lists = listsOf(key);
        const last = lists.at(-1);
        if (last && isInGroupOf(profile, last)) last.push(profile);
        else if (last) lists.push([profile]);
        else index.set(key, [[profile]]);
      }
    }
  }
}
