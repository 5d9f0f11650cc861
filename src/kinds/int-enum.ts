import { define } from '../core/define.js';
import { countUp, isInteger } from '../core/integers.js';
import type { Kind } from '../core/table.js';
import type { Extra, ExtrasOf, Properties, ValuesOf } from '../types/definition.js';
import type { EnumHelpers } from '../types/enum.js';
import type { Members, NativeEnum } from '../types/markers.js';
import type { Remembered, Rule } from '../types/numbering.js';
import type { EnumOptions, Integer, StaticsOption, Width, WithStatics } from '../types/options.js';
import type { RowsOf } from '../types/rows.js';
import type { PlainShape } from '../types/shapes.js';
import type { IfOpen, KeptWidths, UnknownInteger } from '../types/unknown.js';
import { spellValue, textHint } from './hints.js';
import { plainHelpersOf } from './plain-helpers.js';

/** An enum of integers. `Values` maps its names to them; `Extras` holds its aliases and attributes. */
export type IntEnum<Name extends string, Values, Extras = unknown> = Properties<
  Values,
  Extra<Extras, 'aliases'>
> &
  EnumHelpers<
    PlainShape<'int', Name, Values, Extras>,
    IfOpen<Extras, UnknownInteger<KeptWidths<Values, Extras>>>
  > &
  Extra<Extras, 'statics'>;

type Defined<Name extends string, Rows, More, Source> = [
  IntEnum<Name, ValuesOf<Rows, Source>, ExtrasOf<Rows, More, Source>>,
][0];

const intKind: Kind = {
  id: 'int',
  version: 2,
  options: { statics: ['object'] },
  numbering: countUp,
  expects: 'a safe integer or a bigint',
  accepts: isInteger,
  spell: spellValue,
  hint: textHint,
  complete: plainHelpersOf,
};

/**
 * Defines an enum whose members are plain integers. An automatic value is the highest so far plus one, from 1.
 *
 * @example
 * const Level = IntEnum('Level', ['LOW', ['HIGH', 9], 'TOP']);
 * type Level = Member<typeof Level>; // 1 | 9 | 10
 */
// @__NO_SIDE_EFFECTS__
export function IntEnum<
  const Name extends string,
  const Source extends Members<Integer> | NativeEnum<Source>,
  Start extends Integer = never,
  Automatic extends Integer = never,
  Statics = unknown,
>(
  name: Name,
  members: Source,
  options?: EnumOptions<Start, Automatic, Width<Start>> &
    StaticsOption<
      Statics,
      WithStatics<Defined<Name, RowsOf<Source, Rule<'int', Start, Automatic>>, unknown, Source>, Statics>
    >,
): Defined<
  Name,
  RowsOf<Source, Rule<'int', Start, Automatic>>,
  { statics: Statics } & Remembered<Start, Automatic>,
  Source
> {
  return define(intKind, name, members, options);
}
