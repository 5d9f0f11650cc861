// A lock file has no document, so its enums find their places by their names.

import type { Declaration } from '../../model/declaration.js';
import { spellingKey } from '../../model/names.js';
import { isMapping } from '../tree.js';
import { heldAt, type Pairs, valuesOf } from './place-pairs.js';
import type { Version } from './version.js';
import type { View } from './views.js';

/** Version 0.1.0 numbered the lists of one name in another order, and took each branch for an enum. */
export function pairRenumbered(before: Declaration[], current: Version, pairs: Pairs): void {
  const keyOf = (claimed: string, one: Declaration): string =>
    JSON.stringify([claimed, valuesOf(one).map(String).sort()]);
  const names = new Set(before.map(({ name }) => name));
  const byContent = new Map<string, { list: Declaration; whole: Declaration }>();
  for (const { name, claimed, places } of current.enums.toReversed()) {
    const whole = current.selected.get(name);
    if (!whole || !names.has(claimed) || !names.has(`${claimed}2`)) continue;
    const written = places.flatMap((place) => place.written.filter((schema) => schema.has('enum')));
    for (const list of [...written.flatMap((schema) => current.declarationAt(schema, name) ?? []), whole])
      byContent.set(keyOf(claimed, list), { list, whole });
  }
  for (const old of byContent.size ? before : []) {
    const claimed = old.name.replace(/\d{1,6}$/, '');
    const same = byContent.get(keyOf(old.name, old)) ?? byContent.get(keyOf(claimed, old));
    if (!same) continue;
    pairs.add(old.name, old, same.list);
    pairs.later.add(same.whole);
  }
}

/** Finds places by name, for a lock file and for what has no counterpart by its path. */
export function pairByPlaceName(before: Declaration[], current: Version, pairs: Pairs): void {
  const byName = new Map(current.enums.map((one) => [one.name, one]));
  const spellings = new Set([...current.selected.keys()].map(spellingKey));
  const isUnion = (view: View): boolean => !isMapping(current.schemas.unwrap(view));
  /** Version 0.1.0 numbered a union's branches, which may all have moved behind references since. */
  const placesOf = (name: string): View[] => {
    const places = current.placesCalled(name);
    if (places.length || !/\d$/.test(name)) return places;
    const first = name.replace(/\d{1,6}$/, '');
    return byName.has(first) ? [] : current.placesCalled(first).filter(isUnion);
  };
  const heldUnder = (name: string, old: Declaration): Declaration | undefined => {
    const views = byName.get(name)?.places.map(({ view }) => view) ?? placesOf(name);
    const held = views.flatMap((view) => heldAt(view, old, current, true) ?? []);
    // Between documents the place itself was looked for, so another of its name that takes any value proves nothing.
    const isFromLock = !old.schemaDocument;
    return (
      held.find((one) => one.name === old.name && !one.isOpened) ??
      held.find((one) => !one.isOpened) ??
      (isFromLock ? held[0] : undefined)
    );
  };
  for (const old of before) {
    const isSpeltOtherwise = !byName.has(old.name) && spellings.has(spellingKey(old.name));
    const held = pairs.partners.has(old) || isSpeltOtherwise ? undefined : heldUnder(old.name, old);
    if (held) pairs.add(old.name, old, held);
    const stillUsedAs = byName.get(old.name)?.usedAs;
    for (const name of old.schemaDocument ? [] : (old.usedAs ?? [])) {
      // A numbered name is a former one, and no place's.
      const there = stillUsedAs?.has(name) || /\d$/.test(name) ? undefined : heldUnder(name, old);
      if (there) pairs.add(name, old, there);
    }
  }
}
