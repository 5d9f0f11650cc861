// A type guard also tells the compiler what a refused input is not. That is false wherever an enum's type is
// wider than the enum, as `number` is for an `IntFlag`, so those guards narrow only what they accept.

import type { Extra, ValueAliasesOf } from './definition.js';
import type { Shape } from './enum.js';
import type { FlagKind } from './numbering.js';
import type { Identity } from './twins.js';

/** Any value can be assigned to this, but none is a subtype of it, so a refused input keeps its type. */
export type Accepted = [{ readonly '~accepted'?: true; valueOf: unknown }][0];

/** What an accepted input is. `Exact` says whether the guard accepts every `Type`. */
export type Guarded<Type, Exact> = Exact extends true ? Type : (Type & Accepted) | (Type & null);

/** Overloads for the inputs that need no mark: those of which nothing is known, and those that are a `Type`. */
export type Unmarked<Type, Exact> = Exact extends true
  ? unknown
  : {
      // `null` can carry no mark, so where it may be a member only `unknown` is narrowed.
      (this: void, input: null extends Type ? NonNullable<unknown> | null | undefined : Type): boolean;
      <Given>(
        this: void,
        input: Given | Type,
        ...ifUnknown: unknown extends Given ? [] : [never]
      ): input is Type;
    };

type IsNever<T> = [T] extends [never] ? true : false;
type NotLiteral<Value> = [Identity<Value>] extends [never] ? true : never;
type AnyNotLiteral<Values> = { [Name in keyof Values]: NotLiteral<Values[Name]> }[keyof Values];
type EachNotLiteral<Value> = Value extends unknown ? NotLiteral<Value> : never;

/** Set where a subset has the member type of its base. */
type IsWhole<T extends Shape> = IsNever<Extra<T['extras'], 'subset', never>>;

export type HasExactMembers<T extends Shape> = T['kind'] extends 'int-flag'
  ? false
  : T['kind'] extends 'enum' | 'flag'
    ? IsWhole<T>
    : IsNever<AnyNotLiteral<T['values']>>;

export type HasExactNames<T extends Shape> = string extends T['name']
  ? false
  : undefined extends T['values'][keyof T['values']]
    ? false
    : IsWhole<T>;

export type HasExactValues<T extends Shape> = T['kind'] extends FlagKind
  ? false
  : IsNever<
      | AnyNotLiteral<T['values']>
      | EachNotLiteral<ValueAliasesOf<T['extras']>>
      | Extra<T['extras'], 'key', never>
    >;
