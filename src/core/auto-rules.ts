import type { AutoContext, OwnName } from '../types/options.js';

/**
 * An `auto` rule: the value is the name, exactly as written.
 *
 * @example StrEnum('Direction', ['North', 'South'], { auto: autoName }).North // 'North'
 */
export function autoName({ name }: AutoContext): OwnName {
  return name as OwnName;
}

/**
 * An `auto` rule: counts up from `start` (for flags, bit by bit) and skips every explicit value.
 *
 * @example IntEnum('E', ['A', 'B', ['C', 2]], { auto: autoUnused }).$values // [1, 3, 2]
 */
export function autoUnused<N extends number | bigint>({
  start,
  previous,
  explicit,
  kind,
}: AutoContext<unknown, N>): N {
  const doubles = kind.endsWith('flag');
  const one = (typeof start === 'bigint' ? 1n : 1) as number;
  const step = (value: number): number => value + ((doubles && value) || one);
  // This rule never gives an explicit value, so the last other one is where it left off.
  const last = previous.findLast((value) => !explicit.has(value)) as number | undefined;
  let next = last === undefined ? (start as number) : step(last);
  while (explicit.has(next)) next = step(next);
  return next as N;
}

function hashOf<N extends number | bigint>({ name, start }: AutoContext<unknown, N>): N {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(name)) hash = Math.imul(hash ^ byte, 0x01000193);
  hash &= 0x7fffffff;
  return (typeof start === 'bigint' ? BigInt(hash) : hash) as N;
}

/**
 * An `auto` rule: the 32-bit FNV-1a hash of the name in UTF-8, masked to 31 bits. Inserting a member moves
 * no other. Two names with one hash are an error.
 */
export const autoHash: typeof hashOf = /* @__PURE__ */ Object.assign(hashOf, { distinct: true });
