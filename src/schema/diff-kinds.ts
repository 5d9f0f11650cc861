// What a change of kind or of options does to stored data, whatever happens to the members.

import { isInteger } from '../core/integers.js';
import type { Row, Table } from '../core/table.js';
import type { EnumChange, Stored } from './diff.js';

/** What a new boundary does to stored bits that no member has. */
function boundaryBreaks(before: Table, after: Table): Stored[] {
  const was = before.options.boundary;
  // Kept bits are spelled out in names too, as in "R|0x8".
  if (was === 'keep') return ['values', 'names'];
  // An integer that was handed back as it came is the same integer when it is kept.
  const staysInteger = was === 'eject' && after.options.boundary === 'keep' && after.kind.id === 'int-flag';
  return was === 'strict' || staysInteger ? [] : ['values'];
}

export function kindChanges(before: Table, after: Table): EnumChange[] {
  const changes: EnumChange[] = [];
  const compare = (read: (table: Table) => string | undefined, breaks: Stored[]): void => {
    const [was, is] = [read(before), read(after)];
    if (was && is && was !== is)
      changes.push({ type: 'kind-changed', name: before.name, breaks, before: was, after: is });
  };
  const losesCombinations = before.kind.isCanonical && !after.kind.isCanonical;
  compare(({ kind }) => kind.id, losesCombinations ? ['values', 'names'] : []);
  compare(({ options }) => options.boundary, boundaryBreaks(before, after));
  compare(({ options }) => options.json ?? 'value', [`${before.options.json ?? 'value'}s`]);
  compare(
    ({ kind }) => (kind.allowsUnknown ? 'allowUnknown' : 'closed'),
    before.kind.allowsUnknown ? ['values'] : [],
  );
  return changes;
}

/** Whether a name stands for the same flags as before, though their bits may have moved. */
export function keepsItsFlags(before: Table, row: Row, next: Row, successors: Map<Row, Row>): boolean {
  if (row.index >= 0 && next.index >= 0) return true;
  if (!isInteger(row.value) || !isInteger(next.value)) return false;
  if (!before.kind.isCanonical) return BigInt(row.value) === BigInt(next.value);
  const [was, is] = [BigInt(row.value), BigInt(next.value)];
  let [expected, unnamed] = [0n, was];
  for (const flag of before.canonical) {
    const [bit, moved] = [BigInt(flag.value as number), successors.get(flag)?.value];
    const now = isInteger(moved) ? BigInt(moved) : bit;
    if (was & bit) [expected, unnamed] = [expected | now, unnamed ^ bit];
    else if (is & now && now !== bit) return false;
  }
  return is === (expected | unnamed) && (row.index < 0 || was === is);
}
