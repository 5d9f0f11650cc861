import type { Integer } from '../types/options.js';
import type { AutoRule, Options, Row } from './table.js';

export function isInteger(value: unknown): value is Integer {
  return typeof value === 'bigint' || Number.isSafeInteger(value);
}

/** Numbers each member after the highest number so far, and never below a given `start`. */
export function afterHighest({ start: floor }: Options, step: (highest: Integer) => Integer): AutoRule {
  let highest: Integer | undefined;
  let seen = 0;
  return ({ start, previous }) => {
    for (; seen < previous.length; seen++) {
      const value = previous[seen] as Integer;
      if ((isInteger(value) || Number.isFinite(value)) && !(value <= (highest as Integer))) highest = value;
    }
    if (highest === undefined) return start;
    const next = step(typeof start === 'bigint' && isInteger(highest) ? BigInt(highest) : highest);
    return floor !== undefined && floor > next ? floor : next;
  };
}

export function countUp(options: Options): AutoRule {
  return afterHighest(options, (highest) => (typeof highest === 'bigint' ? highest + 1n : highest + 1));
}

/** JSON has no bigint, so one travels as a decimal string. */
export function valueToJSON({ value }: Row): unknown {
  return typeof value === 'bigint' ? String(value) : value;
}

/** The bigint whose JSON form this is. The length bounds the time spent on a hostile input. */
export function bigintFromJSON(input: unknown): bigint | undefined {
  return typeof input === 'string' && /^(0|-?[1-9]\d{0,65535})$/.test(input) ? BigInt(input) : undefined;
}

/** `Math.max` for bigints, of which there must be one. */
export function greatest(integers: bigint[]): bigint {
  // biome-ignore lint/complexity/useMathMinMax: Math.max throws on a bigint
  return integers.reduce((a, b) => (a > b ? a : b));
}
