// An enum in a schema is what its place allows. This pairs each with what that place holds later: the same enum
// behind a `$ref`, another one, a union, or any value of its type.

import { type Declaration, withName } from '../../model/declaration.js';
import { membersOf } from '../../model/members.js';
import { spellingKey } from '../../model/names.js';
import type { Scalar } from '../tree.js';
import { accepts } from './accepts.js';
import { describedIn } from './described.js';
import type { SchemaDocument } from './document.js';
import { sharedPlaces } from './shared-places.js';
import { Version } from './version.js';
import type { View } from './views.js';

type Pair = [before: Declaration, after: Declaration];

export interface PlacePairs {
  /** Both sides have the name to print. An enum is in as many pairs as its places have different fates. */
  pairs: Pair[];
  /** What is left to be paired by name. */
  before: Declaration[];
  after: Declaration[];
}

function onlyVersionIn(declarations: Declaration[]): Version | undefined {
  const [document, another] = new Set(declarations.flatMap(({ schemaDocument }) => schemaDocument ?? []));
  return document && !another ? new Version(document as SchemaDocument, declarations) : undefined;
}

const valuesOf = ({ description }: Declaration): unknown[] =>
  membersOf(description).flatMap(({ value }) => (value === undefined ? [] : [value]));

/** What a place makes of an earlier enum, unless it holds nothing that could stand for one. */
function heldAt(view: View, old: Declaration, version: Version): Declaration | undefined {
  const { schemas } = version;
  const { choices, isClosed, isEnum, problem } = schemas.allowedBy(view);
  if (problem) return undefined;
  if (!isClosed && !describedIn(schemas.unwrap(view)) && old.description.json !== 'name') {
    const listed = new Set<unknown>(choices.map(({ value }) => value.value));
    const lost = valuesOf(old).filter((value) => !listed.has(value));
    if (
      lost.length &&
      lost.every((value) => accepts(view, { text: '', value: value as Scalar['value'] }, schemas))
    )
      return { ...old, place: version.declarationAt(view, old.name)?.place ?? old.place, isOpened: true };
  }
  return isEnum || choices.length ? version.declarationAt(view, old.name) : undefined;
}

class Pairs {
  readonly list: Pair[] = [];
  /** For each earlier enum, the later ones that it was paired with, as far as they differ. */
  readonly partners = new Map<Declaration, Set<unknown>>();
  readonly later = new Set<Declaration>();

  add(name: string, old: Declaration, held: Declaration): void {
    const partners = this.partners.get(old) ?? new Set();
    const partner = held.isOpened || (held.schemaDocument ? held : JSON.stringify(held.description.members));
    this.later.add(held);
    if (partners.has(partner)) return;
    this.partners.set(old, partners.add(partner));
    this.list.push([withName(old, name), withName(held, name)]);
  }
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

/** Version 0.1.0 numbered the lists of one name in another order, and took each branch for an enum. */
function pairRenumbered(before: Declaration[], current: Version, pairs: Pairs): void {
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
function pairByPlaceName(before: Declaration[], current: Version, pairs: Pairs): void {
  const byName = new Map(current.enums.map((one) => [one.name, one]));
  const spellings = new Set([...current.selected.keys()].map(spellingKey));
  const heldUnder = (name: string, old: Declaration): Declaration | undefined => {
    const views = byName.get(name)?.places.map(({ view }) => view) ?? current.placesCalled(name);
    const held = views.flatMap((view) => heldAt(view, old, current) ?? []);
    return (
      held.find((one) => one.name === old.name && !one.isOpened) ??
      held.find((one) => !one.isOpened) ??
      held[0]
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

export function pairByPlace(before: Declaration[], after: Declaration[]): PlacePairs {
  const current = onlyVersionIn(after);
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
