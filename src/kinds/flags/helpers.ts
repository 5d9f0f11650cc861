import { helpersOf } from '../../core/helpers.js';
import { reject } from '../../core/messages.js';
import type { Row, Table } from '../../core/table.js';
import { type Bits, bitsOfRow } from './bits.js';
import { flagMatcher } from './parse.js';
import { flagSchema } from './schema.js';

/** How a kind of flags moves between its members and their bits. */
export interface Operands {
  /** Throws on what is no operand of this enum. */
  read(flags: unknown): number;
  /** The member with exactly these bits. */
  make(bits: number): unknown;
}

/** The helpers of every enum, and those that flags add. */
export function flagHelpersOf(table: Table, bits: Bits, { read, make }: Operands): object {
  const { zero, all, known, findRow, split, spell } = bits;
  const { member, either } = table.lookups;
  const helpers = helpersOf(table, flagMatcher(table, bits), flagSchema(bits));
  const bounded = (result: number): unknown =>
    result & ~known ? (either(result) ?? reject(table, 'INVALID_VALUE', result)).member : make(result);
  const unionOf = (flags: unknown[]): number => flags.reduce<number>((sum, more) => sum | read(more), zero);
  const rowOf = (flags: unknown): Row => member(flags) ?? reject(table, 'NOT_A_MEMBER', flags);
  const rank = (row: Row): number => (row.index < 0 ? table.canonical.length : row.index);
  const aliases = table.rows.filter((row) => row.index < 0).map((row) => [row.name, spell(bitsOfRow(row))]);

  Object.defineProperty(helpers, '$aliases', { value: Object.freeze(Object.fromEntries(aliases)) });
  return Object.assign(helpers, {
    $none: make(zero),
    $all: make(all),
    $union: (...flags: unknown[]) => bounded(unionOf(flags)),
    $intersection: (...flags: unknown[]) =>
      bounded(flags.length ? flags.map((one) => read(one)).reduce((common, more) => common & more) : all),
    $difference: (flags: unknown, ...others: unknown[]) => make(read(flags) & ~unionOf(others)),
    $symmetricDifference: (...flags: unknown[]) =>
      bounded(flags.reduce<number>((odd, more) => odd ^ read(more), zero)),
    $complement: (flags: unknown) => make(all & ~read(flags)),
    $hasAll: (flags: unknown, wanted: unknown) => !(read(wanted) & ~read(flags)),
    $hasAny: (flags: unknown, wanted: unknown) => !!(read(flags) & read(wanted)),
    $split: (flags: unknown) => split(read(flags)).map((row) => row.member),
    $format: (flags: unknown) => findRow(read(flags))?.name ?? spell(read(flags)),
    /** Canonical members in their order, then combinations by value. */
    $compare(a: unknown, b: unknown) {
      const [x, y] = [rowOf(a), rowOf(b)];
      return rank(x) - rank(y) || Math.sign(Number(bitsOfRow(x) - bitsOfRow(y)));
    },
  });
}
