// Takes out of a group what only looks like a copy.

import type { Declaration } from '../model/declaration.js';
import { groupBy } from '../model/group-by.js';
import { CAPITALIZED } from './namesakes.js';
import {
  countShared,
  declarationOf,
  type Found,
  isOrigin,
  likenessOf,
  type Profile,
  sidesOf,
  versionOf,
} from './profile.js';

/** Beyond this, trying each of the rest against each enum would cost too much, and the group is left whole. */
const MAX_COMPARISONS = 100_000;

/** Its values read as prose or, unless it is named as a type is, each as a word with a capital. */
function mayBeLabels({ name, isList, holdsOnly, description }: Declaration): boolean {
  if (!isList || holdsOnly) return false;
  const texts = description.members.map(({ value }) => String(value));
  return (
    texts.some((text) => /^\p{Lu}.*\s/u.test(text)) ||
    (!CAPITALIZED.test(name) && texts.every((text) => CAPITALIZED.test(text)))
  );
}

/** An object such as `{ on_hold: 'On Hold' }`, whose keys are the others' values, gives the enum labels. */
export function withoutLabelMaps(group: Profile[]): Profile[] {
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
 * A list that stays in its file, and spells every member otherwise than the copies in two languages do, names something
 * after the enum, such as CSS classes or events.
 */
export function withoutLocalSpellings(group: Found[]): Found[] {
  const isLocal = ({ declaration }: Found): boolean => !!declaration.isList && !!declaration.isPrivate;
  const membersOf = ({ declaration }: Found) => declaration.description.members;
  const others = group.filter((one) => !isLocal(one));
  if (others.length === group.length || sidesOf(others) < 2) return group;
  const spellings = new Set(others.flatMap(membersOf).flatMap(({ name, value }) => [name, value]));
  return group.filter((one) => !isLocal(one) || membersOf(one).some(({ value }) => spellings.has(value)));
}

/** Under one name and in other files, it only lacks members: that is how copies look when some were left behind. */
function isBehind(version: Profile[], other: Profile[]): boolean {
  const [part, whole] = [version[0], other[0]] as [Profile, Profile];
  if (part.members.length >= whole.members.length || countShared(part, whole) < part.members.length)
    return false;
  const [own, others] = [version, other].map((profiles) =>
    profiles.flatMap(({ enums }) => enums.map(({ declaration }) => declaration)),
  ) as [Declaration[], Declaration[]];
  const [names, files] = [
    new Set(others.map(({ name }) => name)),
    new Set(others.map(({ place }) => place.file)),
  ];
  return own.some(({ name }) => names.has(name)) && !own.some(({ place }) => files.has(place.file));
}

/**
 * A version of the members is an enum in its own right if every language in the group has it, as the `Status` of
 * orders and the `Status` of jobs may. With two or more of those, each other copy goes with the one it is most like.
 */
export function splitLookalikes(group: Profile[]): Profile[][] {
  const [sides, versions] = [sidesOf(group), [...groupBy(group, versionOf).values()]];
  const hasOrigin = (version: Profile[]): boolean => version.map(declarationOf).some(isOrigin);
  const whole = versions.filter((version) => sidesOf(version) === sides || hasOrigin(version));
  if (sides < 2 || whole.length < 2 || whole.length * versions.length > MAX_COMPARISONS) return [group];
  const parts = whole.filter(
    (version) => hasOrigin(version) || !whole.some((other) => isBehind(version, other)),
  );
  const isPart = new Set(parts);
  for (const version of versions.filter((one) => !isPart.has(one))) {
    const likeness = (part: Profile[]): number => likenessOf(version[0] as Profile, part[0] as Profile);
    parts.reduce((a, b) => (likeness(b) > likeness(a) ? b : a)).push(...version);
  }
  return parts;
}
