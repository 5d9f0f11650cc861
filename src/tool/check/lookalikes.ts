// Takes out of a group what only looks like a copy.

import type { Declaration } from '../model/declaration.js';
import { groupBy } from '../model/group-by.js';
import { declarationOf, isOrigin, likenessOf, type Profile } from './profile.js';

/** Beyond this, trying each of the rest against each enum would cost too much, and the group is left whole. */
const MAX_COMPARISONS = 100_000;

const versionOf = ({ members }: Profile): string =>
  members
    .map((keys) => keys.at(-1))
    .sort()
    .join();

/** An object such as `{ on_hold: 'On Hold' }`, whose keys are the others' values, gives the enum labels. */
export function withoutLabelMaps(group: Profile[]): Profile[] {
  const mayBeLabels = ({ isList, holdsOnly, description }: Declaration): boolean =>
    !!isList && !holdsOnly && description.members.some(({ value }) => /^\p{Lu}.*\s/u.test(String(value)));
  const others = group.map(declarationOf).filter((one) => !mayBeLabels(one));
  const values = new Set(others.flatMap(({ description }) => description.members.map(({ value }) => value)));
  return group.filter((profile) => {
    const declaration = declarationOf(profile);
    const count = (key: 'name' | 'value'): number =>
      declaration.description.members.filter((one) => values.has(one[key])).length;
    return !mayBeLabels(declaration) || count('name') <= count('value');
  });
}

/**
 * A version of the members is an enum in its own right if every language in the group has it, as the `Status` of
 * orders and the `Status` of jobs may. With two or more of those, each other copy goes with the one it is most like.
 */
export function splitLookalikes(group: Profile[]): Profile[][] {
  const sidesOf = (profiles: Profile[]): number => new Set(profiles.map(({ side }) => side)).size;
  const [sides, versions] = [sidesOf(group), [...groupBy(group, versionOf).values()]];
  const parts = versions.filter(
    (version) => sidesOf(version) === sides || version.map(declarationOf).some(isOrigin),
  );
  if (sides < 2 || parts.length < 2 || parts.length * (versions.length - parts.length) > MAX_COMPARISONS)
    return [group];
  const isPart = new Set(parts);
  for (const version of versions.filter((one) => !isPart.has(one))) {
    const likeness = (part: Profile[]): number => likenessOf(version[0] as Profile, part[0] as Profile);
    parts.reduce((a, b) => (likeness(b) > likeness(a) ? b : a)).push(...version);
  }
  return parts;
}
