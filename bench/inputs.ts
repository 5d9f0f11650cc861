// The enums that are measured, and what they are asked.

import type { Members } from './contenders.js';

export const OTHER_ENUMS = 30;

let state = 1;
function random(below: number): number {
  state = (state * 48_271) % 2_147_483_647;
  return state % below;
}

const WORDS = ['new', 'draft', 'pending_review', 'shipped', 'cancelled_by_customer'];
const SUBJECTS = 'user order invoice payment refund shipment account product subscription dispute'.split(' ');
const EVENTS =
  'new updated deleted approved payment_failed needs_review archived locked paid expired sent viewed'.split(
    ' ',
  );

/** The value at a position. Positions past the size are the misses. */
function valueAt(kind: string, at: number, salt: number): string | number {
  if (kind === 'fresh') return `${SUBJECTS[at % 10]}.${EVENTS[Math.floor(at / 10)]}`;
  if (kind === 'strings') return `${WORDS[(at + salt) % WORDS.length]}_${at}`;
  if (kind === 'sparse') return ((at + 1) * 1_000_003 + salt * 7919) % 1_000_000_007;
  return kind === 'flags' ? 2 ** at : salt + at + 3 + Math.floor(at / 8);
}

export function membersOf(kind: string, count: number, salt: number): Members {
  // Each other enum has names of its own, and so a shape of its own.
  const names = Array.from({ length: count }, (_, at) => (at < 2 || !salt ? `M${at}` : `M${at}_${salt}`));
  return Object.fromEntries(names.map((name, at) => [name, valueAt(kind, at, salt)]));
}

/** From `JSON.parse`, as a request's are. One in ten is a miss, except where a miss would throw. */
export function inputsFor(operation: string, kind: string, members: Members, salt: number): unknown[] {
  const names = Object.keys(members);
  const one = (): unknown => {
    const at = random(names.length);
    if (operation === 'define') return membersOf(kind, names.length, random(OTHER_ENUMS));
    if (kind === 'flags') return 1 + random(255);
    if (operation === '$fromName') return names[at];
    const mayMiss = ['$is', '$tryFrom', 'validate'].includes(operation);
    return valueAt(kind, mayMiss && random(10) === 0 ? names.length + at : at, salt);
  };
  return JSON.parse(JSON.stringify(Array.from({ length: operation === 'define' ? 50 : 1000 }, one)));
}
