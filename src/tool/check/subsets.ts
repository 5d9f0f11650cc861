// Takes out of a group the lists that stand beside a true copy, and were never meant to hold all of its members.

import { groupBy } from '../model/group-by.js';
import {
  countShared,
  declarationOf,
  filesOf,
  likenessOf,
  type Profile,
  sidesOf,
  versionOf,
} from './profile.js';

/** Copies that agree are alike, so a few of each language stand for a group of any size. */
const MAX_WHOLES = 20;
/** A copy that has drifted still has this much of all members in common with a true one. */
const LEAST_LIKENESS = 1 / 3;

/** A qualifier makes a name longer, as in `CreatableFieldType`, while a copy's is the same or shorter. */
function isNamedAfter({ names }: Profile, whole: Profile): boolean {
  const { own, shortened, endings } = whole.names;
  return names.own.some((key) => own.includes(key) || shortened.includes(key) || endings.includes(key));
}

/**
 * Where a language has a copy that agrees with another language's, a list with fewer of its members is a subset on
 * purpose if it goes by another name, or stands in that copy's file. One that is hardly like any is another enum.
 */
export function withoutSubsets(group: Profile[]): Profile[] {
  const agreed = [...groupBy(group, versionOf).values()].filter((version) => sidesOf(version) > 1).flat();
  const wholes = new Map(
    [...groupBy(agreed, ({ side }) => side)].map(([side, own]) => [side, own.slice(0, MAX_WHOLES)]),
  );
  const allWholes = [...wholes.values()].flat();
  const isAgreed = new Set(agreed);
  return group.filter((list) => {
    if (isAgreed.has(list) || !declarationOf(list).isList) return true;
    const trueCopies = wholes.get(list.side) ?? [];
    if (trueCopies.length && allWholes.every((one) => likenessOf(list, one) < LEAST_LIKENESS)) return false;
    const { length } = list.members;
    const larger = trueCopies.filter(
      (one) => one.members.length > length && countShared(list, one) === length,
    );
    const inItsFile = new Set(larger.flatMap(filesOf));
    const isNamedAlike = allWholes.some((one) => isNamedAfter(list, one));
    return !larger.length || (isNamedAlike && !filesOf(list).every((file) => inItsFile.has(file)));
  });
}
