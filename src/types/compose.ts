// The types of the enums that `extend` and `allowUnknown` make, and what subsets share with them.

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
import type { JsonExtra, JsonForm } from './json.js';
import type { FlagKind, Rule } from './numbering.js';
import type { Integer, OwnName, Width } from './options.js';
import type { Row, RowsOf } from './rows.js';
import type { Identity } from './twins.js';

export type OfKind<Kind, Name extends string, Values, Extras> = Kind extends 'enum'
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
export type KeptForm<T extends Shape> =
  JsonForm<T['values'], T['extras']> extends 'value' ? unknown : { json: JsonForm<T['values'], T['extras']> };

export type CombinationsOf<T extends Shape> = Extra<T['extras'], 'combinations'>;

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
type RawValues<T extends Shape> =
  T['value'] | Exclude<Each<Extra<T['extras'], 'combinations'>>, readonly unknown[]>;

type Counting<T extends Shape> = T['kind'] extends 'str'
  ? undefined
  : T['kind'] extends 'enumeration'
    ? number
    : undefined extends T['values'][keyof T['values']] | CombinationsOf<T>[keyof CombinationsOf<T>]
      ? Width<RawValues<T>> | (T['kind'] extends FlagKind ? never : number)
      : HighestOf<RawValues<T>>;

/** Without `start`, the integers of the string form take the type of the base's first value. */
type Spelt<T extends Shape, Start, Value = RawValues<T>> = [Start] extends [never]
  ? [Value] extends [bigint]
    ?
        | Width<Value>
        | (T['kind'] extends FlagKind
            ? never
            : undefined extends T['values'][keyof T['values']]
              ? number
              : never)
    : number | Extract<Width<Value>, bigint>
  : Width<Start>;

/** A base's rule may follow the type of a later `start`, as `autoHash` does. */
type StartWidth<Start> = [Start] extends [never] ? never : Width<Start>;

type RuleAfter<T extends Shape, Start, Automatic, Earlier = Extra<T['extras'], 'auto', never>> = Rule<
  T['kind'],
  [Start] extends [never] ? Extra<T['extras'], 'start', never> : Start,
  [Automatic] extends [never]
    ? Earlier extends { gives: infer Value }
      ?
          | Value
          | (Value extends Integer
              ? StartWidth<[Start] extends [never] ? Extra<T['extras'], 'start', never> : Start>
              : never)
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
    Counting<T>,
    Spelt<T, RuleAfter<T, Start, Automatic>['start']>
  >,
  T['values']
>;

/** `Other` is what else a name that is known only at run time may hold. */
type JoinValues<A, B, Other> = string extends NamesOf<A> | NamesOf<B>
  ? { [name: string]: Each<A> | Each<B> | Other | undefined }
  : Flat<A & B>;

type Replaced =
  'start' | 'auto' | 'boundary' | 'json' | 'family' | 'inherited' | 'allowUnknown' | 'key' | 'subset';

type JoinExtras<A, B> = Compact<{
  [Key in Exclude<keyof A | keyof B, 'tuple'>]: Key extends Replaced
    ? Extra<B, Key, Extra<A, Key>>
    : Flat<Extra<A, Key> & Extra<B, Key>>;
}>;

type Lineage<T extends Shape, Name, Source, Values> = T['kind'] extends 'enum'
  ? { inherited: Flat<T['named']> } & KeptForm<T>
  : T['kind'] extends 'flag'
    ? { inherited: Flat<T['named']>; family: Family<T['enumName'], T['extras']> | Name }
    : T['kind'] extends 'enumeration'
      ? {
          json: JsonForm<T['values'], T['extras']> extends 'name' ? 'name' : JsonExtra<never, Source, Values>;
        }
      : unknown;

export type Extended<
  T extends Shape,
  Name extends string,
  Rows,
  More,
  Source,
  Values = JoinValues<
    T['values'],
    ValuesOf<Rows, Source>,
    T['kind'] extends FlagKind ? Width<RawValues<T> | Each<ValuesOf<Rows>>> : never
  >,
> = OfKind<
  T['kind'],
  Name,
  Values,
  JoinExtras<T['extras'], ExtrasOf<Rows, More & Lineage<T, Name, Source, Values>, Source>>
>;

export type Opened<T extends Shape> = OfKind<
  T['kind'],
  T['enumName'],
  T['values'],
  Flat<T['extras'] & { allowUnknown: true }>
>;
