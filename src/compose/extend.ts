import { define } from '../core/define.js';
import { refuse } from '../core/errors.js';
import { pairsOf } from '../core/pairs.js';
import type { Options } from '../core/table.js';
import { tableOf } from '../core/table-of.js';
import type { AddedRows, Extended } from '../types/compose.js';
import type { AnyEnum, Member, Shape, ShapeOf } from '../types/enum.js';
import type { Members } from '../types/markers.js';
import type { FlagKind, Remembered } from '../types/numbering.js';
import type {
  Boundary,
  BoundaryOption,
  EnumOptions,
  Integer,
  ObjectOptions,
  StaticsOption,
  WithStatics,
} from '../types/options.js';
import { inheritedOptions, inheritedPairs } from './inherit.js';

type MembersFor<T extends Shape> = T['kind'] extends 'str'
  ? Members<string>
  : T['kind'] extends 'int' | FlagKind
    ? Members<Integer>
    : Members;

type KindOptions<
  T extends Shape,
  Methods,
  Statics,
  Given,
  ThisEnum extends AnyEnum,
> = (T['kind'] extends FlagKind ? BoundaryOption<Given> : unknown) &
  (T['kind'] extends 'enum' | 'flag'
    ? ObjectOptions<
        T['kind'] extends 'enum' ? Methods : never,
        Statics,
        never,
        Member<ThisEnum> & Methods,
        ThisEnum & Statics
      >
    : T['kind'] extends 'enumeration'
      ? unknown
      : StaticsOption<Statics, WithStatics<ThisEnum, Statics>>);

/** Spreading would call the getters. */
function joined(earlier: object | undefined, later: object | undefined): object | undefined {
  if (!earlier || !later) return earlier ?? later;
  const descriptors = {
    ...Object.getOwnPropertyDescriptors(earlier),
    ...Object.getOwnPropertyDescriptors(later),
  };
  return Object.defineProperties({}, descriptors);
}

/**
 * Makes a new enum with the members of `base` and more. The base is untouched, its members are shared,
 * and numbering carries on. Its options carry over, except `verify`.
 *
 * @example
 * const More = extend(Color, 'More', ['PINK']);
 * More.RED === Color.RED; // true
 */
export function extend<
  Base extends AnyEnum,
  const Name extends string,
  const Source extends MembersFor<ShapeOf<Base>>,
  Start extends Integer = never,
  Automatic = never,
  Methods = unknown,
  Statics = unknown,
  Given extends Boundary = never,
>(
  base: Base,
  name: Name,
  members: Source,
  options?: EnumOptions<Start, Automatic> &
    KindOptions<
      ShapeOf<Base>,
      Methods,
      Statics,
      Given,
      Extract<
        Extended<ShapeOf<Base>, Name, AddedRows<ShapeOf<Base>, Source, Start, Automatic>, unknown, Source>,
        AnyEnum
      >
    >,
): Extended<
  ShapeOf<Base>,
  Name,
  AddedRows<ShapeOf<Base>, Source, Start, Automatic>,
  { methods: Methods; statics: Statics; boundary: Given } & Remembered<Start, Automatic>,
  Source
>;
// @__NO_SIDE_EFFECTS__
export function extend(base: AnyEnum, name: string, members: unknown, given: object = {}): AnyEnum {
  const table = tableOf(base, 'extend');
  const { kind, rows } = table;
  const options: Options = given;
  // Members of the base, and combinations of its flags, are shared objects that cannot change.
  if (options.json || options.key || (options.methods && kind.isCanonical)) {
    refuse('extend', 'BAD_OPTION', "json, key and the methods of flags are the base's to choose");
  }
  const merged = {
    ...inheritedOptions(table),
    ...options,
    methods: joined(table.options.methods, options.methods),
    statics: joined(table.options.statics, options.statics),
  };
  const listed = kind.id === 'enumeration' && typeof members === 'string' ? [members] : members;
  const added = pairsOf(listed, String(name), typeof (merged.start ?? rows[0]?.value) === 'bigint');
  return define(kind, name, inheritedPairs(rows).concat(added), merged, table);
}
