// The types of enums that are made from other enums.

import type { Enum } from '../kinds/enum.js';
import type { Enumeration } from '../kinds/enumeration.js';
import type { Flag } from '../kinds/flag.js';
import type { IntEnum } from '../kinds/int-enum.js';
import type { IntFlag } from '../kinds/int-flag.js';
import type { StrEnum } from '../kinds/str-enum.js';
import type { Greatest, Literal, TextOf } from './decimal.js';
import type { Compact, Each, Extra, ExtrasOf, NamesOf, ValuesOf } from './definition.js';
import type { Shape } from './enum.js';
import type { Family } from './flags.js';
import type { Rule } from './numbering.js';
import type { Integer, OwnName, Width } from './options.js';
import type { Identity, Row, RowsOf } from './rows.js';
import type { JsonForm } from './shapes.js';

type OfKind<Kind, Name extends string, Values, Extras> = Kind extends 'enum'
  ? Enum<Name, Values, Extras>
  : Kind extends 'int'
    ? IntEnum<Name, Values, Extras>
    : Kind extends 'str'
      ? StrEnum<Name, Values, Extras>
      : Kind extends 'flag'
        ? Flag<Name, Values, Extras>
        : Kind extends 'int-flag'
          ? IntFlag<Name, Values, Extras>
          : Enumeration<Name, Values, Extras>;

type Flat<T> = [T] extends [unknown] ? { [Key in keyof T]: T[Key] } : never;

/** Members keep their JSON form in an enum whose own values would choose another. */
type KeptForm<T extends Shape> =
  JsonForm<T['values'], T['extras']> extends 'name' ? { json: 'name' } : unknown;

// Extensions

type Unsigned<Value> = Exclude<TextOf<Value>, `-${string}`>;

type HighestOf<Value, Numbers = Extract<Value, Integer>> = unknown extends Value
  ? number
  : [Numbers] extends [never]
    ? undefined
    : [Unsigned<Numbers>] extends [never]
      ? Width<Numbers>
      : unknown extends Unsigned<Numbers>
        ? Width<Numbers>
        : [Numbers] extends [number] | [bigint]
          ? Literal<Greatest<Unsigned<Numbers>>, Width<Numbers>>
          : Integer;

/** A union made by `alias()` is left out: it has no bit that its targets lack. */
type Counting<T extends Shape> = T['kind'] extends 'str'
  ? undefined
  : T['kind'] extends 'enumeration'
    ? number
    : HighestOf<T['value'] | Exclude<Each<Extra<T['extras'], 'combinations'>>, readonly unknown[]>>;

type RuleAfter<T extends Shape, Start, Automatic, Earlier = Extra<T['extras'], 'auto', never>> = Rule<
  T['kind'],
  [Start] extends [never] ? Extra<T['extras'], 'start', never> : Start,
  [Automatic] extends [never]
    ? Earlier extends { gives: infer Value }
      ? Value
      : Earlier extends 'name'
        ? OwnName
        : never
    : Automatic
>;

/** A new name for one of the base's values is an alias. */
type WithRepeats<Rows, Values, ByValue = { [Name in keyof Values as Identity<Values[Name]>]: Name }> =
  Rows extends Row<'values', infer Name, infer Value>
    ? [Identity<Value>] extends [never]
      ? Rows
      : Identity<Value> extends keyof ByValue
        ? Row<'aliases', Name, ByValue[Identity<Value>]>
        : Rows
    : Rows;

export type AddedRows<T extends Shape, Source, Start, Automatic> = WithRepeats<
  RowsOf<
    [T['kind'], Source] extends ['enumeration', string] ? [Source] : Source,
    RuleAfter<T, Start, Automatic>,
    Counting<T>
  >,
  T['values']
>;

type JoinValues<A, B> = string extends NamesOf<A> | NamesOf<B>
  ? { [name: string]: Each<A> | Each<B> | undefined }
  : Flat<A & B>;

type Replaced = 'start' | 'auto' | 'boundary' | 'json' | 'family' | 'inherited' | 'allowUnknown';

type JoinExtras<A, B> = Compact<{
  [Key in Exclude<keyof A | keyof B, 'tuple'>]: Key extends Replaced
    ? Extra<B, Key, Extra<A, Key>>
    : Flat<Extra<A, Key> & Extra<B, Key>>;
}>;

type Lineage<T extends Shape, Name> = T['kind'] extends 'enum'
  ? { inherited: Flat<T['named']> } & KeptForm<T>
  : T['kind'] extends 'flag'
    ? { inherited: Flat<T['named']>; family: Family<T['enumName'], T['extras']> | Name }
    : unknown;

export type Extended<T extends Shape, Name extends string, Rows, More> = OfKind<
  T['kind'],
  Name,
  JoinValues<T['values'], ValuesOf<Rows>>,
  JoinExtras<T['extras'], ExtrasOf<Rows, More & Lineage<T, Name>>>
>;

export type Opened<T extends Shape> = OfKind<
  T['kind'],
  T['enumName'],
  T['values'],
  Flat<T['extras'] & { allowUnknown: true }>
>;

// Subsets

type AliasesOf<T extends Shape> = Extra<T['extras'], 'aliases'>;
type CombinationsOf<T extends Shape> = Extra<T['extras'], 'combinations'>;

/** The canonical names that some names stand for. */
export type Canonical<T extends Shape, Name> = Name extends keyof T['values']
  ? Name
  : Name extends keyof AliasesOf<T>
    ? Canonical<T, AliasesOf<T>[Name]>
    : Extra<CombinationsOf<T>, Name> extends readonly (infer Target)[]
      ? Canonical<T, Target>
      : never;

/** The names that `pick` and `omit` take. A combination given as a number hides its members from the types. */
export type Choosable<T extends Shape, Name = T['name'] | T['alias']> = Name extends unknown
  ? [Canonical<T, Name>] extends [never]
    ? never
    : Name
  : never;

type Survivors<T extends Shape, Map, Kept> = [Map] extends [unknown]
  ? { [Name in keyof Map as [Canonical<T, Name>] extends [Kept] ? Name : never]: Map[Name] }
  : never;

/** Whether a combination given as a number survives cannot be seen, so it may be absent. */
type MaybeCombinations<Map> = [Map] extends [unknown]
  ? { [Name in keyof Map]: Map[Name] extends readonly unknown[] | 0 | 0n ? Map[Name] : Map[Name] | undefined }
  : never;

type SubsetExtras<T extends Shape, Kept> = Compact<
  {
    [Key in Exclude<keyof T['extras'], 'tuple'>]: Key extends 'aliases' | 'attributes' | 'inherited'
      ? Survivors<T, T['extras'][Key], Kept>
      : Key extends 'combinations'
        ? MaybeCombinations<Survivors<T, T['extras'][Key], Kept>>
        : T['extras'][Key];
  } & KeptForm<T>
>;

/** `Absent` is `undefined` when the names are not known until run time. */
export type Subset<T extends Shape, Kept, Absent> = OfKind<
  T['kind'],
  T['enumName'],
  Flat<{ [Name in Kept & string]: Exclude<T['values'][Name & keyof T['values']], undefined> | Absent }>,
  SubsetExtras<T, [Absent] extends [never] ? Kept : never>
>;
