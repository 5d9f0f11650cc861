import { refuse } from '../core/errors.js';
import { explainer, reject } from '../core/messages.js';
import type { Row, Table } from '../core/table.js';
import { clip } from '../core/text.js';
import type { AnyEnum, Member, ShapeOf } from '../types/enum.js';

/** What a guarded field or cell takes: a member, its JSON form, a value or a name. */
export type MemberInput<E extends AnyEnum> = Member<E> | ShapeOf<E>['knownValue' | 'name' | 'alias' | 'json'];

/** The row that writes exactly this as its JSON. Under `keep`, reading JSON loses nothing either. */
function writerOf({ lookups, options }: Table, input: unknown): Row | undefined {
  const found = lookups.fromJSON(input);
  const row = found === undefined ? undefined : lookups.member(found);
  const isExact =
    row && (typeof input === 'object' || options.boundary === 'keep' || lookups.toJSON(row) === input);
  return isExact ? row : undefined;
}

/** The member that an assignment means. It never asks `missing`, and never drops or ejects bits. */
export function memberFor(table: Table, input: unknown, field?: PropertyKey): unknown {
  const { member, value, either, name, forField = name } = table.lookups;
  // A name goes before `key`, which may take any text for some value.
  const row = member(input)
    ? either(input)
    : (writerOf(table, input) ?? (table.options.key && name(input)) ?? value(input) ?? forField(input));
  if (row) return row.member;
  const where = field === undefined ? '' : `${clip(String(field))}: `;
  return reject(table, 'INVALID_VALUE', input, where + explainer(table)(input));
}

export function initialFor(table: Table, initial: unknown, field?: PropertyKey): unknown {
  if (initial !== undefined) return memberFor(table, initial, field);
  return (table.canonical[0] ?? refuse(table.name, 'BAD_FIELD', 'there is no member to start at')).member;
}
