import { show } from '../core/text.js';
import { isRecord } from './tags.js';

const MAX_DEPTH = 200;

function isPlain(value: unknown): value is object {
  if (Array.isArray(value)) return Reflect.ownKeys(value).length === value.length + 1;
  // Counting prototypes, not comparing them, accepts the plain objects of another realm.
  return (
    isRecord(value) &&
    !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) &&
    Reflect.ownKeys(value).length === Object.keys(value).length
  );
}

/** Copies data through `convert`, leaves first. Fails on what JSON would lose or change, bigints aside. */
export function copyJSON(
  value: unknown,
  convert: (value: unknown) => unknown,
  fail: (problem: string) => never,
  depth = 0,
): unknown {
  const isLeaf =
    value === null || ['string', 'boolean', 'bigint'].includes(typeof value) || Number.isFinite(value);
  if (isLeaf) return convert(value);
  if (depth > MAX_DEPTH || !isPlain(value)) fail(`holds ${show(value)} that JSON cannot carry back`);
  const copy = (item: unknown): unknown => copyJSON(item, convert, fail, depth + 1);
  return convert(
    Array.isArray(value)
      ? value.map(copy)
      : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)])),
  );
}
