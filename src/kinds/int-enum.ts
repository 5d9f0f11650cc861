import { define } from '../core/define.js';
import { helpersOf } from '../core/helpers.js';
import { anyIndex } from '../core/indexes.js';
import { countUp, isInteger } from '../core/integers.js';
import { plainLookups, usePlainMembers } from '../core/lookups.js';
import type { Kind } from '../core/table.js';
import type { Extra, ExtrasOf, Properties, ValuesOf } from '../types/definition.js';
import type { EnumHelpers } from '../types/enum.js';
import type { Members, NativeEnum } from '../types/markers.js';
import type { Remembered, Rule } from '../types/numbering.js';
import type { EnumOptions, Integer, Width } from '../types/options.js';
import type { RowsOf } from '../types/rows.js';
import type { PlainShape } from '../types/shapes.js';
import type { IfOpen, UnknownIntegerFor } from '../types/unknown.js';
import { withJSON } from './json-forms.js';

/** An enum of integers. `Values` maps its names to them; `Extras` holds its aliases and attributes. */
export type IntEnum<Name extends string, Values, Extras = unknown> = Properties<
  Values,
  Extra<Extras, 'aliases'>
> &
  EnumHelpers<PlainShape<'int', Name, Values, Extras>, IfOpen<Extras, UnknownIntegerFor<Values, Extras>>>;

type Defined<Name extends string, Rows, More> = [IntEnum<Name, ValuesOf<Rows>, ExtrasOf<Rows, More>>][0];

const intKind: Kind = {
  id: 'int',
  numbering: countUp,
  expects: 'a safe integer or a bigint',
  accepts: isInteger,
  complete(table) {
    usePlainMembers(table);
    table.lookups = withJSON(table, plainLookups(table, anyIndex));
    return helpersOf(table);
  },
};

/**
 * Defines an enum whose members are plain integers. An automatic value is the highest so far plus one, from 1.
 *
 * @example
 * const Level = IntEnum('Level', ['LOW', ['HIGH', 9], 'TOP']);
 * type Level = Member<typeof Level>; // 1 | 9 | 10
 */
export function IntEnum<
  const Name extends string,
  const Source extends Members<Integer> | NativeEnum<Source>,
  Start extends Integer = never,
  Automatic extends Integer = never,
>(
  name: Name,
  members: Source,
  options?: EnumOptions<Start, Automatic, Width<Start>>,
): Defined<Name, RowsOf<Source, Rule<'int', Start, Automatic>>, Remembered<Start, Automatic>> {
  return define(intKind, name, members, options);
}
