import { alias, mark, member } from '../core/markers.js';
import type { Options, Pair, Row, Table } from '../core/table.js';

/** Rows of one enum as members for another, which then shares their member objects. */
export function inheritedPairs(rows: Row[]): Pair[] {
  return rows.map((row) => [
    row.name,
    member(
      row.first === row ? mark({ value: row.value, member: row.member }) : alias(row.first.name),
      row.translated ?? row.attributes,
    ),
  ]);
}

/** Checks stay behind: `continuous` and `inOrder` speak of one list of members. */
export function inheritedOptions({ options, kind }: Table): Options {
  return { ...options, verify: undefined, json: kind.options?.json && options.json };
}
