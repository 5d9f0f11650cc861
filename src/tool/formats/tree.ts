// What JSON, YAML and TOML are read into. Unlike plain values, it keeps the order of keys, the text of
// numbers and the line of each scalar.

import { integerOf, narrow, show } from '../../core/text.js';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';

export const MAX_DEPTH = 200;

export interface Scalar {
  /** As typed, without quotes. */
  text: string;
  /** `undefined` where nothing was typed. */
  value: string | number | bigint | boolean | null | undefined;
  /** The format has no types, so `value` is only a guess from the text. */
  isGuess?: boolean;
  line?: number | undefined;
}

export type Tree = Scalar | Tree[] | Map<string, Tree>;

export function isScalar(tree: Tree | undefined): tree is Scalar {
  return tree !== undefined && !Array.isArray(tree) && !(tree instanceof Map);
}

/** The integer that text plainly is. `007` and `+1` are codes, not integers. */
export function plainInteger(text: string): number | bigint | undefined {
  if (text.length > 2000 || !/^(0|-?[1-9]\d*|0x[\da-f]+)$/i.test(text)) return undefined;
  return narrow(integerOf(text) as bigint);
}

export function lineOf(tree: Tree | undefined): number | undefined {
  return tree === undefined || isScalar(tree) ? tree?.line : lineOf(tree.values().next().value);
}

export function checkDepth(depth: number, context: Context, line?: number): void {
  if (depth > MAX_DEPTH) fail(context, 'TOO_LARGE', `it is nested more than ${MAX_DEPTH} levels deep`, line);
}

export function checkNewKey(map: Map<string, Tree>, key: string, context: Context, line?: number): void {
  if (map.has(key)) fail(context, 'AMBIGUOUS', `the key ${show(key)} is repeated`, line);
}

export function plainOf(tree: Tree): unknown {
  if (isScalar(tree)) return tree.value ?? null;
  return Array.isArray(tree)
    ? tree.map(plainOf)
    : Object.fromEntries([...tree].map(([key, item]) => [key, plainOf(item)]));
}
