import type { Context } from '../model/context.js';
import { fail, reasonOf } from '../model/errors.js';
import { checkDepth, checkEntries, MAX_DEPTH, memoryBudget } from './limits.js';
import type { Scalar, Tree } from './tree.js';

/** What an entry, and a table, take in the parser's result and in the tree together. */
const [ENTRY_BYTES, TABLE_BYTES] = [200, 500];

function treeOf(value: unknown, depth: number, context: Context): Tree {
  if (value instanceof Date) return { text: value.toISOString(), value: value.toISOString() };
  if (typeof value !== 'object' || !value) return { text: String(value), value: value as Scalar['value'] };
  checkDepth(depth, context);
  checkEntries((Array.isArray(value) ? value : Object.keys(value)).length, context);
  if (Array.isArray(value)) return value.map((item) => treeOf(item, depth + 1, context));
  return new Map(Object.entries(value).map(([key, item]) => [key, treeOf(item, depth + 1, context)]));
}

export async function parseTOML(text: string, context: Context): Promise<Tree> {
  const { parse } = await import('smol-toml');
  const spend = memoryBudget(context);
  for (const [sign] of text.matchAll(/[=,[{]/g))
    spend(sign === '=' || sign === ',' ? ENTRY_BYTES : TABLE_BYTES);
  let data: unknown;
  try {
    data = parse(text, { integersAsBigInt: 'asNeeded', maxDepth: MAX_DEPTH + 1 });
  } catch (error) {
    const problem = reasonOf(error).replace(/^Invalid TOML document: /, '');
    if (problem.includes('nested')) checkDepth(Infinity, context, Object(error).line);
    fail(context, 'BAD_CONTENT', `not valid TOML: ${problem}`, Object(error).line);
  }
  return treeOf(data, 1, context);
}
