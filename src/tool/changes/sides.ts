// Readies two sources for a comparison, so that each side has one enum of a name.

import { oneOfEachName, optionsText } from '../locations/demands.js';
import type { Selection } from '../locations/select.js';
import { type Declaration, withName } from '../model/declaration.js';
import { groupBy } from '../model/group-by.js';
import { spellingKey } from '../model/names.js';
import { haveSameMembers } from '../model/same-members.js';
import { followEnums } from './follow.js';

type Sides<T> = [before: T, after: T];

/** A file's unexported enum or list is read after all, if `others` has one of its name and `own` has none. */
export function withCounterparts(
  selection: Selection,
  others: Declaration[],
  own = selection.declarations,
): Selection {
  const { declarations, unread, passedOver } = selection;
  if (!passedOver.length) return selection;
  const wanted = new Set(others.map(({ name }) => spellingKey(name)));
  for (const { name } of own) wanted.delete(spellingKey(name));
  const isWanted = ({ name }: { name: string }): boolean => wanted.has(spellingKey(name));
  const recalled = passedOver.filter(isWanted);
  return {
    ...selection,
    declarations: [...declarations, ...recalled.filter((one) => 'description' in one)],
    unread: [...unread, ...recalled.filter((one) => 'reason' in one)],
    passedOver: passedOver.filter((one) => !isWanted(one)),
  };
}

/** An enum that only running gives is not new for being missing from an earlier side that was not run. */
export function withUnknownPasts(later: Selection, earlier: Selection): Selection {
  if (!earlier.mayHaveMore || !later.madeByRunning?.length) return later;
  const known = new Set(earlier.declarations.map(({ name }) => spellingKey(name)));
  const made = new Set(later.madeByRunning);
  const reason = `only running the file gives it, and ${earlier.label} was not run. Compare with a lock file`;
  const unread = later.declarations
    .filter(({ name, sourceName = name }) => made.has(sourceName) && !known.has(spellingKey(name)))
    .map(({ name, place }) => ({ name, place, reason }));
  return { ...later, unread: [...later.unread, ...unread] };
}

/** Copies that differ in their options are told apart too, or a change to one could hide behind the other. */
function namesThatDiffer({ declarations }: Selection): string[] {
  const differ = (all: Declaration[]): boolean =>
    all.some((one) => !haveSameMembers(all[0] as Declaration, one)) ||
    new Set(all.filter(({ holdsOnly }) => !holdsOnly).map(optionsText)).size > 1;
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
