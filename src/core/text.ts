import { OWNER, readSymbol } from './table.js';

/** Shortens text and escapes what a terminal would obey or hide. */
export function clip(text: string, length = 64): string {
  const safe = text
    .slice(0, length + 1)
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
  return safe.length > length ? `${safe.slice(0, length - 1)}…` : safe;
}

/** Any value as a short piece of a message. Runs no code of the value's own. */
export function show(value: unknown): string {
  if (typeof value === 'string') return clip(JSON.stringify(value.slice(0, 64)));
  if (typeof value === 'number') return String(value);
  if (Object(value) !== value) return clip(String(value) + (typeof value === 'bigint' ? 'n' : ''));
  const owner = readSymbol<{ name: string }>(value, OWNER)?.name;
  return typeof owner === 'string' ? `a member of ${clip(owner)}` : 'an object';
}

/** The first few items, and a count of the rest. */
export function listFirst<T>(items: readonly T[], word: (item: T) => string = show): string {
  return (
    items
      .slice(0, 5)
      .map((item) => word(item))
      .join(', ') + (items.length > 5 ? ` or ${items.length - 5} more` : '')
  );
}

/** Reads a decimal or `0x` integer. */
export function integerOf(text: string): bigint | undefined {
  const [, sign, digits] = /^([+-]?)(\d+|0x[\da-f]+)$/i.exec(text) ?? [];
  return digits ? BigInt(digits) * BigInt(`${sign}1`) : undefined;
}

/** A number where one is exact, else the bigint. */
export function narrow(integer: bigint): number | bigint {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}
