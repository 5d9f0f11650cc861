// Takes out of a group the lists that were written to hold only some of an enum's members.

import { groupBy } from '../model/group-by.js';
import { countShared, declarationOf, filesOf, type Profile, sidesOf, versionOf } from './profile.js';

/** Copies that agree are alike, so a few of each language stand for a group of any size. */
const MAX_WHOLES = 20;

/** A qualifier makes a name longer, as in `CreatableFieldType`, while a copy's is the same or shorter. */
function isNamedAfter({ names }: Profile, whole: Profile): boolean {
  const { own, shortened, endings } = whole.names;
  return names.own.some((key) => own.includes(key) || shortened.includes(key) || endings.includes(key));
}

/**
 * Where a language has a copy that agrees with another language's, a list with fewer of its members is a subset on
 * purpose if it goes by another name, or stands in that copy's file.
 */
export function withoutSubsets(group: Profile[]): Profile[] {
  const agreed = [...groupBy(group, versionOf).values()].filter((version) => sidesOf(version) > 1).flat();
  const wholes = new Map(
    [...groupBy(agreed, ({ side }) => side)].map(([side, own]) => [side, own.slice(0, MAX_WHOLES)]),
  );
  const isAgreed = new Set(agreed);
  return group.filter((list) => {
    if (isAgreed.has(list) || !declarationOf(list).isList) return true;
    const { length } = list.members;
    const larger = (wholes.get(list.side) ?? []).filter(
      (one) => one.members.length > length && countShared(list, one) === length,
    );
    const inItsFile = new Set(larger.flatMap(filesOf));
    const isNamedAlike = [...wholes.values()].flat().some((one) => isNamedAfter(list, one));
    return !larger.length || (isNamedAlike && !filesOf(list).every((file) => inItsFile.has(file)));
  });
}
