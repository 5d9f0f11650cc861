// Whether the members of an Enum or an Enumeration travel in JSON by value or by name.

import type { DeclaredIn, Written } from './declared.js';
import type { Each, Extra } from './definition.js';

type Form = 'value' | 'name';

/** What the values suggest, unless the extras know better. A union where the types cannot tell. */
export type JsonForm<Values, Extras> = Extra<
  Extras,
  'json',
  [Each<Values>] extends [string | number | bigint | boolean | null] ? 'value' : 'name'
>;

export type ByForm<Chosen, ByName, ByValue> = Chosen extends 'name' ? ByName : ByValue;

/** `Infinity` and `NaN` are typed `number`, and JSON cannot carry them. */
type FormFor<Value> = Value extends string | bigint | boolean | null
  ? 'value'
  : Value extends number
    ? number extends Value
      ? Form
      : `${Value}` extends `${string}Infinity`
        ? Form
        : 'value'
    : NonNullable<unknown> extends Value
      ? Form
      : 'name';

type ForcesNames<Values> = {
  [Name in keyof Values]: FormFor<Values[Name]> extends 'name' ? true : never;
}[keyof Values];

/** A bigint travels as text, which may be another member's value. */
type Clash<Value> = [`${Extract<Value, bigint>}` & Value] extends [never] ? never : Form;

type WrittenIn<Source> = Source extends string ? never : Written<DeclaredIn<Source>>;

/** The extras' `json`: the option if it is given, else both forms if written values leave it open, else nothing. */
export type JsonExtra<Option, Source, Values> = [Option] extends [never]
  ? [WrittenIn<Source>] extends [never]
    ? never
    : 'name' extends FormFor<WrittenIn<Source>> | Clash<Each<Values> | WrittenIn<Source>>
      ? [ForcesNames<Values>] extends [never]
        ? Form
        : never
      : never
  : Option;
