import type { LockedDeclaration } from '../formats/description-file.js';
import { pairByPlace } from '../formats/json-schema/pair-by-place.js';
import type { Declaration } from '../model/declaration.js';
import type { StoredForm } from './change.js';
import { type Comparison, compare } from './compare.js';
import { withLikelyNames } from './likely-names.js';
import { checkSomePair, pairUp } from './pair.js';

export interface Versions {
  before: LockedDeclaration[];
  after: Declaration[];
  /** The enums that the earlier side only remembers. */
  departed: LockedDeclaration[];
  /** The later side's, if it is a schema. */
  schemaDocument?: object | undefined;
}

/** Pairs the enums of two sources, and compares each pair. Throws if there is nothing to compare. */
export function compareSources(
  { before, after, departed, schemaDocument }: Versions,
  stored: StoredForm,
): Comparison[] {
  const { pairs, ...rest } = pairByPlace(before, after, schemaDocument);
  const pairings = [...pairs, ...pairUp(rest.before, rest.after, { departed })];
  checkSomePair(pairings);
  return withLikelyNames(pairings.map((pairing) => compare(pairing, stored)));
}
