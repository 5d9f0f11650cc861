// The values that an enum keeps under `allowUnknown`. A branded `string` or `number` would compare with every
// literal, so a mistyped `case` would compile and a right one would not narrow. The brand therefore sits on two
// placeholders, one falsy and one truthy, which stand for all other values.

import type { Each, Extra } from './definition.js';

/** A string that an enum kept without knowing it. To compare it with a literal, widen it to `string`. */
export type UnknownString = ('' | '(unknown)') & { readonly '~unknown': true };

/** An integer that an enum kept without knowing it. To compare it with a literal, widen it to `Width`. */
export type UnknownInteger<Width extends number | bigint = number> = Extract<
  0 | 0.5 | 0n | -99999999999999999999n,
  Width
> & { readonly '~unknown': true };

type Widths<Value> = Value extends bigint ? bigint : number;

/** An enum keeps integers of the types that its members have, or else of the type of `start`. */
export type KeptWidths<Values, Extras> = Widths<
  [Each<Values>] extends [never] ? Extra<Extras, 'start', 0> : Each<Values>
>;

/** `Unknown` if the enum allows unknown values, else `never`. */
export type IfOpen<Extras, Unknown> = 'allowUnknown' extends keyof Extras ? Unknown : never;
