// Rows, gathered into the two type arguments that every enum shows in a hover: its values and its extras.
// Wrappers such as `[T] extends [unknown]` make the compiler print the result and not the name of an alias, which a user's
// declaration files could not import.

import type { Row } from './rows.js';

type WithRole<Rows, Role> = Rows extends Row<Role> ? Rows : never;
type Column<Rows, Role> = [Rows] extends [unknown]
  ? { [R in WithRole<Rows, Role> as R['name']]: R['detail'] }
  : never;

/** The keys of a type, each still leading to its declaration, and any other string. */
export type Origin<Declared> = { [Name in keyof Declared]-?: unknown } & { [name: string]: unknown };

/**
 * `Map`, with each key leading an editor to the declaration of that key in `From`. The compiler does that for a
 * mapped type whose keys are a parameter that extends `keyof From`, provided that its body mentions `From`.
 */
export type Linked<Map, From, Key extends keyof From> = [Map] extends [unknown]
  ? { -readonly [Name in Key]: Map[Name & keyof Map & keyof From] }
  : never;

/** Only the object form declares its names as properties. */
type LinkedTo<Map, Source> = unknown extends Source
  ? Map
  : [Source] extends [Iterable<unknown>]
    ? Map
    : Linked<Map, Origin<Source>, keyof Map & string>;

/** Canonical names to values. `Source` is the members as they were written. */
export type ValuesOf<Rows, Source = unknown> = LinkedTo<Column<Rows, 'values'>, Source>;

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
export type ExtrasOf<Rows, FromOptions = unknown, Source = unknown> = Compact<
  {
    [Role in Exclude<Rows['role' & keyof Rows], 'values'> & string]: LinkedTo<Column<Rows, Role>, Source>;
  } & FromOptions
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
export type Properties<Named, Aliases, Hidden = never> = PropertiesFrom<
  Named,
  Aliases,
  Origin<Named> & Origin<Aliases>,
  Exclude<keyof Named | keyof Aliases, Reserved | Hidden> & string
>;

type PropertiesFrom<Named, Aliases, From, Key extends keyof From> = {
  readonly [Name in Key]: Name extends keyof Aliases
    ? Aliases[Name] extends keyof Named
      ? Named[Aliases[Name]]
      : Each<Named> | (undefined extends Extra<Named, Name, never> ? undefined : never)
    : Named[Name & keyof Named];
};
