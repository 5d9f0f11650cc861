// Copies of one name that the usual matching of members misses, since it goes by neither numbers nor an object's keys.

import type { Declaration } from '../model/declaration.js';
import { groupBy } from '../model/group-by.js';
import { spellingKey } from '../model/names.js';
import { declarationOf, type Profile } from './profile.js';

/** A name that this many enums have says nothing of which are copies. */
const TOO_COMMON = 50;

export const CAPITALIZED = /^\p{Lu}\p{Ll}/u;

type Keys = (declaration: Declaration) => unknown[];

const numbersOf: Keys = ({ description }) =>
  description.members.flatMap(({ value }) => (typeof value === 'number' ? value : []));
const namesOf: Keys = ({ description }) => description.members.map(({ name }) => spellingKey(name));

/** `1 | 2 | 3` has only its numbers. An object that is named as a type is, `Role` and not `ROLES`, is no table. */
function otherKeysOf(declaration: Declaration): Keys | undefined {
  const { holdsOnly, isList, name, description } = declaration;
  if (holdsOnly) return numbersOf(declaration).length === description.members.length ? numbersOf : undefined;
  return isList && CAPITALIZED.test(name) ? namesOf : undefined;
}

/** Each such list with the declared enum of its name, in another language, that has over half of its keys and the most. */
export function* unmatchedNamesakes(profiles: Profile[]): Iterable<[Profile, Profile]> {
  const nameOf = (profile: Profile): string | undefined => profile.names.own[0];
  const declared = groupBy(
    profiles.filter((one) => !declarationOf(one).isList && !declarationOf(one).holdsOnly),
    nameOf,
  );
  for (const profile of profiles) {
    const others = declared.get(nameOf(profile)) ?? [];
    const keysOf = others.length && others.length < TOO_COMMON && otherKeysOf(declarationOf(profile));
    if (!keysOf) continue;
    const keys = new Set(keysOf(declarationOf(profile)));
    let [best, most]: [Profile | undefined, number] = [undefined, 1 / 2];
    for (const other of others.filter(({ side }) => side !== profile.side)) {
      const own = keysOf(declarationOf(other));
      const share = own.filter((key) => keys.has(key)).length / Math.max(keys.size, own.length);
      if (share > most) [best, most] = [other, share];
    }
    if (best) yield [best, profile];
  }
}
