import { refuse } from '../../core/errors.js';
import { bigintFromJSON, valueToJSON } from '../../core/integers.js';
import { throughRows } from '../../core/lookups.js';
import type { Find, Lookups, Row, Table } from '../../core/table.js';
import { integerOf, narrow, show } from '../../core/text.js';
import { type Bits, bitsOfRow } from './bits.js';

/** The value aliases of flags, which stand for their member inside a combination too. */
function movedBits({ name, byValue, kind }: Table, { known }: Bits): [old: number, row: Row][] {
  const moved = [...(byValue as Map<number, Row>)].filter(([old, row]) => old !== row.value);
  for (const [old] of moved) {
    if (!kind.isCanonical?.(old) || old & known)
      refuse(name, 'VALUE_COLLISION', `the value alias ${show(old)} must be one bit that no member has`);
  }
  return moved;
}

/** Reads exactly what `$format` writes. */
function readFormatted({ byName }: Table, bits: Bits, text: unknown): number | undefined {
  if (typeof text !== 'string') return undefined;
  let found = bits.zero;
  for (const part of byName[text] ? [text] : text.split('|')) {
    const integer = /^0(x|$)/.test(part) ? integerOf(part) : undefined;
    const more =
      byName[part]?.value ?? (typeof found === 'bigint' || integer === undefined ? integer : narrow(integer));
    if (!bits.isInteger(more) || more > bits.max) return undefined;
    found |= more;
  }
  return found;
}

/** Applies the boundary. `rowOf` gives the row of any bits that the enum can hold. */
export function flagLookups(table: Table, bits: Bits, rowOf: (bits: number) => Row, member: Find): Lookups {
  const { known, max, isInteger, isComplement } = bits;
  const { boundary, json } = table.options;
  const moved = movedBits(table, bits);

  function within(input: unknown, rule = boundary): Row | undefined {
    if (!isInteger(input)) return undefined;
    if (input < 0 && (rule === 'strict' || rule === 'eject') && !isComplement(input)) return undefined;
    let found: number = input <= 0 ? input & known : input;
    if (rule === 'conform' && found > max) found &= max;
    if (found > max) return undefined;
    for (const [old, row] of moved) if (found & old) found = (found ^ old) | bitsOfRow(row);
    if (rule === 'conform') found &= known;
    return rule === 'keep' || !(found & ~known) ? rowOf(found) : undefined;
  }

  const stored = (input: unknown, rule = boundary): Row | undefined =>
    isInteger(input) && input >= 0 ? within(input, rule) : undefined;
  const ejected = (input: unknown): Row | undefined =>
    boundary === 'eject' && isInteger(input) ? ({ value: input, member: input } as Row) : undefined;
  const name: Find = (text) => stored(readFormatted(table, bits, text));
  return {
    ...throughRows(member, (input) => within(input) ?? member(input) ?? ejected(input)),
    value: (input) => stored(input, 'strict'),
    name,
    forField: (text) => stored(readFormatted(table, bits, text), boundary === 'keep' ? 'keep' : 'strict'),
    fromJSON: (input) =>
      ((json === 'name' ? name(input) : stored(bigintFromJSON(input) ?? input)) ?? member(input))?.member,
    toJSON: json === 'name' ? (row) => row.name : valueToJSON,
  };
}
