import { define } from '../core/define.js';
import { helpersOf } from '../core/helpers.js';
import { anyIndex } from '../core/indexes.js';
import { countUp } from '../core/integers.js';
import { byNameIn, throughRows } from '../core/lookups.js';
import type { Find, Kind, Row, Table } from '../core/table.js';
import type { Each, Extra, ExtrasOf, Properties, ValuesOf } from '../types/definition.js';
import type { EnumHelpers } from '../types/enum.js';
import type { Members } from '../types/markers.js';
import type { Remembered, Rule } from '../types/numbering.js';
import type { EnumOptions, Integer, KeyOption, ObjectOptions } from '../types/options.js';
import type { RowsOf } from '../types/rows.js';
import type { ObjectMembers, ObjectShape } from '../types/shapes.js';
import { settleJSON, withJSON } from './json-forms.js';
import { addBehaviour, EnumMember, memberMaker, OBJECT_OPTIONS } from './object-members.js';

type Parts<Name extends string, Values, Extras> = Properties<
  ObjectMembers<Name, Values, Extras>,
  Extra<Extras, 'aliases'>
> &
  EnumHelpers<ObjectShape<Name, Values, Extras>> &
  Extra<Extras, 'statics'>;

/** An enum of objects. `Values` maps its names to their values; `Extras` holds aliases, methods and the like. */
export type Enum<Name extends string, Values, Extras = unknown> = {
  // One object type, because `instanceof` in TypeScript 5.4 does not look inside an intersection.
  readonly [Key in keyof Parts<Name, Values, Extras>]: Parts<Name, Values, Extras>[Key];
};

type Defined<Name extends string, Rows, More> = [Enum<Name, ValuesOf<Rows>, ExtrasOf<Rows, More>>][0];

type Options<Name extends string, Rows, Methods, Statics, Json> = KeyOption<Each<ValuesOf<Rows>>> &
  ObjectOptions<
    Methods,
    Statics,
    Json,
    Each<ObjectMembers<Name, ValuesOf<Rows>, ExtrasOf<Rows>>> & Methods,
    Defined<Name, Rows, { methods: Methods }> & Statics
  >;

/** `key` is written for the enum's own values, so an input that makes it throw is simply no value. */
function byKey({ byValue }: Table, key: (value: unknown) => unknown): Find {
  return (input) => {
    try {
      return input === undefined ? undefined : byValue.get(key(input));
    } catch {
      return undefined;
    }
  };
}

const enumKind: Kind = {
  id: 'enum',
  options: { ...OBJECT_OPTIONS, key: ['function'] },
  numbering: countUp,
  expects: 'defined',
  accepts: (value) => value !== undefined,
  complete(table) {
    settleJSON(table);
    const make = memberMaker(table, EnumMember.prototype);
    const rows = new Map<unknown, Row>();
    for (const row of table.canonical) {
      row.member ??= make(row);
      row.entry = row.member as Row['entry'];
      rows.set(row.member, row);
    }
    const { key, statics } = table.options;
    const member: Find = (input) => rows.get(input);
    const value = key ? byKey(table, key) : anyIndex(table.byValue);
    const either: Find = (input) => (typeof input === 'object' ? member(input) : undefined) ?? value(input);
    table.lookups = withJSON(table, { ...throughRows(member, either), value, name: byNameIn(table) });
    return addBehaviour(table, helpersOf(table), statics);
  },
};

/**
 * Defines an enum whose members are frozen singleton objects with a name, a value and your own methods.
 * An automatic value is the highest so far plus one, from 1.
 *
 * @example
 * const Coin = Enum('Coin', { PENNY: 1, DIME: 10 }, {
 *   methods: { get dollars(): number { return this.value / 100; } },
 * });
 * Coin.DIME.dollars; // 0.1
 */
export function Enum<
  const Name extends string,
  const Source extends Members,
  Start extends Integer = never,
  Automatic = never,
  Methods = unknown,
  Statics = unknown,
  Json extends 'value' | 'name' = never,
>(
  name: Name,
  members: Source,
  options?: EnumOptions<Start, Automatic> &
    Options<Name, RowsOf<Source, Rule<'enum', Start, Automatic>>, Methods, Statics, Json>,
): Defined<
  Name,
  RowsOf<Source, Rule<'enum', Start, Automatic>>,
  { methods: Methods; statics: Statics; json: Json } & Remembered<Start, Automatic>
> {
  return define(enumKind, name, members, options);
}
