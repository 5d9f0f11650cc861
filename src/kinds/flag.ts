import { define } from '../core/define.js';
import { reject } from '../core/messages.js';
import { type Find, type Kind, OWNER, type Row, slot, type Table } from '../core/table.js';
import type { Extra, ExtrasOf, Properties, ValuesOf } from '../types/definition.js';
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
import { type Bits, bitsOf, bitsOfRow, flagRules } from './flags/bits.js';
import { flagHelpersOf } from './flags/helpers.js';
import { flagLookups } from './flags/lookups.js';
import { FlagMember } from './flags/member.js';
import { weakCache } from './flags/weak-cache.js';
import { addBehaviour, memberMaker, OBJECT_OPTIONS } from './object-members.js';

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

type Defined<Name extends string, Rows, More> = [Flag<Name, ValuesOf<Rows>, ExtrasOf<Rows, More>>][0];

type Options<Name extends string, Rows, Methods, Statics, Json> = ObjectOptions<
  Methods,
  Statics,
  Json,
  AnyFlag<Name, ValuesOf<Rows>, { methods: Methods }>,
  Defined<Name, Rows, { methods: Methods }> & Statics
>;

/** Gives the named bits their members, and returns the function from any bits to their one member. */
function internMembers(table: Table, { known, named, spell }: Bits): (bits: number) => unknown {
  const create = memberMaker(table, FlagMember.prototype);
  // An enum made from another uses that one's objects for the bits that they have in common.
  const foreign = table.canonical.reduce((bits, row) => (row.member ? bits : bits | bitsOfRow(row)), ~known);
  const inherit = (bits: number): unknown =>
    bits & foreign ? undefined : table.base?.lookups.value(bits)?.member;
  for (const row of table.rows) {
    if (row.first !== row) continue;
    row.member ??= inherit(bitsOfRow(row)) ?? create(row);
    row.entry = row.member as Row['entry'];
  }
  const combine = weakCache(
    (bits: number) =>
      (inherit(bits) ?? create({ name: spell(bits), value: bits, index: -1 } as Row)) as object,
  );
  return (bits) => named(bits)?.member ?? combine(bits);
}

const flagKind: Kind = {
  ...flagRules,
  id: 'flag',
  options: { ...flagRules.options, ...OBJECT_OPTIONS },
  complete(table) {
    table.options.boundary ??= 'strict';
    const bits = bitsOf(table);
    const make = internMembers(table, bits);
    const rowOf = (value: number): Row => {
      const entry = make(value) as Row['entry'];
      return bits.named(value) ?? ({ name: entry.name, value, member: entry, entry, index: -1 } as Row);
    };
    const member: Find = (input) => {
      const owner = slot(input, OWNER);
      const value = owner && (input as FlagMember).value;
      if (!bits.isInteger(value) || (owner !== table && value & ~bits.known)) return undefined;
      const row = rowOf(value);
      return row.member === input ? row : undefined;
    };
    const read = (flags: unknown): number =>
      slot(flags, OWNER) === table
        ? (flags as FlagMember).value
        : bitsOfRow(member(flags) ?? reject(table, 'NOT_A_MEMBER', flags));
    table.lookups = flagLookups(table, bits, rowOf, member);
    return addBehaviour(table, flagHelpersOf(table, bits, { read, make }), table.options.statics);
  },
};

/**
 * Defines flags whose members, and all their combinations, are frozen objects with set methods.
 * An automatic value is the next power of two above the highest so far.
 *
 * @example
 * const Perm = Flag('Perm', ['R', 'W', 'X']);
 * Perm.R.union(Perm.W).hasAll(Perm.W); // true
 */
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
    Options<Name, RowsOf<Source, Rule<'flag', Start, Automatic>>, Methods, Statics, Json>,
): Defined<
  Name,
  RowsOf<Source, Rule<'flag', Start, Automatic>>,
  { methods: Methods; statics: Statics; json: Json; boundary: Given } & Remembered<Start, Automatic>
> {
  return define(flagKind, name, members, options);
}
