// JSON has no members and no bigints, so each is written as an object with a tag: `$enum` or `$bigint`.
// Users' keys that look like a tag get one more `$`, and lose it on the way back.

import { bigintFromJSON } from '../core/integers.js';

export const FORMAT = 'enumerant/1';

const TAG = /^\$+(enum|bigint)$/;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function renameTags(value: unknown, rename: (key: string) => string): unknown {
  if (!isRecord(value) || !Object.keys(value).some((key) => TAG.test(key))) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [TAG.test(key) ? rename(key) : key, item]),
  );
}

/** Tags one value, leaving what is inside it alone. */
export function tagged(value: unknown): unknown {
  return typeof value === 'bigint' ? { $bigint: String(value) } : renameTags(value, (key) => `$${key}`);
}

/** The reverse of `tagged`. `other` deals with every tag but a well-formed bigint. */
export function untagged(value: unknown, other: (tag: Record<string, unknown>) => unknown): unknown {
  if (!isRecord(value) || !(Object.hasOwn(value, '$bigint') || Object.hasOwn(value, '$enum'))) {
    return renameTags(value, (key) => key.slice(1));
  }
  return (Object.keys(value).length === 1 ? bigintFromJSON(value.$bigint) : undefined) ?? other(value);
}
