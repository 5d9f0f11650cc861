import { define } from '../core/define.js';
import { refuseNestedMarker } from '../core/nested-markers.js';
import type { AutoRule, Kind, Options, Table } from '../core/table.js';
import type { Extra, ExtrasOf, NamesOf, Properties, ValuesOf } from '../types/definition.js';
import type { EnumHelpers } from '../types/enum.js';
import type { JsonExtra } from '../types/json.js';
import type { Members } from '../types/markers.js';
import type { Remembered, Rule } from '../types/numbering.js';
import type { EnumOptions, Integer } from '../types/options.js';
import type { RowsOf } from '../types/rows.js';
import type { PlainShape } from '../types/shapes.js';
import { spellValue, textHint } from './hints.js';
import { settleJSON } from './json-forms.js';
import { plainHelpersOf } from './plain-helpers.js';

type Positions<Names> = { readonly [Index in keyof Names & `${bigint}`]: Names[Index] };

/** An enum that also reads like a tuple of its names. `Values` maps the names to the members. */
export type Enumeration<Name extends string, Values, Extras = unknown> = Properties<
  Values,
  Extra<Extras, 'aliases'>,
  `${bigint}` | number
> &
  Positions<Extra<Extras, 'tuple'>> & {
    readonly [position: number]: NamesOf<Values> | undefined;
  } & EnumHelpers<PlainShape<'enumeration', Name, Values, Extras>>;

type Tuple<Source, Automatic> = [Source, Automatic] extends [readonly [string, ...string[]], never]
  ? { tuple: Source }
  : unknown;

type Defined<Name extends string, Rows, More, Source> = [
  Enumeration<
    Name,
    ValuesOf<Rows, Source>,
    ExtrasOf<Rows, More & { json: JsonExtra<never, Source, ValuesOf<Rows>> }, Source>
  >,
][0];

/** The name at each position. A subset leaves gaps, so that its members still lead to their names. */
function namesByPosition({ base, canonical, byName }: Table): (string | undefined)[] {
  const names = canonical.map((row) => row.name);
  const kept = base ? namesByPosition(base).map((name) => (name && byName[name] ? name : undefined)) : [];
  kept.length = kept.findLastIndex(Boolean) + 1;
  return kept.includes(undefined) ? [...kept, ...names.filter((name) => !base?.byName[name])] : names;
}

/** Aliases take no position, so this counts the distinct values so far, and the gaps of a base. */
function byPosition(_: Options, table?: Table): AutoRule {
  const gaps = table?.base ? namesByPosition(table.base).filter((name) => !name).length : 0;
  const distinct = new Set<unknown>();
  let seen = 0;
  const rule: AutoRule = ({ start, previous }) => {
    for (; seen < previous.length; seen++) distinct.add(previous[seen]);
    const position = gaps + distinct.size;
    return typeof start === 'bigint' ? start + BigInt(position) : start + position;
  };
  rule.distinct = true;
  return rule;
}

const enumerationKind: Kind = {
  id: 'enumeration',
  version: 2,
  start: 0,
  // Positions hold names.
  reserved: /^(0|[1-9]\d*)$/,
  numbering: byPosition,
  expects: 'defined',
  accepts: (value) => value !== undefined,
  spell: spellValue,
  hint: textHint,
  complete(table) {
    settleJSON(table);
    for (const { name, value } of table.canonical) refuseNestedMarker(table, name, value);
    const positions = Object.entries(namesByPosition(table)).filter(([, name]) => name);
    return Object.assign(plainHelpersOf(table), Object.fromEntries(positions));
  },
};

/**
 * Defines an enum whose members are their positions, or with `[name, object]` pairs those very objects.
 * Names are taken as given, never split.
 *
 * @example
 * const colors = Enumeration(['CYAN', 'YELLOW']);
 * colors.YELLOW; // 1
 * colors[1]; // 'YELLOW'
 */
// @__NO_SIDE_EFFECTS__
export function Enumeration<
  const Source extends Members,
  const Name extends string = 'Enumeration',
  Start extends Integer = never,
  Automatic = never,
>(
  members: Source,
  options?: EnumOptions<Start, Automatic> & { readonly name?: Name | undefined },
): Defined<
  Name,
  RowsOf<Source extends string ? [Source] : Source, Rule<'enumeration', Start, Automatic>>,
  Tuple<Source, Automatic> & Remembered<Start, Automatic>,
  Source
> {
  const { name = 'Enumeration', ...rest } = options ?? {};
  return define(enumerationKind, name, typeof members === 'string' ? [members] : members, rest);
}
