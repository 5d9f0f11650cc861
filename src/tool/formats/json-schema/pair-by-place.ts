// An enum in a schema is what its place allows. This pairs each with what that place holds later: the same enum
// behind a `$ref`, another one, a union, or any value of its type.

import type { Declaration } from '../../model/declaration.js';
import type { SchemaDocument } from './document.js';
import { pairByPlaceName, pairRenumbered } from './pair-by-name.js';
import { heldAt, type Pair, Pairs } from './place-pairs.js';
import { sharedPlaces } from './shared-places.js';
import { Version } from './version.js';

export interface PlacePairs {
  /** Both sides have the name to print. An enum is in as many pairs as its places have different fates. */
  pairs: Pair[];
  /** What is left to be paired by name. */
  before: Declaration[];
  after: Declaration[];
}

function onlyVersionIn(declarations: Declaration[], given?: object): Version | undefined {
  const [document = given, another] = new Set(
    declarations.flatMap(({ schemaDocument }) => schemaDocument ?? []),
  );
  return document && !another ? new Version(document as SchemaDocument, declarations) : undefined;
}

function pairVersions(old: Version, current: Version, pairs: Pairs): void {
  for (const { name, places } of old.enums) {
    const declaration = old.selected.get(name);
    for (const { path } of declaration ? places : []) {
      const view = current.counterpartOf(path);
      const held = view && declaration && heldAt(view, declaration, current);
      if (held) pairs.add(declaration.isUnnamed && !held.isUnnamed ? held.name : name, declaration, held);
    }
  }
  const isWhole = old.enums.every(({ name }) => old.selected.has(name));
  for (const { path, before, after } of sharedPlaces(old, current)) {
    const known = old.enumAt(before);
    const name = path.name + path.qualifier || old.schemas.document.context.fallbackName;
    const declaration = known
      ? old.selected.get(known.name)
      : isWhole
        ? old.declarationAt(before, name)
        : undefined;
    if (!declaration || current.schemas.allowedBy(after).problem) continue;
    const held = heldAt(after, declaration, current);
    const isOwnPlace = known?.places.some(({ view }) => view === before);
    // An enum that is gone from its own place is reported as that, by the pairing of names.
    if (!held && isOwnPlace) continue;
    const emptied = {
      ...declaration,
      schemaDocument: undefined,
      description: { ...declaration.description, members: [] },
    };
    // One that was only renamed is still known by its name.
    const isRenamed = known && !pairs.partners.has(declaration) && !current.selected.has(known.name);
    pairs.add(isRenamed ? known.name : name, declaration, held ?? emptied);
  }
}

/** `schemaDocument` is the later side's, which counts where that side has no enum to show for it. */
export function pairByPlace(
  before: Declaration[],
  after: Declaration[],
  schemaDocument?: object,
): PlacePairs {
  const current = onlyVersionIn(after, schemaDocument);
  if (!current) return { pairs: [], before, after };
  const [old, pairs] = [onlyVersionIn(before), new Pairs()];
  // Code is a copy to be held against the schema's own enums, and not an earlier version of its places.
  const earlier = before.filter(({ language }) => language === 'json-schema' || language === 'data');
  if (old) pairVersions(old, current, pairs);
  else pairRenumbered(earlier, current, pairs);
  pairByPlaceName(earlier, current, pairs);
  const left = before.filter((one) => !pairs.partners.has(one));
  const leftNames = new Set(left.flatMap(({ name }) => name));
  const isLeft = (one: Declaration): boolean =>
    !pairs.later.has(one) || leftNames.has(one.name) || !!one.usedAs?.some((name) => leftNames.has(name));
  return { pairs: pairs.list, before: left, after: after.filter(isLeft) };
}
