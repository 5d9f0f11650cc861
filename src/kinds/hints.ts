// What messages say beyond those of a StrEnum: how a value reads, and why an input that looks right was refused.

import { OWNER, type Row, readSymbol, type Table } from '../core/table.js';
import { clip, show } from '../core/text.js';

/** A string speaks for itself, another primitive needs its name, and an object has only a name. */
export function spellValue({ name, value }: Row): string {
  if (typeof value === 'string') return show(value);
  return Object(value) === value ? clip(name) : `${show(value)} (${clip(name)})`;
}

/** For `$from` given text, as from a URL or a form. */
export function textHint({ self }: Table, input: unknown, code?: string): string {
  const wouldParse =
    typeof input === 'string' && code === 'INVALID_VALUE' && self.$tryParse(input) !== undefined;
  return wouldParse ? ' To read text, use $parse.' : '';
}

const rootOf = (table: Table): Table => (table.base ? rootOf(table.base) : table);

/** For an object member whose enum has the same name as the one that refused it. */
export function namesakeHint(table: Table, input: unknown): string {
  const owner = readSymbol<Table>(input, OWNER);
  if (owner?.name !== table.name || owner === table) return '';
  const name = clip(table.name);
  return rootOf(owner) === rootOf(table)
    ? ` This ${name} is made from another, and lacks it.`
    : ` It is from another definition of ${name}, as after a hot reload or a second import. Find it again with ${table.kind.isCanonical ? '$from(member.value)' : '$fromName(member.name)'}, or reload.`;
}
