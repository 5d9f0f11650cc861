// An enum that is gone while a new one has all of its members was probably renamed. Only the user can say so.

import type { Declaration } from '../model/declaration.js';
import { groupBy } from '../model/group-by.js';
import { wordsOf } from '../model/names.js';
import type { Comparison } from './compare.js';

/** Keeps the search linear where thousands of enums share a member. */
const MAX_CANDIDATES = 50;

const memberNames = ({ description }: Declaration): string[] => description.members.map(({ name }) => name);

/** How many words two names share, less how many they do not. */
function likeness(a: string, b: string): number {
  const [words, others] = [new Set(wordsOf(a)), wordsOf(b)];
  return others.reduce((sum, word) => sum + (words.has(word) ? 1 : -1), 0);
}

/** Adds to the removal of an enum the name that it probably has now. */
export function withLikelyNames(comparisons: Comparison[]): Comparison[] {
  if (comparisons.every(({ pairing: [, current] }) => current)) return comparisons;
  const members = comparisons.flatMap(({ pairing: [old, added] }) =>
    old || !added ? [] : memberNames(added).map((name) => ({ name, added })),
  );
  const byMember = groupBy(members, ({ name }) => name);
  return comparisons.map((comparison) => {
    const [old, current] = comparison.pairing;
    if (!old || current) return comparison;
    const names = memberNames(old);
    const [likelyName] = (byMember.get(names[0] as string) ?? [])
      .slice(0, MAX_CANDIDATES)
      .filter(
        ({ added }) => new Set([...memberNames(added), ...names]).size === added.description.members.length,
      )
      .map(({ added }) => added.name)
      .sort((a, b) => likeness(old.name, b) - likeness(old.name, a));
    if (likelyName === undefined) return comparison;
    return { ...comparison, changes: comparison.changes.map((one) => ({ ...one, likelyName })) };
  });
}
