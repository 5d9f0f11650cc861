import type { Each, Extra, JsonOf, Origin } from './definition.js';
import type { Entry, EnumHelpers, Shape } from './enum.js';
import type { ByForm } from './json.js';
import type { Integer, Width } from './options.js';
import type { AbsentIf, AttributesOf, BaseShape, EntriesOf, IsShared } from './shapes.js';

/** A member of a `Flag`: a named flag or any combination. Equal bits give the same frozen object. */
export interface FlagMember<
  EnumName extends string = string,
  Name extends string = string,
  Value = Integer,
  Methods = unknown,
> extends Entry<Name, Value> {
  /** The name of the enum that made this member. */
  readonly $enumName: EnumName;
  /** The number of canonical members in it. */
  readonly size: number;
  /** Whether no bit is set. */
  readonly isEmpty: boolean;
  /** The canonical members in it, in order. */
  [Symbol.iterator](): IterableIterator<Combined<EnumName, Value, Methods>>;
  /** The bits in this or in any of the others. */
  union(...others: FlagMember<EnumName>[]): Combined<EnumName, Value, Methods>;
  /** The bits in this and in all of the others. */
  intersection(...others: FlagMember<EnumName>[]): Combined<EnumName, Value, Methods>;
  /** The bits in this and in none of the others. */
  difference(...others: FlagMember<EnumName>[]): Combined<EnumName, Value, Methods>;
  /** The bits in an odd number of this and the others. */
  symmetricDifference(...others: FlagMember<EnumName>[]): Combined<EnumName, Value, Methods>;
  /** The canonical members that are not in it. */
  complement(): Combined<EnumName, Value, Methods>;
  /** Whether it has every bit of `wanted`. */
  hasAll(wanted: FlagMember<EnumName>): boolean;
  /** Whether it has some bit of `wanted`. */
  hasAny(wanted: FlagMember<EnumName>): boolean;
  /** The canonical members in it, in order. */
  split(): Combined<EnumName, Value, Methods>[];
  /** The same text as `name`. */
  format(): string;
  /** `Perm.R|W`, unless `methods` replaces it. */
  toString(): string;
  toJSON(): number | string;
}

type Combined<EnumName extends string, Value, Methods> = FlagMember<
  EnumName,
  string,
  Value extends bigint ? bigint : number,
  Methods
> &
  Methods;

/** What flag enums have beside the helpers of every enum. */
export interface FlagHelpers<T extends Shape> extends EnumHelpers<T> {
  /** The flag with no bit set. */
  readonly $none: T['member'];
  /** The union of the canonical members. */
  readonly $all: T['member'];
  /** The bits in any of the flags. */
  $union(this: void, ...flags: T['member'][]): T['member'];
  /** The bits in all of the flags. */
  $intersection(this: void, ...flags: T['member'][]): T['member'];
  /** The bits in `flags` and in none of the others, unknown bits included. */
  $difference(this: void, flags: T['member'], ...others: T['member'][]): T['member'];
  /** The bits in an odd number of the flags. */
  $symmetricDifference(this: void, ...flags: T['member'][]): T['member'];
  /** The canonical members that are not in `flags`. */
  $complement(this: void, flags: T['member']): T['member'];
  /** Whether `flags` has every bit of `wanted`. Every flag has all of zero. */
  $hasAll(this: void, flags: T['member'], wanted: T['member']): boolean;
  /** Whether `flags` has some bit of `wanted`. */
  $hasAny(this: void, flags: T['member'], wanted: T['member']): boolean;
  /** The canonical members in `flags`, in order. */
  $split(this: void, flags: T['member']): T['canonical'][];
  /** A name, or names joined as in `R|W|0x10`. `$parse` reads it back. */
  $format(this: void, flags: T['member']): string;
}

type Combinations<Extras> = Extra<Extras, 'combinations'>;

/** `number` or `bigint`. */
export type BitsOf<Values, Extras> = Width<
  Each<Values> | Each<Combinations<Extras>> | Extra<Extras, 'start', never>
>;

/** A combination is recorded by its value or, where `alias()` made it, by its targets. */
type CombinationValue<Detail, Bits> = Detail extends readonly unknown[] ? Bits : Detail;

/** Names to bits: canonical members and named combinations. */
export type NamedBits<Values, Extras> = Values & {
  [Name in keyof Combinations<Extras>]: CombinationValue<Combinations<Extras>[Name], BitsOf<Values, Extras>>;
};

export interface IntFlagShape<EnumName extends string, Values, Extras, Bits = BitsOf<Values, Extras>>
  extends BaseShape<'int-flag', EnumName, Values, Extras> {
  named: NamedBits<Values, Extras>;
  canonical: Each<Values>;
  member: Bits;
  memberName: string;
  found: Bits;
  knownValue: Bits;
  entry: EntriesOf<Values, Extras>;
  memberEntry: Entry<string, Bits>;
  json: JsonOf<Bits>;
  jsonInput: JsonOf<Bits>;
}

/** The names of the enums whose members mix with this one's: its own, unless it is made from another. */
export type Family<EnumName extends string, Extras> = [Extras] extends [unknown]
  ? Extra<Extras, 'family', EnumName> & string
  : never;

export type AnyFlag<EnumName extends string, Values, Extras> = Combined<
  Family<EnumName, Extras>,
  BitsOf<Values, Extras>,
  Extra<Extras, 'methods'>
>;

/** A combination may turn out to be another's object: a base's, or one whose bits `alias()` hides from the types. */
type NameAsRead<Name, Extras, All = Combinations<Extras>> = Name extends keyof All
  ? 'family' extends keyof Extras
    ? string
    : [Extract<Each<All>, readonly unknown[]>] extends [never]
      ? Name
      : keyof All extends Name
        ? Name
        : string
  : Name;

export type FlagMembers<
  EnumName extends string,
  Values,
  Extras,
  Bits = NamedBits<Values, Extras>,
  From = Origin<Bits>,
  Key extends keyof From = keyof Bits & string & keyof From,
  Inherited = Extra<Extras, 'inherited'>,
> = {
  [Name in Key]:
    | (IsShared<Name, Inherited> extends true
        ? Exclude<Inherited[Name & keyof Inherited], undefined> & AnyFlag<EnumName, Values, Extras>
        : FlagMember<
            Family<EnumName, Extras>,
            NameAsRead<Name, Extras> & string,
            Exclude<Bits[Name & keyof Bits], undefined>,
            Extra<Extras, 'methods'>
          > &
            AttributesOf<Extras, Name> &
            Extra<Extras, 'methods'>)
    | AbsentIf<Bits[Name & keyof Bits]>;
};

type FlagJson<Values, Extras> = [
  ByForm<Extra<Extras, 'json', 'value'>, string, JsonOf<BitsOf<Values, Extras>>>,
][0];

export interface FlagShape<
  EnumName extends string,
  Values,
  Extras,
  Named = FlagMembers<EnumName, Values, Extras>,
> extends BaseShape<'flag', EnumName, Values, Extras> {
  named: Named;
  canonical: Exclude<Named[keyof Values & keyof Named], undefined>;
  member: AnyFlag<EnumName, Values, Extras>;
  memberName: string;
  found:
    | AnyFlag<EnumName, Values, Extras>
    | ('eject' extends Extra<Extras, 'boundary', never> ? BitsOf<Values, Extras> : never);
  knownValue: BitsOf<Values, Extras>;
  entry: Exclude<Named[keyof Values & keyof Named], undefined>;
  memberEntry: AnyFlag<EnumName, Values, Extras>;
  json: FlagJson<Values, Extras>;
  jsonInput: FlagJson<Values, Extras>;
}
