import type { SchemaWriter } from '../../core/standard-schema.js';
import { listSchema } from '../member-schema.js';
import type { Bits } from './bits.js';

/** Up to 2 ** 6 combinations are listed; more would swamp the schema. */
const MAX_LISTED_BITS = 6;

/** Every combination of the bits in a mask, if they are few. */
function combinationsOf(mask: bigint): bigint[] | undefined {
  let combinations = [0n];
  for (let rest = mask; rest; rest &= rest - 1n) {
    if (combinations.length >> MAX_LISTED_BITS) return undefined;
    combinations = [...combinations, ...combinations.map((bits) => bits | (rest & -rest))];
  }
  return combinations;
}

export function flagSchema({ zero, known, max }: Bits): SchemaWriter {
  return ({ options, byValue }, input, target) => {
    if (options.json === 'name') return { type: 'string' };
    const isWide = typeof zero === 'bigint';
    const isOpen = options.boundary === 'keep' || (input && options.boundary === 'conform');
    const mask = isOpen
      ? max
      : input
        ? [...(byValue.keys() as Iterable<number>)].reduce((a, b) => a | b, zero)
        : known;
    const listed = isWide || mask & (mask + 1) ? combinationsOf(BigInt(mask)) : undefined;
    if (listed)
      return listSchema(
        listed.map((bits) => (isWide ? String(bits) : Number(bits))),
        target,
      );
    return isWide
      ? { type: 'string', pattern: '^(0|[1-9][0-9]*)$' }
      : { type: 'integer', minimum: 0, maximum: mask };
  };
}
