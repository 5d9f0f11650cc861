// Every form of members, read into one union of rows.

import type { Increment, Literal, TextOf } from './decimal.js';
import type { Bare, DeclaredBy, NameOf, Written } from './declared.js';
import type { Alias, Auto, WithAttributes } from './markers.js';
import type {
  Automatic,
  Counted,
  CountedAt,
  CountsPlainly,
  FlagKind,
  IsCombination,
  Next,
  Raise,
  Rule,
} from './numbering.js';
import type { Width } from './options.js';
import type { Identity, IsPattern, IsUnion, TypeKey } from './twins.js';
import type { ListOfWords } from './words.js';

/**
 * One fact about a name. `Detail` is a member's value, an alias's canonical name, a combination's value or
 * targets, or a member's attributes.
 */
export interface Row<Role = unknown, Name = string, Detail = unknown> {
  role: Role;
  name: Name;
  detail: Detail;
}

type AttributeRow<Name, Declared> =
  Declared extends WithAttributes<unknown, infer Given> ? Row<'attributes', Name, Given> : never;

type AliasRow<Name, Targets extends readonly string[]> = [
  Targets['length'],
  IsUnion<Targets[number]> | IsPattern<Targets[number]>,
] extends [1, boolean] | [number, false]
  ? Row<'aliases', Name, Targets[number]>
  : Row<'combinations', Name, Targets>;

type ValueRow<R extends Rule, Name, Value> = Row<
  R['kind'] extends FlagKind ? (true extends IsCombination<Value> ? 'combinations' : 'values') : 'values',
  Name,
  Value
>;

/** The values that become bigints: in flags with a bigint `start`, all numbers. */
type Widens<R extends Rule> = [R['kind'], Width<R['start']>] extends [FlagKind, bigint] ? number : never;

type Resolve<R extends Rule, Declared, AutomaticValue> = Declared extends Auto
  ? AutomaticValue
  : Declared extends Widens<R>
    ? Literal<TextOf<Declared>, bigint>
    : Declared;

// Names that are not known until run time: any of them may be absent.

/** Whether a name may turn out to be another's member, of a type that its own would not cover. */
type MayRepeat<Declared, R extends Rule> = [Bare<Declared>] extends [Auto]
  ? false
  : R['kind'] extends 'enum' | 'flag'
    ? true
    : [Extract<Bare<Declared>, Alias>] extends [never]
      ? false
      : true;

type LooseRows<Name extends string, Declared, R extends Rule, Highest> =
  | Row<
      'values',
      Name,
      | Resolve<
          R,
          Exclude<Bare<Declared>, Alias>,
          Automatic<R, Name, Counted<R, Written<Declared> | Highest>>
        >
      | undefined
    >
  | ([IsPattern<Name>, MayRepeat<Declared, R>] extends [false, true] ? Row<'aliases', Name, string> : never)
  | ([Declared] extends [WithAttributes] ? AttributeRow<Name, Declared> : never);

// An object: types cannot see the order of its keys, so counted values widen.

type Keys<Source> =
  Exclude<keyof Source, symbol> extends infer Key
    ? Key extends string | number
      ? number extends Key
        ? never
        : Key
      : never
    : never;

type Text<Key> = `${Key & (string | number)}`;

type ObjectRows<Source, R extends Rule, Key extends keyof Source, Wide> = Key extends unknown
  ?
      | AttributeRow<Text<Key>, Source[Key]>
      | ([Bare<Source[Key]>] extends [Alias<infer Targets>]
          ? AliasRow<Text<Key>, Targets>
          : ValueRow<R, Text<Key>, Resolve<R, Bare<Source[Key]>, Automatic<R, Text<Key>, Wide>>>)
  : never;

/** Of names that may share a value, any may be the first, so each is typed as any of their members. */
type TwinRows<
  Source,
  Key extends keyof Source,
  ByValue = { [K in Key as TypeKey<Bare<Source[K]>>]: Text<K> },
  Value extends keyof ByValue = keyof ByValue,
> = Value extends unknown
  ? true extends IsUnion<ByValue[Value]>
    ? Row<'aliases', ByValue[Value], ByValue[Value]>
    : never
  : never;

// A list: walked in order, keeping the highest number and the values seen so far.

interface Walked<Index = string, Highest = unknown, Seen = unknown, Rows = unknown> {
  index: Index;
  highest: Highest;
  seen: Seen;
  rows: Rows;
}

type FirstWith<Rows, Value> = Rows extends Row<'values' | 'combinations', infer Name, Value> ? Name : never;

type AddValue<R extends Rule, Wide, State extends Walked, Name, Value, More> = Walked<
  Increment<State['index']>,
  R['kind'] extends 'str' | 'enumeration' ? undefined : Raise<State['highest'], Value, Wide>,
  State['seen'] | Identity<Value>,
  | State['rows']
  | More
  | ([Identity<Value>] extends [never]
      ? ValueRow<R, Name, Value>
      : Identity<Value> extends State['seen']
        ? Row<'aliases', Name, FirstWith<State['rows'], Value>>
        : ValueRow<R, Name, Value>)
>;

type Add<R extends Rule, Wide, State extends Walked, Name extends string, Declared, ByCounting> = [
  Bare<Declared>,
] extends [Alias<infer Targets>]
  ? Walked<
      Increment<State['index']>,
      State['highest'],
      State['seen'],
      State['rows'] | AliasRow<Name, Targets> | AttributeRow<Name, Declared>
    >
  : AddValue<
      R,
      Wide,
      State,
      Name,
      Resolve<R, Bare<Declared>, Automatic<R, Name, ByCounting>>,
      AttributeRow<Name, Declared>
    >;

/** An Enumeration counts positions, which aliases make too hard to follow. */
type ByCounting<R extends Rule, Wide, State extends Walked> = R['kind'] extends 'enumeration' | 'str'
  ? Wide
  : Next<R, State['highest'], Wide>;

/** Pauses at each hundredth item, because the compiler allows one loop only 1,000 steps. */
type WalkSome<
  List extends readonly unknown[],
  R extends Rule,
  Wide,
  State extends Walked,
> = State['index'] extends infer Index extends keyof List
  ? Add<
      R,
      Wide,
      State,
      NameOf<List[Index]>,
      DeclaredBy<List[Index]>,
      ByCounting<R, Wide, State>
    > extends infer After extends Walked
    ? Index extends `${string}99`
      ? After
      : WalkSome<List, R, Wide, After>
    : never
  : State;

type Walk<
  List extends readonly unknown[],
  R extends Rule,
  Wide,
  State extends Walked,
> = State['index'] extends keyof List
  ? WalkSome<List, R, Wide, State> extends infer After extends Walked
    ? Walk<List, R, Wide, After>
    : never
  : State['rows'];

type BareRows<List extends readonly unknown[], R extends Rule> = {
  [Index in keyof List]: Row<
    'values',
    List[Index],
    Automatic<R, List[Index] & string, R['kind'] extends 'str' ? never : CountedAt<R, Index>>
  >;
}[number];

type IsLiteralList<List extends readonly unknown[]> = number extends List['length']
  ? false
  : true extends {
        [Index in keyof List]: IsUnion<NameOf<List[Index]>> | IsPattern<NameOf<List[Index]>>;
      }[number]
    ? false
    : true;

type IterableRows<Source, R extends Rule, Highest> = Source extends readonly (infer Item)[]
  ? IsLiteralList<Source> extends true
    ? [Item, Highest, CountsPlainly<R>] extends [string, undefined, true]
      ? BareRows<Source, R>
      : Walk<Source, R, Counted<R, Written<DeclaredBy<Item>> | Highest>, Walked<'0', Highest, never, never>>
    : LooseRows<NameOf<Item>, DeclaredBy<Item>, R, Highest>
  : Source extends Iterable<infer Item>
    ? LooseRows<NameOf<Item>, DeclaredBy<Item>, R, Highest>
    : never;

/**
 * The rows of some members. For an enum that extends another, `Highest` is where counting stands, and `Spelt` is
 * the type of the integers in the string form.
 */
export type RowsOf<
  Source,
  R extends Rule,
  Highest = undefined,
  Spelt = Width<R['start']>,
> = Source extends string
  ? string extends Source
    ? LooseRows<string, Auto | (R['kind'] extends 'str' ? never : Spelt), R, Highest>
    : IterableRows<ListOfWords<Source, Spelt>, R, Highest>
  : Source extends Iterable<unknown>
    ? IterableRows<Source, R, Highest>
    : string extends keyof Source
      ? LooseRows<string, Source[keyof Source], R, Highest>
      : Keys<Source> extends infer Key extends keyof Source
        ?
            | ObjectRows<Source, R, Key, Counted<R, Written<Source[Key]> | Highest>>
            | (R['kind'] extends 'enum' | 'flag' ? TwinRows<Source, Key> : never)
        : never;
