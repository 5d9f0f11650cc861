// The verdict on each change to an enum, as `diff` and `check` report it.

import type { Json } from '../../schema/description.js';
import { tagged } from '../../schema/tags.js';
import type { Declaration } from '../model/declaration.js';
import type { Change, StoredForm } from './change.js';
import { type Comparison, compare } from './compare.js';
import { type Explanation, explain, nameText } from './explain.js';
import { jsonFormChanges } from './json-form.js';

export interface Policy {
  stored: StoredForm;
  /** Any difference fails. */
  exact?: boolean | undefined;
}

export interface Finding extends Change, Explanation {
  enum: string;
  /** It breaks what is stored or, under `exact`, is a difference at all. */
  fails: boolean;
}

export function judge({ name, changes, pairing }: Comparison, { stored, exact }: Policy): Finding[] {
  const isStored = (what: string): boolean => what === stored || (stored === 'both' && what !== 'order');
  const explained = changes.map((change) => ({ ...change, ...explain(change) }));
  return [...explained, ...jsonFormChanges(pairing)].map((change) => ({
    enum: name,
    ...change,
    fails: !!exact || change.breaks.some(isStored),
  }));
}

/** What changed between two versions of an enum. A side is left out for an enum that is new, or gone. */
export function findChanges(
  before: Declaration | undefined,
  after: Declaration | undefined,
  policy: Policy,
): Finding[] {
  return before || after ? judge(compare([before, after], policy.stored), policy) : [];
}

/** One printable line, without its end. */
export function findingText({ enum: name, fails, breaks, effect, fix }: Finding): string {
  const lost = breaks.filter((what) => what !== 'order').join(' and ');
  const ifFailing = lost ? `breaks ${lost}` : 'differs';
  const ifPassing = lost ? `safe, as ${lost} are not stored` : 'safe';
  return `${nameText(name)}: [${fails ? ifFailing : ifPassing}] ${effect}.${fix && fails ? ` ${fix}.` : ''}`;
}

/** As plain JSON, with bigints tagged. */
export function findingJSON(finding: Finding): { [key: string]: Json } {
  return JSON.parse(JSON.stringify(finding, (_, value) => tagged(value)));
}
