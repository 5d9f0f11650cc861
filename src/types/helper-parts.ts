// What the signatures of an enum's helpers are made of.

import type { Entry, Shape } from './enum.js';
import type { Twinned } from './twins.js';

/** A name that may be absent, or may turn out to be an alias, is optional. */
export type RecordOf<
  Values,
  Doubtful = string extends keyof Values ? never : Twinned<Values> | MaybeAbsent<Values>,
> = [Doubtful] extends [never]
  ? { readonly [Name in keyof Values]: Exclude<Values[Name], undefined> }
  : { readonly [Name in keyof Values as Exclude<Name, Doubtful>]: Values[Name] } & {
      readonly [Name in keyof Values as Extract<Name, Doubtful>]?: Exclude<Values[Name], undefined>;
    };

type MaybeAbsent<Values> = {
  [Name in keyof Values]: undefined extends Values[Name] ? Name : never;
}[keyof Values];

type Handler<Member> = { handle(member: Member): unknown }['handle'];
export type Cases<T extends Shape, Unknown> = {
  readonly [Name in keyof T['named']]?: Handler<Exclude<T['named'][Name], undefined>>;
} & { readonly $else?: Handler<T['member'] | Unknown> };

type MissingCases<Name extends string> = { readonly [K in Name]: unknown };
type NotACanonicalName<Name> = { readonly '~name': Name };
type UnknownCases<Name extends PropertyKey> = { readonly [K in Name]: NotACanonicalName<K> };
export type Exhaustive<T extends Shape, Given> = string extends T['name']
  ? unknown
  : UnknownCases<Exclude<`${keyof Given & (string | number)}`, T['name'] | keyof T['named'] | '$else'>> &
      ('$else' extends keyof Given
        ? unknown
        : MissingCases<Exclude<T['name'], `${keyof Given & (string | number)}`>>);

export type ElseFor<Unknown> = [Unknown] extends [never] ? unknown : MissingCases<'$else'>;

/** `Type` for an enum that keeps unknown values, else `never`. */
export type IfAny<Unknown, Type> = [Unknown] extends [never] ? never : Type;

export type InputFor<Unknown> = Unknown extends bigint
  ? bigint | `${bigint}`
  : Unknown extends number
    ? number
    : string;

export type Returned<Given> = Given[keyof Given] extends infer Handle
  ? Handle extends (member: never) => infer Result
    ? Result
    : never
  : never;

/** Narrows the entries to those of `Given`, when it is known to be only some of the members. */
type KnownEntry<T extends Shape, Given> = [T['member']] extends [Given]
  ? T['memberEntry']
  : T['kind'] extends 'enum' | 'flag'
    ? Given
    : [Extract<T['entry'], { value: Given }>] extends [never]
      ? T['memberEntry']
      : Given extends T['value']
        ? T['entry'] extends infer One
          ? One extends { value: infer Value }
            ? Given extends Value
              ? One
              : never
            : never
          : never
        : T['memberEntry'];

export type EntryOf<T extends Shape, Given, Unknown> = [Extract<Given, Unknown>] extends [never]
  ? KnownEntry<T, Given>
  : T['memberEntry'] | UnknownEntry<T, Unknown>;

/** An unknown value has none of the attributes, which may still be asked for. */
type UnknownEntry<T extends Shape, Unknown> = Entry<string, Unknown> & {
  readonly [Key in Exclude<keyof T['memberEntry'], keyof Entry>]?: undefined;
};
