// Pairs the enums of two versions of a folder, where several may have one name and files may move.

import type { Declaration } from '../model/declaration.js';
import { groupBy } from '../model/group-by.js';
import { haveSameMembers, sharedMembers } from '../model/same-members.js';

export type Followed = [before: Declaration | undefined, after: Declaration | undefined];

/** The file of an enum, relative to its version's folder. */
export type FileOf = (declaration: Declaration) => string;

/** The candidate that shares the most members, if any shares one. */
function closestTo(old: Declaration, candidates: Declaration[]): Declaration | undefined {
  let [closest, most]: [Declaration | undefined, number] = [undefined, 0];
  for (const one of candidates) {
    const score = sharedMembers(old, one) + Number(haveSameMembers(old, one));
    if (score > most) [closest, most] = [one, score];
  }
  return closest;
}

/** Pairs enums of one name: first in the same file, then wherever they have moved. */
function followNamesakes(before: Declaration[], after: Declaration[], fileOf: FileOf): Followed[] {
  const unpaired = new Set(after);
  const byFile = groupBy(after, fileOf);
  const successors = new Map<Declaration, Declaration>();
  const pairEach = (find: (old: Declaration) => Declaration | undefined): void => {
    for (const old of before) {
      const next = successors.has(old) ? undefined : find(old);
      if (next) unpaired.delete(successors.set(old, next).get(old) as Declaration);
    }
  };
  const freeInFile = (old: Declaration): Declaration[] =>
    (byFile.get(fileOf(old)) ?? []).filter((one) => unpaired.has(one));
  pairEach((old) => freeInFile(old).find((one) => haveSameMembers(old, one)));
  pairEach((old) => closestTo(old, freeInFile(old)) ?? freeInFile(old)[0]);
  pairEach((old) => [...unpaired].find((one) => haveSameMembers(old, one)));
  pairEach((old) => closestTo(old, [...unpaired]));
  // Two copies may have become one.
  pairEach((old) => closestTo(old, after));
  if (before.length === 1 && after.length === 1) pairEach(() => after[0]);
  return [
    ...before.map((old): Followed => [old, successors.get(old)]),
    ...[...unpaired].map((one): Followed => [undefined, one]),
  ];
}

export function followEnums(before: Declaration[], after: Declaration[], fileOf: FileOf): Followed[] {
  const [old, current] = [groupBy(before, ({ name }) => name), groupBy(after, ({ name }) => name)];
  return [...new Set([...old.keys(), ...current.keys()])].flatMap((name) =>
    followNamesakes(old.get(name) ?? [], current.get(name) ?? [], fileOf),
  );
}
