import { define } from '../core/define.js';
import { reject } from '../core/messages.js';
import type { Row } from '../core/table.js';
import { tableOf } from '../core/table-of.js';
import type { AnyEnum, Name, ShapeOf } from '../types/enum.js';
import type { AbsentIf } from '../types/shapes.js';
import type { Canonical, Choosable, Subset } from '../types/subset.js';
import { inheritedOptions, inheritedPairs } from './inherit.js';

/** Names written out are checked by the compiler, names from a `string[]` at run time. */
type Checked<E extends AnyEnum, Names extends readonly string[]> = string extends Names[number] | Name<E>
  ? unknown
  : readonly Choosable<ShapeOf<E>>[];

type IsOpen<Names extends readonly string[]> = number extends Names['length']
  ? true
  : string extends Names[number]
    ? true
    : false;

type ValueOrAbsent<E extends AnyEnum> = ShapeOf<E>['values'][keyof ShapeOf<E>['values']];

function subset(source: AnyEnum, names: readonly string[], keep: boolean): AnyEnum {
  const table = tableOf(source, keep ? 'pick' : 'omit');
  const { canonical, rows, byName } = table;
  /** The canonical members that a row stands for: several, if it is a combination of flags. */
  const partsOf = ({ first }: Row): Row[] =>
    first.index < 0 ? canonical.filter((row) => (row.value as number) & (first.value as number)) : [first];
  const chosen = new Set(
    [names].flat().flatMap((name) => partsOf(byName[name] ?? reject(table, 'INVALID_NAME', name))),
  );
  const kept = rows.filter((row) => partsOf(row).every((part) => chosen.has(part) === keep));
  return define(table.kind, table.name, inheritedPairs(kept), inheritedOptions(table), table);
}

/**
 * Makes an enum of some of another's members, in their order and with their aliases.
 *
 * @example const Open = pick(Status, ['DRAFT', 'ON_HOLD']);
 */
export function pick<E extends AnyEnum, const Names extends readonly string[]>(
  source: E,
  names: Names & Checked<E, Names>,
): IsOpen<Names> extends true
  ? Subset<ShapeOf<E>, Name<E>, undefined>
  : Subset<ShapeOf<E>, Canonical<ShapeOf<E>, Names[number]>, never>;
// @__NO_SIDE_EFFECTS__
export function pick(source: AnyEnum, names: readonly string[]): AnyEnum {
  return subset(source, names, true);
}

/**
 * Makes an enum of all but some of another's members.
 *
 * @example const Open = omit(Status, ['DONE']);
 */
export function omit<E extends AnyEnum, const Names extends readonly string[]>(
  source: E,
  names: Names & Checked<E, Names>,
): IsOpen<Names> extends true
  ? Subset<ShapeOf<E>, Name<E>, undefined>
  : Subset<ShapeOf<E>, Exclude<Name<E>, Canonical<ShapeOf<E>, Names[number]>>, AbsentIf<ValueOrAbsent<E>>>;
// @__NO_SIDE_EFFECTS__
export function omit(source: AnyEnum, names: readonly string[]): AnyEnum {
  return subset(source, names, false);
}
