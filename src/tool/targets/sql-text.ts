// Strings and names as Postgres reads them. Both are safe to print, too.

import { show } from '../../core/text.js';
import type { DatabaseName } from '../model/declaration.js';
import { wordsOf } from '../model/names.js';
import { BUILT_IN_TYPES, KEYWORDS } from '../model/sql-words.js';
import { cannot, hex, INVISIBLE } from './target.js';

/** Postgres refuses a longer label, and silently cuts a longer name. */
export const MAX_BYTES = 63;

export const isStorable = (text: string): boolean => !text.includes('\0') && !/\p{Cs}/u.test(text);

/** The E form reads the same whatever `standard_conforming_strings` is. */
export function sqlString(text: string): string {
  const plain = text.replaceAll("'", "''");
  const escaped = plain
    .replaceAll('\\', '\\\\')
    .replace(INVISIBLE, (found) =>
      found === '\n' ? '\\n' : found.length > 1 ? `\\U${hex(found, 8)}` : `\\u${hex(found, 4)}`,
    );
  return escaped === plain ? `'${plain}'` : `E'${escaped}'`;
}

export function quoteIdentifier(name: string): string {
  const plain = name.replaceAll('"', '""');
  if (plain.search(INVISIBLE) < 0) return `"${plain}"`;
  return `U&"${plain.replaceAll('\\', '\\\\').replace(INVISIBLE, (found) => `\\+${hex(found, 6)}`)}"`;
}

/** As Postgres's own `quote_ident` does. */
export function quoteIfNeeded(name: string): string {
  return /^[a-z_][a-z\d_]*$/.test(name) && !KEYWORDS.has(name) ? name : quoteIdentifier(name);
}

/** An enum's type: the name that its source knows from a database, else its own in snake case. */
export function typeName(enumName: string, known?: DatabaseName, quote = quoteIdentifier): string {
  const { schema, name } = known ?? { name: wordsOf(enumName).join('_').toLowerCase() };
  if (!known && (!name || Buffer.byteLength(name) > MAX_BYTES))
    cannot(enumName, `a Postgres type's name needs 1 to ${MAX_BYTES} bytes of letters and digits`);
  if (!isStorable(`${schema}.${name}`))
    cannot(enumName, "its type's name has a character that Postgres cannot store");
  // Postgres would create the type, and then give every column that names it the built-in one.
  if (schema === undefined && BUILT_IN_TYPES.has(name.replace(/^_/, '')))
    cannot(enumName, `Postgres's own type ${show(name)} would hide it. Give it another name with --rename`);
  return schema === undefined ? quote(name) : `${quote(schema)}.${quote(name)}`;
}
