import type { Integer } from '../types/options.js';
import type { AutoRule, Find, Options, Row, Table } from './table.js';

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

/** Finds values of any type; near-dense integers by their offset in an array. */
export function valueIndex({ byValue }: Table): Find {
  let low = Infinity;
  let high = -Infinity;
  for (const key of byValue.keys()) {
    const isSmall = typeof key === 'number' && (key | 0) === key;
    low = Math.min(low, isSmall ? key : NaN);
    high = Math.max(high, isSmall ? key : NaN);
  }
  if (!(low <= high && high - low < byValue.size * 8 + 64)) return (input) => byValue.get(input);

  const offset = low;
  const slots = Array.from({ length: high - low + 1 }, (_, at) => byValue.get(at + offset));
  return (input) => {
    if (typeof input !== 'number' || (input | 0) !== input) return undefined;
    const at = input - offset;
    return at >= 0 && at < slots.length ? slots[at] : undefined;
  };
}

/** `Math.max` for bigints, of which there must be one. */
export function greatest(integers: bigint[]): bigint {
  // biome-ignore lint/complexity/useMathMinMax: Math.max throws on a bigint
  return integers.reduce((a, b) => (a > b ? a : b));
}
