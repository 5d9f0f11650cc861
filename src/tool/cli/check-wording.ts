// How `check` words one copy's part in a disagreement.

import { clip } from '../../core/text.js';
import { valueText } from '../changes/explain.js';
import type { Drift } from '../check/check.js';
import type { Difference } from '../check/drift.js';
import { tokenOf } from '../check/items.js';

const MAX_LISTED = 6;

export const count = (number: number, one: string, many = `${one}s`): string =>
  `${number} ${number === 1 ? one : many}`;

function differenceText({ value, name, isSwapped }: Difference): string {
  if (typeof value === 'string') return (isSwapped && name ? `${clip(name)} = ` : '') + valueText(value);
  return name === undefined || name === tokenOf(value)
    ? clip(tokenOf(value))
    : `${clip(name)} = ${clip(tokenOf(value))}`;
}

function listText(differences: Difference[]): string {
  const shown = differences.length > MAX_LISTED ? differences.slice(0, MAX_LISTED - 1) : differences;
  const rest = differences.length - shown.length;
  return shown.map(differenceText).join(', ') + (rest ? ` and ${rest} more` : '');
}

/** For each copy, in order, such as `lacks "refunded"; only here: "draft"`. What has been accepted is not mentioned. */
export function notesOn({ copies }: Drift): string[] {
  const open = new Set(copies.flatMap(({ newlyLacks }) => newlyLacks.map(({ token }) => token)));
  // One order for all, so that copies which differ only in order get the same note.
  const order = new Map([...open].map((token, at) => [token, at]));
  const orderOf = ({ token }: Difference): number => order.get(token) as number;
  // What one copy of several has is said there, rather than at each of the others.
  const isOdd = ({ holders }: Difference): boolean => holders === 1 && copies.length > 2;
  return copies.map(({ newlyLacks, has: all }) => {
    const has = all.filter(({ token }) => open.has(token)).sort((a, b) => orderOf(a) - orderOf(b));
    const [lacks, only] = [newlyLacks.filter((one) => !isOdd(one)), has.filter(isOdd)];
    const parts = [
      lacks.length && `lacks ${listText(lacks)}`,
      only.length && `only here: ${listText(only)}`,
    ].filter(Boolean);
    if (parts.length) return parts.join('; ');
    if (has.length > MAX_LISTED) return `has all ${has.length} that others lack`;
    return has.length ? `has ${listText(has)}` : newlyLacks.length ? `lacks ${listText(newlyLacks)}` : '';
  });
}

export const headingOf = ({ name, copies }: Drift): string =>
  `${clip(name, 200)}: ${copies.length} copies disagree`;
