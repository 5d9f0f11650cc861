import { define } from '../core/define.js';
import { refuse } from '../core/errors.js';
import { reject } from '../core/messages.js';
import { type Find, type Kind, OWNER, type Row, readSymbol, type Table } from '../core/table.js';
import { show } from '../core/text.js';
import type { Extra, ExtrasOf, Properties, ValuesOf } from '../types/definition.js';
import type { Entry } from '../types/enum.js';
import type { AnyFlag, FlagHelpers, FlagMembers, FlagShape } from '../types/flags.js';
import type { Members, NativeEnum } from '../types/markers.js';
import type { Remembered, Rule } from '../types/numbering.js';
import type {
  Boundary,
  BoundaryOption,
  EnumOptions,
  Integer,
  ObjectOptions,
  Width,
} from '../types/options.js';
import type { RowsOf } from '../types/rows.js';
import { type Bits, bitsOf, bitsOfRow } from './flags/bits.js';
import { flagHelpersOf } from './flags/helpers.js';
import { flagKindOf } from './flags/kind.js';
import { flagLookups } from './flags/lookups.js';
import type { FlagMember } from './flags/member.js';
import { SelfIterating } from './flags/self-iterating.js';
import { weakCache } from './flags/weak-cache.js';
import { memberMaker } from './object-members.js';

type Parts<Name extends string, Values, Extras> = Properties<
  FlagMembers<Name, Values, Extras>,
  Extra<Extras, 'aliases'>
> &
  FlagHelpers<FlagShape<Name, Values, Extras>> &
  Extra<Extras, 'statics'>;

/** Flags that are objects. `Values` maps the single bits; `Extras` holds combinations, methods and the like. */
export type Flag<Name extends string, Values, Extras = unknown> = {
  readonly [Key in keyof Parts<Name, Values, Extras>]: Parts<Name, Values, Extras>[Key];
};

type Defined<Name extends string, Rows, More, Source> = [
  Flag<Name, ValuesOf<Rows, Source>, ExtrasOf<Rows, More, Source>>,
][0];

type Options<Name extends string, Rows, Methods, Statics, Json, Given, Source> = ObjectOptions<
  Methods,
  Statics,
  Json,
  AnyFlag<Name, ValuesOf<Rows>, { methods: Methods }>,
  Defined<Name, Rows, { methods: Methods; json: Json; boundary: Given }, Source> & Statics
>;

/** Gives the named bits their members, and returns the function from any bits to their one member. */
function internMembers(table: Table, { known, findRow, spell }: Bits): (bits: number) => unknown {
  const create = memberMaker(table, SelfIterating.prototype);
  // An enum made from another uses that one's objects for the bits that they have in common.
  const foreign = table.canonical.reduce((bits, row) => (row.member ? bits : bits | bitsOfRow(row)), ~known);
  const inherit = (bits: number): unknown =>
    bits & foreign ? undefined : table.base?.lookups.value(bits)?.member;
  for (const row of table.rows) {
    if (row.first !== row) continue;
    const shared = row.member ?? inherit(bitsOfRow(row));
    if (shared && !row.member && Object.keys(row.attributes ?? {}).length)
      refuse(
        table.name,
        'BAD_VALUE',
        `${show(row.name)} is a combination that the base shares, so it can have no attributes. Name it in the base`,
      );
    row.member = shared ?? create(row);
    row.entry = row.member as Entry;
  }
  const combine = weakCache(
    (bits: number) =>
      (inherit(bits) ?? create({ name: spell(bits), value: bits, index: -1 } as Row)) as object,
  );
  return (bits) => findRow(bits)?.member ?? combine(bits);
}

const flagKind: Kind = /* @__PURE__ */ flagKindOf({
  id: 'flag',
  options: { methods: ['object'], statics: ['object'], json: ['value', 'name'] },
  complete(table) {
    table.options.boundary ??= 'strict';
    const bits = bitsOf(table);
    const make = internMembers(table, bits);
    const rowOf = (value: number): Row => {
      const entry = make(value) as Entry;
      return bits.findRow(value) ?? ({ name: entry.name, value, member: entry, entry, index: -1 } as Row);
    };
    const member: Find = (input) => {
      const owner = readSymbol(input, OWNER);
      const value = owner && (input as FlagMember).value;
      if (!bits.isInteger(value) || (owner !== table && value & ~bits.known)) return undefined;
      const row = rowOf(value);
      return row.member === input ? row : undefined;
    };
    const read = (flags: unknown): number =>
      readSymbol(flags, OWNER) === table
        ? (flags as FlagMember).value
        : bitsOfRow(member(flags) ?? reject(table, 'NOT_A_MEMBER', flags));
    table.lookups = flagLookups(table, bits, rowOf, member);
    return flagHelpersOf(table, bits, { read, make });
  },
});

/**
 * Defines flags whose members, and all their combinations, are frozen objects with set methods.
 * An automatic value is the next power of two above the highest so far.
 *
 * @example
 * const Perm = Flag('Perm', ['R', 'W', 'X']);
 * Perm.R.union(Perm.W).hasAll(Perm.W); // true
 */
// @__NO_SIDE_EFFECTS__
export function Flag<
  const Name extends string,
  const Source extends Members<Integer> | NativeEnum<Source>,
  Start extends Integer = never,
  Automatic extends Integer = never,
  Methods = unknown,
  Statics = unknown,
  Json extends 'value' | 'name' = never,
  Given extends Boundary = never,
>(
  name: Name,
  members: Source,
  options?: EnumOptions<Start, Automatic, Width<Start>> &
    BoundaryOption<Given> &
    Options<Name, RowsOf<Source, Rule<'flag', Start, Automatic>>, Methods, Statics, Json, Given, Source>,
): Defined<
  Name,
  RowsOf<Source, Rule<'flag', Start, Automatic>>,
  { methods: Methods; statics: Statics; json: Json; boundary: Given } & Remembered<Start, Automatic>,
  Source
> {
  return define(flagKind, name, members, options);
}
