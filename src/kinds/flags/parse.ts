import { type Matcher, matcherOf } from '../../core/parse.js';
import type { Row, Table } from '../../core/table.js';
import { type Bits, bitsOfRow } from './bits.js';

/** Reads flags joined by bars or commas. Whole texts go first, since a name or a label may hold either. */
export function flagMatcher(table: Table, { zero, max }: Bits): Matcher {
  const match = matcherOf(table);
  const pieces = (text: string, separator: string): string[] =>
    match(text).length ? [text] : text.split(separator);
  return (text) => {
    const parts = pieces(text, '|').flatMap((part) => pieces(part, ','));
    if (parts.length === 1) return match(text);
    let bits = zero;
    for (const part of parts) {
      const rows = match(part);
      if (rows.length !== 1) return rows;
      const more = bitsOfRow(rows[0] as Row);
      if (more > max) return [];
      bits |= more;
    }
    const row = table.lookups.either(bits);
    return row ? [row] : [];
  };
}
