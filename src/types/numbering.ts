// Automatic values, worked out as the run time does. What cannot be worked out widens.

import type { BitAbove, Bits, Compare, Increment, LastBit, Literal, TextOf } from './decimal.js';
import type { KindName } from './enum.js';
import type { Integer, OwnName, Width } from './options.js';

/** What decides an enum's automatic values. `start` and `auto` are `never` when the option is absent. */
export interface Rule<Kind extends KindName = KindName, Start = unknown, Automatic = unknown> {
  kind: Kind;
  start: Start;
  auto: Automatic;
}

export type FlagKind = 'flag' | 'int-flag';

type Or<Given, Otherwise> = [Given] extends [never] ? Otherwise : Given;

/** The widest type of a counted value, in an enum that has these explicit values. */
export type Counted<R extends Rule, Explicit> = R['kind'] extends FlagKind
  ? Width<R['start'] | Explicit>
  : Width<R['start']> | (R['kind'] extends 'enumeration' ? never : Extract<Width<Explicit>, bigint>);

/** The automatic value of `Name`, given the value that counting would give it. */
export type Automatic<R extends Rule, Name extends string, ByCounting> = [R['auto']] extends [never]
  ? R['kind'] extends 'str'
    ? string extends Name
      ? string
      : Lowercase<Name>
    : ByCounting
  : R['auto'] extends OwnName
    ? Name
    : R['auto'];

/** The greater of two integers; `Wide` unless both are literals. `undefined` is below everything. */
export type Max<A, B, Wide> = A extends undefined
  ? B
  : unknown extends TextOf<A> | TextOf<B>
    ? Wide
    : Compare<TextOf<B>, TextOf<A>> extends '>'
      ? B
      : A;

/** The highest number so far, once `Value` has been defined too. */
export type Raise<Highest, Value, Wide> = [Value] extends [Integer]
  ? Max<Highest, Value, Wide>
  : number extends Value
    ? Wide
    : [Extract<Value, Integer>] extends [never]
      ? Highest
      : Wide;

type Step<R extends Rule, Highest, Wide> =
  unknown extends TextOf<Highest>
    ? Wide
    : Literal<
        R['kind'] extends FlagKind ? BitAbove<TextOf<Highest>> : Increment<TextOf<Highest>>,
        Width<Highest | R['start']>
      >;

/** The counted value that follows `Highest`. */
export type Next<R extends Rule, Highest, Wide> = Highest extends undefined
  ? Or<R['start'], number extends Wide ? 1 : 1n>
  : [R['start']] extends [never]
    ? Step<R, Highest, Wide>
    : Max<Step<R, Highest, Wide>, R['start'], Wide>;

/** True for a flag value that is known to have no bit, or several. */
export type IsCombination<Value> =
  unknown extends TextOf<Value>
    ? false
    : TextOf<Value> extends Bits[number]
      ? false
      : Compare<TextOf<Value>, LastBit> extends '>'
        ? false
        : true;

/** The counted value at an index of a list of bare names, when counting starts from 0 or from 1. */
export type CountedAt<R extends Rule, Index> = Literal<
  R['kind'] extends FlagKind
    ? Index extends keyof Bits
      ? Bits[Index]
      : unknown
    : Or<R['start'], R['kind'] extends 'enumeration' ? 0 : 1> extends 0 | 0n
      ? Index
      : Increment<Index>,
  Width<R['start']>
>;

/** Whether `CountedAt` holds, which spares a walk through the list. */
export type CountsPlainly<R extends Rule> = R['kind'] extends FlagKind
  ? [R['start']] extends [1] | [1n]
    ? true
    : false
  : [R['start']] extends [0] | [0n] | [1] | [1n]
    ? true
    : false;

/** What an enum's extras record of its options, so that an extension can carry on its numbering. */
export interface Remembered<Start, Automatic> {
  start: Start;
  auto: [Automatic] extends [never] ? never : [Automatic] extends [OwnName] ? 'name' : { gives: Automatic };
}
