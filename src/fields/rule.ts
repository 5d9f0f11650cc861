import { refuse } from '../core/errors.js';
import { explainer, reject } from '../core/messages.js';
import type { Table } from '../core/table.js';
import { clip } from '../core/text.js';
import type { AnyEnum, Member, ShapeOf } from '../types/enum.js';

/** What a guarded field or cell takes: a member, a value or a name. */
export type MemberInput<E extends AnyEnum> = Member<E> | ShapeOf<E>['knownValue' | 'name' | 'alias'];

/** The member that an assignment means. It never asks `missing`, and never drops or ejects bits. */
export function memberFor(table: Table, input: unknown, field?: PropertyKey): unknown {
  const { member, value, either, name, unknown } = table.lookups;
  const row = (member(input) ?? value(input)) ? either(input) : (name(input) ?? unknown?.(input));
  if (row) return row.member;
  const where = field === undefined ? '' : `${clip(String(field))}: `;
  return reject(table, 'INVALID_VALUE', input, where + explainer(table)(input));
}

export function initialFor(table: Table, initial: unknown, field?: PropertyKey): unknown {
  if (initial !== undefined) return memberFor(table, initial, field);
  return (table.canonical[0] ?? refuse(table.name, 'BAD_FIELD', 'there is no member to start at')).member;
}
