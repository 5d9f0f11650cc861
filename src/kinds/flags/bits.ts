// Bits are typed as numbers throughout, though they may be bigints: the operators used on them work on
// both, and one enum never mixes the two.

import { refuse } from '../../core/errors.js';
import { afterHighest, isInteger } from '../../core/integers.js';
import type { AutoRule, Kind, Options, Row, Table } from '../../core/table.js';
import { show } from '../../core/text.js';
import type { Integer } from '../../types/options.js';

/** Bits 0 to 30, where JavaScript's operators are exact. */
const MAX_NUMBER = 2 ** 31 - 1;
const MAX_BITS = 4096n;
const MAX_BIGINT = (1n << MAX_BITS) - 1n;

export const bitsOfRow = (row: Row): number => row.value as number;

function bitAbove(highest: Integer): Integer {
  const length = highest > 0 ? highest.toString(2).length : 0;
  return typeof highest === 'bigint' ? 1n << BigInt(length) : 2 ** length;
}

function numbering(options: Options): AutoRule {
  const next = afterHighest(options, bitAbove);
  return (context) => {
    const isWide = !context.count && [...context.explicit].some((value) => typeof value === 'bigint');
    return isWide ? (options.start ?? 1n) : next(context);
  };
}

/** What the two kinds of flags share. */
export const flagRules: Omit<Kind, 'id' | 'complete'> = {
  options: { boundary: ['strict', 'conform', 'eject', 'keep'] },
  numbering,
  expects: `an integer from 0 within 31 bits, or within ${MAX_BITS} as a bigint (use start: 1n or bigint values)`,
  accepts: (value) =>
    isInteger(value) && value >= 0 && value <= (typeof value === 'bigint' ? MAX_BIGINT : MAX_NUMBER),
  isCanonical(value) {
    const bits = value as number;
    return bits > 0 && (bits & -bits) === bits;
  },
};

/** The bits of one flag enum. */
export interface Bits {
  zero: number;
  /** The bits of the canonical members. */
  all: number;
  /** The bits of every name, which is more than `all` where a mask has bits without a name. */
  known: number;
  max: number;
  /** Whether this is an integer of the enum's type. */
  isInteger(input: unknown): input is number;
  /** The row with exactly these bits, if they have a name. */
  named(bits: number): Row | undefined;
  split(bits: number): Row[];
  /** The canonical names in these bits, then the other bits in hexadecimal. */
  spell(bits: number): string;
}

export function bitsOf({ name, rows, canonical, byValue, options, base }: Table): Bits {
  const type = typeof (rows[0]?.value ?? options.start ?? base?.rows[0]?.value ?? 0);
  for (const value of byValue.keys()) {
    if (typeof value !== type) {
      refuse(name, 'BAD_VALUE', `${show(value)} mixes numbers and bigints; use start: 1n and bigint values`);
    }
  }
  const isWide = type === 'bigint';
  const zero = (isWide ? 0n : 0) as number;
  const union = (some: Row[]): number => some.reduce((bits, row) => bits | bitsOfRow(row), zero);
  const all = union(canonical);
  const split = (bits: number): Row[] => canonical.filter((row) => bits & bitsOfRow(row));
  return {
    zero,
    all,
    known: union(rows),
    max: (isWide ? MAX_BIGINT : MAX_NUMBER) as number,
    isInteger: (isWide ? (input) => typeof input === 'bigint' : Number.isSafeInteger) as Bits['isInteger'],
    named(bits) {
      const row = byValue.get(bits);
      return row?.value === bits ? row : undefined;
    },
    split,
    spell(bits) {
      const names = split(bits).map((row) => row.name);
      if (bits & ~all) names.push(`0x${(bits & ~all).toString(16)}`);
      return names.join('|') || '0';
    },
  };
}
