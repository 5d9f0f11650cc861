// The string form of members, read into the list form.

import type { Compare, FromHex, Literal } from './decimal.js';

// Both loops take four steps at a time, to stay under the compiler's 1,000 steps for long lists.

type Spaced<
  Text,
  Gap extends string,
  Done extends string = '',
> = Text extends `${infer A}${Gap}${infer B}${Gap}${infer C}${Gap}${infer D}${Gap}${infer Rest}`
  ? Spaced<Rest, Gap, `${Done}${A} ${B} ${C} ${D} `>
  : Text extends `${infer A}${Gap}${infer Rest}`
    ? Spaced<Rest, Gap, `${Done}${A} `>
    : `${Done}${Text & string}`;

type Word<Text> = Text extends '' ? [] : [Text];

type Split<Text, Done extends unknown[] = []> = Text extends `        ${infer Rest}`
  ? Split<Rest, Done>
  : Text extends `${infer A} ${infer B} ${infer C} ${infer D} ${infer Rest}`
    ? Split<Rest, [...Done, ...Word<A>, ...Word<B>, ...Word<C>, ...Word<D>]>
    : Text extends `${infer A} ${infer Rest}`
      ? Split<Rest, [...Done, ...Word<A>]>
      : [...Done, ...Word<Text>];

type TrimEnd<Text> = Text extends `${infer Rest} ` ? TrimEnd<Rest> : Text & string;
type TrimStart<Text> = Text extends ` ${infer Rest}` ? TrimStart<Rest> : Text & string;

type Tight<Text, Done extends string = ''> = Text extends `${infer A}=${infer B}=${infer Rest}`
  ? Tight<TrimStart<Rest>, `${Done}${TrimEnd<A>}=${TrimStart<TrimEnd<B>>}=`>
  : Text extends `${infer A}=${infer Rest}`
    ? `${Done}${TrimEnd<A>}=${TrimStart<Rest>}`
    : `${Done}${Text & string}`;

type Decimal<Text extends string> = Lowercase<Text> extends `0x${infer Hex}` ? FromHex<Hex> : Text;

/** An integer too large to be an exact number is a bigint. */
type IntegerOf<Text, Width> = Literal<
  Text,
  Compare<Text extends `-${infer Size}` ? Size : Text, '9007199254740991'> extends '>' ? bigint : Width
>;

type Item<Text, Width> = Text extends `${infer Name}=${infer Value}`
  ? [Name, IntegerOf<Decimal<Value>, Width>]
  : Text;

type Items<List, Width> = { [Index in keyof List]: Item<List[Index], Width> };

export type ListOfWords<Text, Width> = Items<
  Split<Tight<Spaced<Spaced<Spaced<Spaced<Text, ','>, '\n'>, '\r'>, '\t'>>>,
  Width
>;
