import { show } from '../../core/text.js';
import type { EnumDescription } from '../../schema/description.js';
import { wordsOf } from '../model/names.js';
import { cannot, checkDistinct, hex, INVISIBLE, orderedMembers, type Writer } from './target.js';

/** Postgres refuses a longer label, and silently cuts a longer name. */
const MAX_BYTES = 63;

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

/** In snake case, and always quoted: `order` and `user` are reserved words. */
export function typeName(enumName: string): string {
  const name = wordsOf(enumName).join('_').toLowerCase();
  if (!name || Buffer.byteLength(name) > MAX_BYTES)
    cannot(enumName, `a Postgres type's name needs 1 to ${MAX_BYTES} bytes of letters and digits`);
  return `"${name}"`;
}

/** Each member's label, by its name, in order. */
export function labelsOf(description: EnumDescription): Map<string, string> {
  if (description.kind.endsWith('flag'))
    cannot(description.name, 'a Postgres enum cannot hold flags; store them in an integer column');
  const labels = new Map<string, string>();
  for (const { name, value } of orderedMembers(description)) {
    const refuse = (problem: string): never =>
      cannot(description.name, `the value of ${show(name)} ${problem}`);
    if (typeof value === 'object') refuse('is not text or a number, so it cannot be a Postgres label');
    const label = String(value);
    if (Buffer.byteLength(label) > MAX_BYTES) refuse(`is over the ${MAX_BYTES} bytes of a Postgres label`);
    if (label.includes('\0') || /\p{Cs}/u.test(label)) refuse('has a character that Postgres cannot store');
    labels.set(name, label);
  }
  checkDistinct(description.name, [...labels.keys()], (name) => labels.get(name) as string);
  return labels;
}

export function createType(description: EnumDescription): string {
  const labels = [...labelsOf(description).values()].map((label) => `\n  ${sqlString(label)}`);
  return `CREATE TYPE ${typeName(description.name)} AS ENUM (${labels.join(',')}\n);`;
}

export const writeSQL: Writer = ({ comment, enums }) => {
  checkDistinct(
    'SQL',
    enums.map(({ name }) => name),
    typeName,
  );
  return `${[`-- ${comment}`, ...enums.map(createType)].join('\n\n')}\n`;
};
