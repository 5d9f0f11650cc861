// Readies two sources for a comparison, so that each side has one enum of a name.

import { oneOfEachName } from '../locations/demands.js';
import type { Selection } from '../locations/select.js';
import { type Declaration, withName } from '../model/declaration.js';
import { groupBy } from '../model/group-by.js';
import { spellingKey } from '../model/names.js';
import { haveSameMembers } from '../model/same-members.js';
import { followEnums } from './follow.js';

type Sides<T> = [before: T, after: T];

/** A file's unexported enum or list is compared after all if the other side has one of its name. */
export function withCounterparts(sides: Sides<Selection>): Sides<Selection> {
  const recall = (side: Selection, other: Selection): Selection => {
    const wanted = new Set(other.declarations.map(({ name }) => spellingKey(name)));
    for (const { name } of side.declarations) wanted.delete(spellingKey(name));
    const isWanted = ({ name }: Declaration): boolean => wanted.has(spellingKey(name));
    return {
      ...side,
      declarations: [...side.declarations, ...side.passedOver.filter(isWanted)],
      passedOver: side.passedOver.filter((one) => !isWanted(one)),
    };
  };
  return [recall(sides[0], sides[1]), recall(sides[1], sides[0])];
}

function namesThatDiffer({ declarations }: Selection): string[] {
  const differ = ([first, ...others]: Declaration[]): boolean =>
    others.some((one) => !haveSameMembers(first as Declaration, one));
  return [...groupBy(declarations, ({ name }) => name)].flatMap(([name, all]) => (differ(all) ? name : []));
}

/** In two versions of a folder, different enums of one name are told apart by their files: `Status (a/b.ts)`. */
export function withDistinctNames(sides: Sides<Selection>): Sides<Declaration[]> {
  const shared = new Set(
    sides.every(({ folder }) => folder !== undefined) ? sides.flatMap(namesThatDiffer) : [],
  );
  const files = new Map(
    sides.flatMap(({ declarations, folder = '' }) =>
      declarations.map((one) => [one, one.place.file.slice(folder.length)] as const),
    ),
  );
  const fileOf = (one: Declaration): string => files.get(one) as string;
  const part = (isShared: boolean): Sides<Declaration[]> =>
    sides.map(({ declarations }) =>
      declarations.filter(({ name }) => shared.has(name) === isShared),
    ) as Sides<Declaration[]>;

  const result = part(false).map(oneOfEachName) as Sides<Declaration[]>;
  const taken = new Set<string>();
  for (const pair of followEnums(...part(true), fileOf)) {
    const first = (pair[0] ?? pair[1]) as Declaration;
    let name = `${first.name} (${fileOf(first)})`;
    if (taken.has(name)) name = `${first.name} (${fileOf(first)}, ${taken.size})`;
    taken.add(name);
    for (const [at, one] of pair.entries()) if (one) result[at]?.push(withName(one, name));
  }
  return result;
}
