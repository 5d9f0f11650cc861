// Arithmetic on the decimal text of integers, which has no ceiling as arithmetic on tuple lengths has.

type Up = { 0: 1; 1: 2; 2: 3; 3: 4; 4: 5; 5: 6; 6: 7; 7: 8; 8: 9 };
type Down = { 1: 0; 2: 1; 3: 2; 4: 3; 5: 4; 6: 5; 7: 6; 8: 7; 9: 8 };

type StepLastDigit<Text, Steps extends Record<keyof Steps, number>> = {
  [Digit in keyof Steps & number]: Text extends `${infer Head}${Digit}` ? `${Head}${Steps[Digit]}` : never;
}[keyof Steps & number];

type Decrement<Text> = Text extends '10'
  ? '9'
  : Text extends `${infer Head}0`
    ? `${Decrement<Head>}9`
    : StepLastDigit<Text, Down>;

export type Increment<Text> = Text extends '-1'
  ? '0'
  : Text extends `-${infer Size}`
    ? `-${Decrement<Size>}`
    : Text extends `${infer Head}9`
      ? `${Head extends '' ? 1 : Increment<Head>}0`
      : StepLastDigit<Text, Up>;

type CompareDigits<A extends string, B extends string> = A extends B
  ? '='
  : '0123456789' extends `${string}${A}${string}${B}${string}`
    ? '<'
    : '>';

/** The longer text is the greater; between equal lengths the first differing digit decides. */
type CompareSizes<A, B, SoFar = '='> = A extends `${infer DigitA}${infer RestA}`
  ? B extends `${infer DigitB}${infer RestB}`
    ? CompareSizes<RestA, RestB, SoFar extends '=' ? CompareDigits<DigitA, DigitB> : SoFar>
    : '>'
  : B extends ''
    ? SoFar
    : '<';

export type Compare<A, B> = A extends `-${infer SizeA}`
  ? B extends `-${infer SizeB}`
    ? CompareSizes<SizeB, SizeA>
    : '<'
  : B extends `-${string}`
    ? '>'
    : CompareSizes<A, B>;

type Carries = `${5 | 6 | 7 | 8 | 9}${string}`;
type Twice = [[0, 1], [2, 3], [4, 5], [6, 7], [8, 9], [0, 1], [2, 3], [4, 5], [6, 7], [8, 9]];

/** Twice the number, plus `Bit`. A digit takes a carry exactly when the next one is 5 or more. */
export type Double<
  Text,
  Bit extends 0 | 1 = 0,
  Done extends string = Text extends Carries ? '1' : '',
> = Text extends `${infer Digit extends number}${infer Rest}`
  ? Double<Rest, Bit, `${Done}${Twice[Digit][Rest extends '' ? Bit : Rest extends Carries ? 1 : 0]}`>
  : Done;

// biome-ignore format: a table
type Nibbles = {
  '0': '0000'; '1': '0001'; '2': '0010'; '3': '0011'; '4': '0100'; '5': '0101'; '6': '0110'; '7': '0111';
  '8': '1000'; '9': '1001'; a: '1010'; b: '1011'; c: '1100'; d: '1101'; e: '1110'; f: '1111';
};

type ShiftIn<Text, Bits> = Bits extends `${infer Bit extends 0 | 1}${infer Rest}`
  ? ShiftIn<Double<Text, Bit>, Rest>
  : Text;

export type FromHex<Hex, Text = '0'> = Hex extends `${infer Digit extends keyof Nibbles}${infer Rest}`
  ? FromHex<Rest, ShiftIn<Text, Nibbles[Digit]>>
  : Text;

/** Flag values past 2 ** 64 are not worked out. */
export type LastBit = '18446744073709551616';

type BitsFrom<Bit, Done extends unknown[]> = Bit extends LastBit
  ? [...Done, Bit]
  : BitsFrom<Double<Bit>, [...Done, Bit]>;

/** The powers of two, in order. */
export type Bits = BitsFrom<'1', []>;

type SearchBit<Text, Bit> =
  Compare<Bit, Text> extends '>' ? Bit : Bit extends LastBit ? unknown : SearchBit<Text, Double<Bit>>;

/** The lowest power of two above the number, or `unknown` past `LastBit`. */
export type BitAbove<Text> =
  Text extends Exclude<Bits[number], LastBit> ? Double<Text> : SearchBit<Text, '1'>;

/** The literal that some text spells, or `Width` itself when it spells none. */
export type Literal<Text, Width> = Width extends bigint
  ? Text extends `${infer Value extends bigint}`
    ? Value
    : bigint
  : Text extends `${infer Value extends number}`
    ? Value
    : number;

/** The text of an integer literal, or `unknown` for any other type. */
export type TextOf<Value> = bigint extends Value
  ? unknown
  : Value extends number | bigint
    ? `${Value}` extends `${bigint}`
      ? `${Value}`
      : unknown
    : unknown;

type Shortened<Pair> = Pair extends [`${infer _}${infer Rest}`, infer Whole] ? [Rest, Whole] : never;
type Longest<Pair extends [unknown, unknown]> = [Shortened<Pair>] extends [never]
  ? Pair[1]
  : Longest<Shortened<Pair>>;
type After<Texts, Digit extends string> = Texts extends `${Digit}${infer Rest}` ? Rest : never;

type GreatestOfLength<Texts, Digits = '9876543210'> = Digits extends `${infer Digit}${infer Lower}`
  ? [After<Texts, Digit>] extends [never]
    ? GreatestOfLength<Texts, Lower>
    : `${Digit}${GreatestOfLength<After<Texts, Digit>>}`
  : '';

/** The greatest of a union of unsigned integers, in time linear in their number. */
export type Greatest<Texts> = GreatestOfLength<Longest<Texts extends unknown ? [Texts, Texts] : never>>;
