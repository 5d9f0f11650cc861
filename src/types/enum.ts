import type { Guarded, HasExactMembers, HasExactNames, HasExactValues, Unmarked } from './guards.js';
import type {
  Cases,
  ElseFor,
  EntryOf,
  Exhaustive,
  IfAny,
  InputFor,
  RecordOf,
  Returned,
} from './helper-parts.js';
import type { Attributes } from './options.js';
import type { StandardProps } from './standard-schema.js';

/** The six kinds, as descriptions and `auto` rules name them. */
export type KindName = 'enum' | 'int' | 'str' | 'flag' | 'int-flag' | 'enumeration';

/** What `$entries` and `$entry` say about a member. */
export interface Entry<Name extends string = string, Value = unknown> extends Attributes {
  readonly name: Name;
  readonly value: Value;
  /** The position among canonical members; -1 for a combination of flags. */
  readonly index: number;
  readonly label: string;
}

/** The types that an enum's helpers are made of. Each kind fills them in from its values and extras. */
export interface Shape {
  kind: KindName;
  enumName: string;
  values: unknown;
  extras: unknown;
  /** Canonical names to members. */
  named: unknown;
  name: string;
  alias: string;
  value: unknown;
  canonical: unknown;
  /** For flags, combinations as well. */
  member: unknown;
  memberName: string;
  /** What `$from` gives, which is more than a member where flags eject. */
  found: unknown;
  knownValue: unknown;
  entry: unknown;
  memberEntry: unknown;
  json: unknown;
  jsonInput: unknown;
}

/**
 * What every enum has. All of these work detached: `rows.map(Status.$from)`.
 * `Unknown` is the type of the other values that the enum keeps.
 */
export interface EnumHelpers<T extends Shape, Unknown = never> {
  /** The canonical members, in order. */
  [Symbol.iterator](): IterableIterator<T['canonical']>;
  /** Makes `instanceof` the same test as `$is`. */
  [Symbol.hasInstance](input: unknown): input is Guarded<T['member'], HasExactMembers<T>>;
  /** The enum's name. */
  readonly $name: T['enumName'];
  /** The number of canonical members. */
  readonly $size: number;
  /** The canonical members, in order. */
  readonly $members: readonly T['canonical'][];
  /** The names of the canonical members, in order. */
  readonly $names: readonly T['name'][];
  /** The raw values of the canonical members, in order. */
  readonly $values: readonly T['value'][];
  /** Each canonical member's name, value, index, label and attributes, in order. */
  readonly $entries: readonly T['entry'][];
  /** A plain object from alias to canonical name. */
  readonly $aliases: { readonly [Alias in T['alias']]: T['memberName'] };
  /** A plain object from canonical name to raw value: the view to hand to `z.enum` and the like. */
  readonly $record: RecordOf<T['values']>;
  /** A member's name, value, index, label and attributes. */
  $entry<Given extends T['member'] | Unknown>(this: void, member: Given): EntryOf<T, Given, Unknown>;
  /** The member with this value; a member passes through. Throws an `EnumValueError` otherwise. */
  $from(this: void, value: unknown): T['found'] | Unknown;
  /** The member with this value, or `undefined`. */
  $tryFrom(this: void, value: unknown): T['found'] | Unknown | undefined;
  /** The member with exactly this name or alias. Throws an `EnumValueError` otherwise. */
  $fromName(this: void, name: string): T['member'];
  /** The member with exactly this name or alias, or `undefined`. */
  $tryFromName(this: void, name: unknown): T['member'] | undefined;
  /** The member that a person meant by this text. Throws an `EnumValueError` for none or several. */
  $parse(this: void, text: string): T['found'];
  /** The member that a person meant by this text, or `undefined` for none or several. */
  $tryParse(this: void, text: unknown): T['found'] | undefined;
  /** Whether this is a member. */
  readonly $is: Unmarked<T['member'], HasExactMembers<T>> &
    ((this: void, input: unknown) => input is Guarded<T['member'], HasExactMembers<T>>);
  /** Whether this is a name or an alias. */
  readonly $hasName: Unmarked<T['name'] | T['alias'], HasExactNames<T>> &
    ((this: void, input: unknown) => input is Guarded<T['name'] | T['alias'], HasExactNames<T>>);
  /** Whether this is a raw value or a value alias. */
  readonly $hasValue: Unmarked<T['knownValue'], HasExactValues<T>> &
    ((this: void, input: unknown) => input is Guarded<T['knownValue'], HasExactValues<T>>);
  /** A member's canonical name. */
  $nameOf(this: void, member: T['member'] | Unknown): T['memberName'] | IfAny<Unknown, string>;
  /** The member at a position. A negative one counts from the end. */
  $at(this: void, position: number): T['canonical'] | undefined;
  /** A comparator for `sort`, by the enum's order. Throws on a non-member. */
  $compare(this: void, a: T['member'] | Unknown, b: T['member'] | Unknown): number;
  /** Calls the function under the member's name. Every name needs one, unless `$else` is given. */
  $match<Given extends Cases<T, Unknown>>(
    this: void,
    member: T['member'] | Unknown,
    cases: Given & Exhaustive<T, Given> & ElseFor<Unknown>,
  ): Returned<Given>;
  /** A member's JSON form. A bigint travels as a decimal string. */
  $toJSON(
    this: void,
    member: T['member'] | Unknown,
  ): T['json'] | (Unknown extends bigint ? `${bigint}` : Unknown);
  /** The member with this JSON form. Throws an `EnumValueError` otherwise. */
  $fromJSON(this: void, json: unknown): T['member'] | Unknown;
  /** Makes the enum a Standard Schema that takes a member or its JSON form, and gives the member. */
  readonly '~standard': StandardProps<
    T['member'] | T['jsonInput'] | InputFor<Unknown>,
    T['member'] | Unknown
  >;
  /** Exists only in the types. */
  readonly '~shape'?: T;
}

interface AnyShape<M, V> extends Shape {
  value: V;
  values: Record<string, unknown>;
  named: Record<string, M>;
  canonical: M;
  member: M;
  found: M;
  entry: Entry<string, V>;
  memberEntry: Entry<string, V>;
}

/**
 * An enum of any kind, for functions that take one. `M` is the type of its members, and `V` of its raw values.
 *
 * @example function first<M>(choices: AnyEnum<M>): M | undefined { return choices.$at(0); }
 */
export interface AnyEnum<M = unknown, V = unknown>
  extends Omit<
    EnumHelpers<AnyShape<M, V>>,
    '$is' | typeof Symbol.hasInstance | '$hasValue' | '$entry' | '$match' | '$aliases' | '$record' | '~shape'
  > {
  readonly $aliases: Readonly<Record<string, string>>;
  readonly $record: Readonly<Record<string, unknown>>;
  $entry(this: void, member: M): Entry<string, V>;
  /** Whether this is a member. A refused input keeps its type. */
  $is(this: void, input: NoInfer<M>): boolean;
  $is<Given>(
    this: void,
    input: Given | NoInfer<M>,
    ...ifUnknown: unknown extends Given ? [] : [never]
  ): input is M;
  // Generic, because the compiler then lets the guard of any enum stand for it.
  $is<Given>(this: void, input: Given): input is Given & Guarded<M, false>;
  // No call gets here, but `inputs.filter(E.$is)` infers from the last overload.
  $is(this: void, input: unknown): input is M;
  [Symbol.hasInstance](input: unknown): input is M;
  $hasValue(this: void, input: unknown): boolean;
  // No call gets here, but the `AnyEnum` of version 0.1.0 asks for it.
  $hasValue(this: void, input: unknown): input is unknown;
  readonly '~shape'?: Shape;
}

export type ShapeOf<E extends AnyEnum> = NonNullable<E['~shape']>;

// These three ask for one property, not for an `AnyEnum`: comparing every helper would double their cost.

/** The type of an enum's members. For flags it includes combinations, and under `allowUnknown` unknown values. */
export type Member<E extends { readonly $fromJSON: (json: unknown) => unknown }> = ReturnType<E['$fromJSON']>;

/** The union of an enum's canonical names. */
export type Name<E extends { readonly $names: readonly string[] }> = E['$names'][number];

/** The union of the raw values of an enum's canonical members. */
export type Value<E extends { readonly $values: readonly unknown[] }> = E['$values'][number];
