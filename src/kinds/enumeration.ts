import { define } from '../core/define.js';
import { helpersOf } from '../core/helpers.js';
import { anyIndex } from '../core/indexes.js';
import { plainLookups, usePlainMembers } from '../core/lookups.js';
import type { AutoRule, Kind } from '../core/table.js';
import type { Extra, ExtrasOf, NamesOf, Properties, ValuesOf } from '../types/definition.js';
import type { EnumHelpers } from '../types/enum.js';
import type { Members } from '../types/markers.js';
import type { Remembered, Rule } from '../types/numbering.js';
import type { EnumOptions, Integer } from '../types/options.js';
import type { RowsOf } from '../types/rows.js';
import type { PlainShape } from '../types/shapes.js';
import { settleJSON, withJSON } from './json-forms.js';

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

type Defined<Name extends string, Rows, More> = [Enumeration<Name, ValuesOf<Rows>, ExtrasOf<Rows, More>>][0];

/** Aliases take no position, so this counts the distinct values so far. */
function byPosition(): AutoRule {
  const distinct = new Set<unknown>();
  let seen = 0;
  const rule: AutoRule = ({ start, previous }) => {
    for (; seen < previous.length; seen++) distinct.add(previous[seen]);
    return typeof start === 'bigint' ? start + BigInt(distinct.size) : start + distinct.size;
  };
  rule.distinct = true;
  return rule;
}

const enumerationKind: Kind = {
  id: 'enumeration',
  start: 0,
  // Positions hold names.
  reserved: /^(0|[1-9]\d*)$/,
  numbering: byPosition,
  expects: 'defined',
  accepts: (value) => value !== undefined,
  complete(table) {
    settleJSON(table);
    usePlainMembers(table);
    table.lookups = withJSON(table, plainLookups(table, anyIndex));
    const helpers = helpersOf(table);
    return Object.assign(helpers, helpers.$names);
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
  Tuple<Source, Automatic> & Remembered<Start, Automatic>
> {
  const { name = 'Enumeration', ...rest } = options ?? {};
  return define(enumerationKind, name, typeof members === 'string' ? [members] : members, rest);
}
