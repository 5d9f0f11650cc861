// Rows, gathered into the two type arguments that every enum shows in a hover: its values and its extras.
// Wrappers such as `[T] extends [unknown]` make the compiler print the result and not the name of an alias, which a user's
// declaration files could not import.

import type { Row } from './rows.js';

type WithRole<Rows, Role> = Rows extends Row<Role> ? Rows : never;
type Column<Rows, Role> = [Rows] extends [unknown]
  ? { [R in WithRole<Rows, Role> as R['name']]: R['detail'] }
  : never;

/** Canonical names to values. */
export type ValuesOf<Rows> = Column<Rows, 'values'>;

/** Leaves out what is empty, `unknown` or `never`, so that a plain enum's extras read `{}`. */
export type Compact<T> = [T] extends [unknown]
  ? {
      [Key in keyof T as [T[Key]] extends [never]
        ? never
        : [keyof T[Key]] extends [never]
          ? never
          : Key]: T[Key];
    }
  : never;

/** What an enum has beside its values: aliases, combinations, attributes, and what its options add. */
export type ExtrasOf<Rows, FromOptions = unknown> = Compact<
  { [Role in Exclude<Rows['role' & keyof Rows], 'values'> & string]: Column<Rows, Role> } & FromOptions
>;

/** One of an enum's extras. */
export type Extra<Extras, Key, Otherwise = unknown> = Key extends keyof Extras ? Extras[Key] : Otherwise;

/** The union of a map's values. Names known only at run time add an `undefined` that no member is. */
export type Each<Map> = [Map] extends [unknown] ? Exclude<Map[keyof Map], undefined> : never;

export type NamesOf<Map> = [Map] extends [unknown] ? keyof Map & string : never;

/** The JSON form of a value. */
export type JsonOf<Value> = [Value] extends [unknown] ? (Value extends bigint ? `${Value}` : Value) : never;

export type ValueAliasesOf<Extras> =
  Each<Extra<Extras, 'attributes'>> extends infer Given
    ? Given extends { valueAliases: readonly (infer Value)[] }
      ? Value
      : never
    : never;

type Reserved = `$${string}` | '~standard';

/** The members and aliases that can be read as properties. `Named` maps names to members. */
export type Properties<Named, Aliases, Hidden = never> = {
  readonly [Name in Exclude<keyof Named | keyof Aliases, Reserved | Hidden>]: Name extends keyof Aliases
    ? Aliases[Name] extends keyof Named
      ? Named[Aliases[Name]]
      : Each<Named>
    : Named[Name & keyof Named];
};
