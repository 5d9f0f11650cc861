import { define } from '../core/define.js';
import { reject } from '../core/messages.js';
import type { Find, Kind, Row } from '../core/table.js';
import type { Extra, ExtrasOf, Properties, ValuesOf } from '../types/definition.js';
import type { FlagHelpers, IntFlagShape, NamedBits } from '../types/flags.js';
import type { Members, NativeEnum } from '../types/markers.js';
import type { Remembered, Rule } from '../types/numbering.js';
import type {
  Boundary,
  BoundaryOption,
  EnumOptions,
  Integer,
  StaticsOption,
  Width,
  WithStatics,
} from '../types/options.js';
import type { RowsOf } from '../types/rows.js';
import { type Bits, bitsOf } from './flags/bits.js';
import { flagHelpersOf } from './flags/helpers.js';
import { flagKindOf } from './flags/kind.js';
import { flagLookups } from './flags/lookups.js';

/** Flags that are integers. `Values` maps the single bits; `Extras` holds combinations and aliases. */
export type IntFlag<Name extends string, Values, Extras = unknown> = Properties<
  NamedBits<Values, Extras>,
  Extra<Extras, 'aliases'>
> &
  FlagHelpers<IntFlagShape<Name, Values, Extras>> &
  Extra<Extras, 'statics'>;

type Defined<Name extends string, Rows, More, Source> = [
  IntFlag<Name, ValuesOf<Rows, Source>, ExtrasOf<Rows, More, Source>>,
][0];

/** The row of bits that have no name. Most lookups want only the member, so the name waits. */
class Combination {
  readonly index = -1;
  readonly value: number;
  readonly member: number;
  readonly bits: Bits;

  constructor(value: number, bits: Bits) {
    this.value = this.member = value;
    this.bits = bits;
  }

  get name(): string {
    return this.bits.spell(this.value);
  }
}

const intFlagKind: Kind = /* @__PURE__ */ flagKindOf({
  id: 'int-flag',
  options: { statics: ['object'] },
  complete(table) {
    table.options.boundary ??= 'keep';
    const bits = bitsOf(table);
    const { known, max, isInteger, isComplement } = bits;
    const isStrict = table.options.boundary === 'strict';
    const keeps = table.options.boundary === 'keep';
    const fits = (input: unknown): input is number => isInteger(input) && input >= 0 && input <= max;
    const $is = (input: unknown): boolean => fits(input) && !(input & ~known);
    const rowOf = (value: number): Row =>
      bits.findRow(value) ?? (new Combination(value, bits) as unknown as Row);
    const member: Find = (input) => (fits(input) && (keeps || $is(input)) ? rowOf(input) : undefined);
    const read = (flags: unknown): number => {
      if (!isInteger(flags) || flags > max) reject(table, 'NOT_A_MEMBER', flags);
      if (flags >= 0) return flags;
      return isStrict && !isComplement(flags) ? reject(table, 'NOT_A_MEMBER', flags) : flags & known;
    };
    for (const row of table.rows) row.member = row.value;
    table.lookups = flagLookups(table, bits, rowOf, member);
    // A bare integer with a bit that the enum lacks may be kept, but nothing says that it is this enum's.
    const helpers = flagHelpersOf(table, bits, { read, make: (value) => value });
    return Object.assign(helpers, { $is, [Symbol.hasInstance]: $is });
  },
});

/**
 * Defines flags whose members are plain numbers or bigints, so that `|`, `&` and `^` work natively.
 * An automatic value is the next power of two above the highest so far.
 *
 * @example
 * const Perm = IntFlag('Perm', { R: 4, W: 2, X: 1 });
 * Perm.$format(Perm.R | Perm.X); // 'R|X'
 */
// @__NO_SIDE_EFFECTS__
export function IntFlag<
  const Name extends string,
  const Source extends Members<Integer> | NativeEnum<Source>,
  Start extends Integer = never,
  Automatic extends Integer = never,
  Statics = unknown,
>(
  name: Name,
  members: Source,
  options?: EnumOptions<Start, Automatic, Width<Start>> &
    BoundaryOption<Boundary> &
    StaticsOption<
      Statics,
      WithStatics<Defined<Name, RowsOf<Source, Rule<'int-flag', Start, Automatic>>, unknown, Source>, Statics>
    >,
): Defined<
  Name,
  RowsOf<Source, Rule<'int-flag', Start, Automatic>>,
  { statics: Statics } & Remembered<Start, Automatic>,
  Source
> {
  return define(intFlagKind, name, members, options);
}
