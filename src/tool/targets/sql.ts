import { show } from '../../core/text.js';
import type { EnumDescription } from '../../schema/description.js';
import type { DatabaseName } from '../model/declaration.js';
import { isFlagKind } from '../model/members.js';
import { isStorable, MAX_BYTES, quoteIdentifier, sqlString, typeName } from './sql-text.js';
import { cannot, checkDistinct, orderedMembers, type Writer } from './target.js';

/** Each member's label, by its name, in order. */
export function labelsOf(description: EnumDescription): Map<string, string> {
  if (isFlagKind(description.kind))
    cannot(description.name, 'a Postgres enum cannot hold flags; store them in an integer column');
  const labels = new Map<string, string>();
  for (const { name, value } of orderedMembers(description)) {
    const refuse = (problem: string): never =>
      cannot(description.name, `the value of ${show(name)} ${problem}`);
    if (typeof value === 'object') refuse('is not text or a number, so it cannot be a Postgres label');
    const label = String(value);
    if (Buffer.byteLength(label) > MAX_BYTES) refuse(`is over the ${MAX_BYTES} bytes of a Postgres label`);
    if (!isStorable(label)) refuse('has a character that Postgres cannot store');
    labels.set(name, label);
  }
  checkDistinct(description.name, [...labels.keys()], (name) => labels.get(name) as string);
  return labels;
}

export function createType(description: EnumDescription, databaseName?: DatabaseName): string {
  const labels = [...labelsOf(description).values()].map((label) => `\n  ${sqlString(label)}`);
  const { schema = 'public' } = databaseName ?? {};
  const createSchema = schema === 'public' ? '' : `CREATE SCHEMA IF NOT EXISTS ${quoteIdentifier(schema)};\n`;
  const type = typeName(description.name, databaseName);
  return `${createSchema}CREATE TYPE ${type} AS ENUM (${labels.join(',')}\n);`;
}

export const writeSQL: Writer = ({ comment, enums, facts = [] }) => {
  const databaseNames = new Map(facts.map((one) => [one.enum, one.databaseName]));
  checkDistinct(
    'SQL',
    enums.map(({ name }) => name),
    (name) => typeName(name, databaseNames.get(name)),
  );
  const types = enums.map((description) => createType(description, databaseNames.get(description.name)));
  return `${[`-- ${comment}`, ...types].join('\n\n')}\n`;
};
