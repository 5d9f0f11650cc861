// Findings that a team has accepted, member by member.

import type { Finding } from '../changes/findings.js';
import type { Declaration } from '../model/declaration.js';
import type { Acceptance, Config } from './config.js';
import type { Difference } from './drift.js';
import { tokenOf } from './items.js';
import { referenceTo } from './references.js';

type Part = keyof Acceptance;

/** A number is recorded with its name, since the same number under another name is another finding. */
export const entryForLack = ({ value, name, isSwapped }: Difference): unknown =>
  typeof value === 'string' && !isSwapped
    ? value
    : name === undefined || name === tokenOf(value)
      ? value
      : `${name} = ${tokenOf(value)}`;

export function entryForChange({ type, name, before, after, wholeEnum }: Finding): string {
  const text = (value: unknown): string =>
    JSON.stringify(value, (_, one) => (typeof one === 'bigint' ? `${one}n` : one))?.replaceAll('"', "'");
  if (wholeEnum) return `${type} the enum`;
  return [
    type,
    name,
    before !== undefined && `from ${text(before)}`,
    after !== undefined && `to ${text(after)}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Tells accepted findings from new ones, and remembers every finding that it is asked about. */
export class Ledger {
  readonly #accepted: Record<string, Acceptance>;
  readonly #known = new Set<string>();
  readonly #seen = new Map<string, [reference: string, part: Part, entry: unknown]>();

  constructor({ accepted = {} }: Config) {
    this.#accepted = accepted;
    for (const one of this.#recorded()) this.#known.add(JSON.stringify(one));
  }

  #recorded(): [reference: string, part: Part, entry: unknown][] {
    return Object.entries(this.#accepted).flatMap(([reference, parts]) =>
      Object.entries(parts).flatMap(([part, entries]) =>
        (entries as unknown[]).map((entry): [string, Part, unknown] => [reference, part as Part, entry]),
      ),
    );
  }

  accepts(declaration: Declaration, part: Part, entry: unknown): boolean {
    const finding: [string, Part, unknown] = [referenceTo(declaration), part, entry];
    this.#seen.set(JSON.stringify(finding), finding);
    return this.#known.has(JSON.stringify(finding));
  }

  /** The acceptances of these parts that no finding has needed. */
  stale(parts: Part[]): [reference: string, part: Part, entry: unknown][] {
    return this.#recorded().filter((one) => parts.includes(one[1]) && !this.#seen.has(JSON.stringify(one)));
  }

  /** Every finding that was seen, and what was accepted of the parts that were not looked at. */
  updated(parts: Part[]): Record<string, Acceptance> {
    const all = [...this.#seen.values(), ...this.#recorded().filter(([, part]) => !parts.includes(part))];
    const result = new Map<string, Record<string, unknown[]>>();
    for (const [reference, part, entry] of all.sort(([a], [b]) => (a < b ? -1 : Number(a > b)))) {
      const own = result.get(reference) ?? {};
      result.set(reference, own);
      if (!own[part]?.push(entry)) own[part] = [entry];
    }
    return Object.fromEntries(result);
  }
}
