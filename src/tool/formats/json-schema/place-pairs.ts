import { type Declaration, withName } from '../../model/declaration.js';
import { membersOf } from '../../model/members.js';
import type { Scalar } from '../tree.js';
import { accepts } from './accepts.js';
import { describedIn } from './described.js';
import type { Version } from './version.js';
import type { View } from './views.js';

export type Pair = [before: Declaration, after: Declaration];

export const valuesOf = ({ description }: Declaration): unknown[] =>
  membersOf(description).flatMap(({ value }) => (value === undefined ? [] : [value]));

/**
 * What a place makes of an earlier enum, unless it holds nothing that could stand for one. `isGuessed` is for a
 * place that was found by its name.
 */
export function heldAt(
  view: View,
  old: Declaration,
  version: Version,
  isGuessed = false,
): Declaration | undefined {
  const { schemas } = version;
  const { choices, isClosed, isEnum, problem } = schemas.allowedBy(view);
  if (problem) return undefined;
  if (!isClosed && !describedIn(schemas.unwrap(view)) && old.description.json !== 'name') {
    const listed = new Set<unknown>(choices.map(({ value }) => value.value));
    const lost = valuesOf(old).filter((value) => !listed.has(value));
    if (
      lost.length &&
      lost.every((value) => accepts(view, { text: '', value: value as Scalar['value'] }, schemas, isGuessed))
    )
      return { ...old, place: version.declarationAt(view, old.name)?.place ?? old.place, isOpened: true };
  }
  return isEnum || choices.length ? version.declarationAt(view, old.name) : undefined;
}

export class Pairs {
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
