import { define } from '../core/define.js';
import { helpersOf } from '../core/helpers.js';
import { plainLookups } from '../core/lookups.js';
import { textMatcher } from '../core/parse.js';
import type { SchemaWriter } from '../core/standard-schema.js';
import { stringIndex } from '../core/string-index.js';
import { type Kind, valuesOf } from '../core/table.js';
import type { Extra, ExtrasOf, Properties, ValuesOf } from '../types/definition.js';
import type { EnumHelpers } from '../types/enum.js';
import type { Members } from '../types/markers.js';
import type { Remembered, Rule } from '../types/numbering.js';
import type { EnumOptions, Integer, StaticsOption, WithStatics } from '../types/options.js';
import type { RowsOf } from '../types/rows.js';
import type { PlainShape } from '../types/shapes.js';
import type { IfOpen, UnknownString } from '../types/unknown.js';

/** An enum of strings. `Values` maps its names to them; `Extras` holds its aliases and attributes. */
export type StrEnum<Name extends string, Values, Extras = unknown> = Properties<
  Values,
  Extra<Extras, 'aliases'>
> &
  EnumHelpers<PlainShape<'str', Name, Values, Extras>, IfOpen<Extras, UnknownString>> &
  Extra<Extras, 'statics'>;

type Defined<Name extends string, Rows, More, Source> = [
  StrEnum<Name, ValuesOf<Rows, Source>, ExtrasOf<Rows, More, Source>>,
][0];

/** The values, and for input their aliases too. An empty `enum` is not a valid schema. */
const stringSchema: SchemaWriter = ({ self, rows }, input) => {
  const values = input ? rows.flatMap(valuesOf) : self.$values;
  return values.length ? { type: 'string', enum: [...new Set(values)] } : { not: {} };
};

const strKind: Kind = {
  id: 'str',
  version: 2,
  options: { statics: ['object'] },
  numbering: () => (context) => context.name.toLowerCase(),
  expects: 'a string',
  accepts: (value) => typeof value === 'string',
  complete(table) {
    table.lookups = plainLookups(table, stringIndex);
    return helpersOf(table, textMatcher(table), stringSchema);
  },
};

/**
 * Defines an enum whose members are plain strings. An automatic value is the name in lower case.
 *
 * @example
 * const Status = StrEnum('Status', ['DRAFT', 'ON_HOLD']);
 * type Status = Member<typeof Status>; // 'draft' | 'on_hold'
 */
// @__NO_SIDE_EFFECTS__
export function StrEnum<
  const Name extends string,
  const Source extends Members<string>,
  Start extends Integer = never,
  Automatic extends string = never,
  Statics = unknown,
>(
  name: Name,
  members: Source,
  options?: EnumOptions<Start, Automatic, string> &
    StaticsOption<
      Statics,
      WithStatics<Defined<Name, RowsOf<Source, Rule<'str', never, Automatic>>, unknown, Source>, Statics>
    >,
): Defined<
  Name,
  RowsOf<Source, Rule<'str', never, Automatic>>,
  { statics: Statics } & Remembered<Start, Automatic>,
  Source
> {
  return define(strKind, name, members, options);
}
