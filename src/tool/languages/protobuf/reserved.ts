import type { Facts } from '../../model/declaration.js';

/** A wider range, such as `1000 to max`, is set aside for later rather than left by removed members. */
const MAX_RETIRED_RANGE = 100;
const MAX_RETIRED = 1000;

/** The `reserved` fact holds everything. `retired` has a member for each number of the narrow ranges. */
export function reservedFactsOf(entries: (number[] | string)[] = []): Pick<Facts, 'reserved' | 'retired'> {
  if (!entries.length) return {};
  const names = entries.filter((entry) => typeof entry === 'string');
  const ranges = entries.filter((entry) => typeof entry !== 'string') as [number, number][];
  const values = new Set<number>();
  for (const [from, to] of ranges)
    for (let step = 0; step <= to - from && to - from < MAX_RETIRED_RANGE; step++)
      if (values.size < MAX_RETIRED) values.add(from + step);
  // Names and numbers are reserved apart, so which went with which is known only if there is one of each.
  const onlyName = names.length === 1 && ranges.length === 1 && values.size === 1 ? names[0] : undefined;
  const retired = [...values].map((value) => ({
    name: onlyName ?? `RESERVED_${String(value).replace('-', 'MINUS_')}`,
    value,
  }));
  return { reserved: { names, ranges }, ...(retired.length > 0 && { retired }) };
}
