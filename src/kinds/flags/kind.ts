// What the two kinds of flags share.

import { afterHighest, isInteger } from '../../core/integers.js';
import { declarationOf, mark } from '../../core/markers.js';
import type { AutoRule, Kind, Options, Pair, Table } from '../../core/table.js';
import { listFirst } from '../../core/text.js';
import { namesakeHint, spellValue, textHint } from '../hints.js';
import { bitAbove, MAX_BIGINT, MAX_BITS, MAX_NUMBER } from './bits.js';

function numbering(options: Options): AutoRule {
  const next = afterHighest(options, bitAbove);
  return (context) => {
    const isWide = !context.count && [...context.explicit].some((value) => typeof value === 'bigint');
    return isWide ? (options.start ?? 1n) : next(context);
  };
}

/** A bigint `start` makes every value a bigint, except those of a base's members, which are shared. */
function widenValues({ options }: Table, pairs: Pair[]): void {
  if (typeof options.start !== 'bigint') return;
  for (const pair of pairs) {
    const declaration = declarationOf(pair[1]);
    if (isInteger(declaration.value) && declaration.member === undefined)
      pair[1] = mark({ ...declaration, value: BigInt(declaration.value) });
  }
}

function unknownBitsHint(table: Table, input: unknown): string {
  if (!isInteger(input)) return '';
  const known = table.rows.reduce((bits, row) => bits | BigInt(row.value as number), 0n);
  const type = table.lookups.value(0n) ? 'bigint' : 'number';
  if (typeof input !== type) return ` Its bits are ${type}s.`;
  if (!table.kind.accepts(input)) return ' It is out of range.';
  const unknown: bigint[] = [];
  for (let rest = BigInt(input) & ~known; rest; rest &= rest - 1n) unknown.push(rest & -rest);
  const listed = listFirst(unknown, String).replace(' or ', ' and ');
  return listed && ` It has the unknown bit${unknown[1] ? 's' : ''} ${listed}.`;
}

export function flagKindOf(own: Pick<Kind, 'id' | 'options' | 'complete'>): Kind {
  return {
    ...own,
    version: 2,
    options: { ...own.options, boundary: ['strict', 'conform', 'eject', 'keep'] },
    numbering,
    prepare: widenValues,
    expects: `an integer from 0 within 31 bits, or within ${MAX_BITS} as a bigint (use start: 1n or bigint values)`,
    accepts: (value) =>
      isInteger(value) && value >= 0 && value <= (typeof value === 'bigint' ? MAX_BIGINT : MAX_NUMBER),
    isCanonical(value) {
      const bits = value as number;
      return bits > 0 && (bits & -bits) === bits;
    },
    spell: spellValue,
    hint: (table, input, code) =>
      unknownBitsHint(table, input) || textHint(table, input, code) || namesakeHint(table, input),
  };
}
