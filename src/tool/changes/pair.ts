import { fromDescription } from '../../schema/from-description.js';
import type { Declaration } from '../model/declaration.js';
import { EnumSourceError } from '../model/errors.js';
import { named, namesOf } from '../model/names.js';

/** An enum in two sources. One side is missing for an enum that was added or removed. */
export type Pairing = [before: Declaration | undefined, after: Declaration | undefined];

/** `old.csv` and `new.csv` name their enums differently; a shared member shows that they are one. */
function areVersionsOfOneList(
  [before, ...moreBefore]: Declaration[],
  [after, ...moreAfter]: Declaration[],
): boolean {
  if (!before || !after || moreBefore.length || moreAfter.length || !(before.isUnnamed || after.isUnnamed))
    return false;
  const [old, current] = [fromDescription(before.description), fromDescription(after.description)];
  return old.$entries.some(
    ({ name, value }) => current.$hasName(name) || (typeof value === 'string' && current.$hasValue(value)),
  );
}

/** Pairs enums by name, across spellings. Nothing to compare is an error, so that it cannot pass for no change. */
export function pairUp(before: Declaration[], after: Declaration[]): Pairing[] {
  const beforeNames = new Set(before.map(({ name }) => name));
  const unpaired = new Set(after);
  const pairings = before.map((old): Pairing => {
    const matches = named(after, old.name).filter(({ name }) => name === old.name || !beforeNames.has(name));
    const [match, another] = matches;
    if (another || (match && !unpaired.delete(match))) {
      throw new EnumSourceError(
        'AMBIGUOUS',
        `More than one enum could pair with ${namesOf(another ? [old] : matches)}. Rename one.`,
      );
    }
    return [old, match];
  });
  if (unpaired.size < after.length)
    return [...pairings, ...[...unpaired].map((added): Pairing => [undefined, added])];
  if (areVersionsOfOneList(before, after)) return [[before[0], after[0]]];
  throw new EnumSourceError(
    'NO_ENUM',
    `No enums pair up by name. Before: ${namesOf(before) || 'none'}. After: ${namesOf(after) || 'none'}.`,
  );
}
