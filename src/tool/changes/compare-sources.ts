import type { LockedDeclaration } from '../formats/description-file.js';
import { pairByPlace } from '../formats/json-schema/pair-by-place.js';
import type { Declaration } from '../model/declaration.js';
import type { StoredForm } from './change.js';
import { type Comparison, compare } from './compare.js';
import { checkSomePair, pairUp } from './pair.js';

/** Pairs the enums of two sources, and compares each pair. Throws if there is nothing to compare. */
export function compareSources(
  before: LockedDeclaration[],
  after: Declaration[],
  stored: StoredForm,
  schemaDocument?: object,
): Comparison[] {
  const { pairs, ...rest } = pairByPlace(before, after, schemaDocument);
  const pairings = [...pairs, ...pairUp(rest.before, rest.after, { departed: before[0]?.departed })];
  checkSomePair(pairings);
  return pairings.map((pairing) => compare(pairing, stored));
}
