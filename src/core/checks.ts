import type { AnyEnum } from '../types/enum.js';
import type { Check } from '../types/options.js';
import { greatest, isInteger } from './integers.js';
import { pairsOf } from './pairs.js';
import { tableOf } from './table-of.js';
import { clip, listFirst, show } from './text.js';

/** A `verify` check: no value has two names. */
export function unique(enumeration: AnyEnum): string | undefined {
  const repeats = tableOf(enumeration, 'unique').rows.filter((row) => row.first !== row);
  if (!repeats.length) return undefined;
  return `aliases found: ${listFirst(repeats, (row) => `${clip(row.name)} -> ${clip(row.first.name)}`)}`;
}

/** A `verify` check: no integer, or in flags no bit, is skipped between the lowest and the highest. */
export function continuous(enumeration: AnyEnum): string | undefined {
  const { $values } = enumeration;
  if (!$values.every(isInteger)) return 'only integers can be continuous';
  const values = new Set($values.map(BigInt));
  const highest = values.size ? greatest([...values]) : 0n;
  const gaps = [...values]
    .filter((value) => value < highest)
    .map((value) => ('$all' in enumeration ? value * 2n : value + 1n))
    .filter((next) => !values.has(next));
  return gaps.length ? `values are missing at ${listFirst(gaps, String)}` : undefined;
}

/** A `verify` check: every bit of a named combination has a name of its own. */
export function namedFlags(enumeration: AnyEnum): string | undefined {
  const { rows, canonical, kind } = tableOf(enumeration, 'namedFlags');
  if (!kind.isCanonical) return 'namedFlags is for flags';
  const named = canonical.reduce((bits, row) => bits | BigInt(row.value as number), 0n);
  const unnamed = (value: unknown): bigint => BigInt(value as number) & ~named;
  const loose = rows.filter((row) => unnamed(row.value));
  if (!loose.length) return undefined;
  return `bits without a name: ${listFirst(loose, (row) => `0x${unnamed(row.value).toString(16)} in ${clip(row.name)}`)}`;
}

/**
 * Makes a `verify` check: the members are these, in this order. Aliases in the list are passed over.
 *
 * @example IntEnum('Size', { S: 1, M: 2 }, { verify: inOrder(['S', 'M']) })
 */
// @__NO_SIDE_EFFECTS__
export function inOrder(names: string | Iterable<string>): Check {
  const listed = pairsOf(names, 'inOrder').map(([name]) => name);
  return ({ $names, $aliases }) => {
    const wanted = listed.filter((name) => !Object.hasOwn($aliases, name));
    const at = ($names.length > wanted.length ? $names : wanted).findIndex((_, i) => $names[i] !== wanted[i]);
    return at < 0 ? undefined : `position ${at} holds ${show($names[at])}, not ${show(wanted[at])}`;
  };
}
