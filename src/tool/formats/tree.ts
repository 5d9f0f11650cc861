// What JSON, YAML and TOML are read into. Unlike plain values, it keeps the order of keys, the text of
// numbers and the line of each scalar.

import { integerOf, narrow, show } from '../../core/text.js';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';

export interface Scalar {
  /** As typed, without quotes. */
  text: string;
  /** `undefined` where nothing was typed. */
  value: string | number | bigint | boolean | null | undefined;
  /** The format has no types, so `value` is only a guess from the text. */
  isGuess?: boolean;
  /** The number that YAML reads in text such as `1.0` or `010`, which `value` keeps as typed. */
  asNumber?: number;
  line?: number | undefined;
}

/** `line` is where it starts: at its key, if it has one. */
export type Mapping = Map<string, Tree> & { line?: number | undefined };
export type List = Tree[] & { line?: number | undefined };
export type Tree = Scalar | List | Mapping;

export function isScalar(tree: Tree | undefined): tree is Scalar {
  return tree !== undefined && !Array.isArray(tree) && !(tree instanceof Map);
}

export const isMapping = (tree: unknown): tree is Mapping => tree instanceof Map;

/** The integer that text plainly is. `007` and `+1` are codes, not integers. */
export function plainInteger(text: string): number | bigint | undefined {
  if (/^(0|-?[1-9]\d{0,14})$/.test(text)) return Number(text);
  if (text.length > 2000 || !/^(0|-?[1-9]\d*|0x[\da-f]+)$/i.test(text)) return undefined;
  return narrow(integerOf(text) as bigint);
}

export function lineOf(tree: Tree | undefined): number | undefined {
  return tree === undefined || isScalar(tree)
    ? tree?.line
    : (tree.line ?? lineOf(tree.values().next().value));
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
