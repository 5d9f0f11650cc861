// Numbers and names that a source says no member may take, as protobuf's `reserved` does.

import type { Declaration } from '../model/declaration.js';
import type { Change } from './change.js';
import { holdersOf } from './holders.js';

type Range = [from: number, to: number];

/** In order, with those that touch made one. */
function merged(ranges: Range[]): Range[] {
  const result: Range[] = [];
  for (const [from, to] of ranges.toSorted(([a], [b]) => a - b)) {
    const last = result.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else result.push([from, to]);
  }
  return result;
}

/** The parts of `ranges` that `others` leave out. */
function uncovered(ranges: Range[], others: Range[]): Range[] {
  const [gaps, covers]: [Range[], Range[]] = [[], merged(others)];
  let at = 0;
  for (let [from, to] of merged(ranges)) {
    for (let cover = covers[at]; cover && cover[0] <= to; cover = covers[++at]) {
      if (cover[0] > from) gaps.push([from, cover[0] - 1]);
      from = Math.max(from, cover[1] + 1);
      if (cover[1] > to) break;
    }
    if (from <= to) gaps.push([from, to]);
  }
  return gaps;
}

/** A copy in a language that has no way to reserve anything has not dropped a reservation. */
export const canReserve = ({ reserved, stored }: Declaration): boolean => !!reserved || stored === 'both';

/** Each member that takes what was reserved, and each reservation that is gone. */
export function reservedChanges({ reserved, description }: Declaration, current: Declaration): Change[] {
  if (!reserved) return [];
  const [earlier, later] = [holdersOf(description), holdersOf(current.description)];
  const points = [...later.byValue.keys()].flatMap((key): Range[] =>
    typeof key === 'bigint' && !earlier.byValue.has(key) ? [[Number(key), Number(key)]] : [],
  );
  const changes: Change[] = [];
  for (const [from, to] of uncovered(points, uncovered(points, reserved.ranges))) {
    for (let offset = 0; offset <= to - from; offset++) {
      const { name, value } = later.byValue.get(BigInt(from + offset)) ?? {};
      if (name) changes.push({ type: 'added', name, breaks: ['values'], after: value, reserved: true });
    }
  }

  const stillReserved = new Set(current.reserved?.names);
  for (const name of new Set(reserved.names)) {
    if (earlier.valueOf.has(name)) continue;
    if (later.valueOf.has(name))
      changes.push({
        type: 'added',
        name,
        breaks: ['names'],
        after: later.valueOf.get(name),
        reserved: true,
      });
    else if (canReserve(current) && !stillReserved.has(name))
      changes.push({ type: 'removed', name, breaks: ['names'], reserved: true });
  }

  const accounted = [...(current.reserved?.ranges ?? []), ...points];
  for (const range of canReserve(current) ? uncovered(reserved.ranges, accounted) : []) {
    const name = [...new Set(range)].join(' to ');
    changes.push({ type: 'removed', name, breaks: ['values'], before: range, reserved: true });
  }
  return changes;
}
