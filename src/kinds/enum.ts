import { define } from '../core/define.js';
import { helpersOf } from '../core/helpers.js';
import { anyIndex } from '../core/indexes.js';
import { countUp } from '../core/integers.js';
import { byNameIn, throughRows } from '../core/lookups.js';
import { refuseNestedMarker } from '../core/nested-markers.js';
import { matcherOf } from '../core/parse.js';
import type { Find, Kind, Row } from '../core/table.js';
import type { Each, Extra, ExtrasOf, Properties, ValuesOf } from '../types/definition.js';
import type { Entry, EnumHelpers } from '../types/enum.js';
import type { JsonExtra } from '../types/json.js';
import type { Members } from '../types/markers.js';
import type { Remembered, Rule } from '../types/numbering.js';
import type { EnumOptions, Integer, Key, KeyOption, ObjectOptions } from '../types/options.js';
import type { RowsOf } from '../types/rows.js';
import type { ObjectMembers, ObjectShape } from '../types/shapes.js';
import { namesakeHint, spellValue, textHint } from './hints.js';
import { settleJSON, withJSON, withJSONByContent } from './json-forms.js';
import { byKey, keyedMatcher } from './keyed.js';
import { memberSchema } from './member-schema.js';
import { EnumMember, memberMaker } from './object-members.js';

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

type Defined<Name extends string, Rows, More, Source> = [
  Enum<Name, ValuesOf<Rows, Source>, ExtrasOf<Rows, More, Source>>,
][0];

/** What the options say of the members. */
type Chosen<Rows, Source, Json, Keyed> = {
  json: JsonExtra<Json, Source, ValuesOf<Rows>>;
  key: [Keyed] extends [never] ? never : true;
};

type Options<Name extends string, Rows, Source, Methods, Statics, Json, Keyed> = KeyOption<
  Each<ValuesOf<Rows>>,
  Keyed
> &
  ObjectOptions<
    Methods,
    Statics,
    Json,
    Each<ObjectMembers<Name, ValuesOf<Rows>, ExtrasOf<Rows, Chosen<Rows, Source, Json, never>>>> & Methods,
    Defined<Name, Rows, { methods: Methods } & Chosen<Rows, Source, Json, never>, Source> & Statics
  >;

const enumKind: Kind = {
  id: 'enum',
  version: 2,
  options: { methods: ['object'], statics: ['object'], json: ['value', 'name'], key: ['function'] },
  numbering: countUp,
  expects: 'defined',
  accepts: (value) => value !== undefined,
  spell: spellValue,
  hint: (table, input, code) => textHint(table, input, code) || namesakeHint(table, input),
  complete(table) {
    settleJSON(table);
    const make = memberMaker(table, EnumMember.prototype);
    const rows = new Map<unknown, Row>();
    for (const row of table.canonical) {
      refuseNestedMarker(table, row.name, row.value);
      row.member ??= make(row);
      row.entry = row.member as Entry;
      rows.set(row.member, row);
    }
    const { key } = table.options;
    const member: Find = (input) => rows.get(input);
    const value = key ? byKey(table, key) : anyIndex(table.byValue);
    const either: Find = (input) => (typeof input === 'object' ? member(input) : undefined) ?? value(input);
    const lookups = withJSON(table, { ...throughRows(member, either), value, name: byNameIn(table) });
    table.lookups = withJSONByContent(table, lookups);
    return helpersOf(table, key ? keyedMatcher(table) : matcherOf(table), memberSchema);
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
// @__NO_SIDE_EFFECTS__
export function Enum<
  const Name extends string,
  const Source extends Members,
  Start extends Integer = never,
  Automatic = never,
  Methods = unknown,
  Statics = unknown,
  Json extends 'value' | 'name' = never,
  Keyed extends Key = never,
>(
  name: Name,
  members: Source,
  options?: EnumOptions<Start, Automatic> &
    Options<Name, RowsOf<Source, Rule<'enum', Start, Automatic>>, Source, Methods, Statics, Json, Keyed>,
): Defined<
  Name,
  RowsOf<Source, Rule<'enum', Start, Automatic>>,
  { methods: Methods; statics: Statics } & Chosen<
    RowsOf<Source, Rule<'enum', Start, Automatic>>,
    Source,
    Json,
    Keyed
  > &
    Remembered<Start, Automatic>,
  Source
> {
  return define(enumKind, name, members, options);
}
