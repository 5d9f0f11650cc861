// The `~` properties exist only in the types. They are strings, not unique symbols, so that the types of
// two copies of the package agree.

/** What `auto()` returns. */
export interface Auto {
  readonly '~auto': true;
}

/** What `alias()` returns. */
export interface Alias<Targets extends readonly string[] = readonly string[]> {
  readonly '~targets': Targets;
}

/** What `member()` returns. */
export interface WithAttributes<Value = unknown, Attributes = unknown> {
  readonly '~value': Value;
  readonly '~attributes': Attributes;
}

type Declared<Value> = Value | Auto | Alias | WithAttributes<Value | Auto | Alias>;

type NameOrPair<Value> = string | readonly [name: string, value: Declared<Value>];

/** Every form of members: an object, an iterable of names and pairs, or one string. */
export type Members<Value = NonNullable<unknown> | null> =
  string | Iterable<NameOrPair<Value>> | { readonly [name: string]: Declared<Value> };

/** A native numeric enum, whose reverse mappings keep it from being an object of numbers. */
export type NativeEnum<Source> = { readonly [Name in Exclude<keyof Source, symbol>]: number };
