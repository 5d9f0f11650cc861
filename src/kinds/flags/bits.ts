// Bits are typed as numbers throughout, though they may be bigints: the operators used on them work on
// both, and one enum never mixes the two.

import { refuse } from '../../core/errors.js';
import type { Row, Table } from '../../core/table.js';
import { show } from '../../core/text.js';

/** Bits 0 to 30, where JavaScript's operators are exact. */
export const MAX_NUMBER = 0x7fffffff;
export const MAX_BITS = 4096;
export const MAX_BIGINT: bigint = /* @__PURE__ */ BigInt.asUintN(MAX_BITS, -1n);

export const bitsOfRow = (row: Row): number => row.value as number;

/** The lowest power of two above an integer. */
export function bitAbove(highest: number | bigint): number | bigint {
  const length = highest > 0 ? highest.toString(2).length : 0;
  return typeof highest === 'bigint' ? 1n << BigInt(length) : 2 ** length;
}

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
  /** Whether a negative integer is `~` of bits no higher than the known ones, and not an overflow or junk. */
  isComplement(negative: number): boolean;
  /** The row with exactly these bits, if they have a name. */
  findRow(bits: number): Row | undefined;
  split(bits: number): Row[];
  /** The canonical names in these bits, then the other bits in hexadecimal. */
  spell(bits: number): string;
}

export function bitsOf({ name, rows, canonical, byValue, options, base }: Table): Bits {
  const type = typeof (rows[0]?.value ?? options.start ?? base?.rows[0]?.value ?? 0);
  for (const value of byValue.keys()) {
    if (typeof value !== type) {
      refuse(
        name,
        'BAD_VALUE',
        `${show(value)} mixes numbers and bigints. Use start: 1n, in the base too if there is one, and bigints as valueAliases`,
      );
    }
  }
  const isWide = type === 'bigint';
  const zero = (isWide ? 0n : 0) as number;
  const union = (some: Row[]): number => some.reduce((bits, row) => bits | bitsOfRow(row), zero);
  const all = union(canonical);
  const known = union(rows);
  const lowest = -bitAbove(known);
  const split = (bits: number): Row[] => canonical.filter((row) => bits & bitsOfRow(row));
  return {
    zero,
    all,
    known,
    max: (isWide ? MAX_BIGINT : MAX_NUMBER) as number,
    isInteger: (isWide ? (input) => typeof input === 'bigint' : Number.isSafeInteger) as Bits['isInteger'],
    isComplement: (negative) => negative >= lowest,
    findRow(bits) {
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
