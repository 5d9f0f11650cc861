import { MAX_MESSAGE, refuse } from './errors.js';
import { explain } from './messages.js';
import type { Find, JsonSchema, Row, Table } from './table.js';
import { clip, show } from './text.js';

/** Describes the JSON forms that an enum takes (`input`) or gives. */
export type SchemaWriter = (input: boolean, target: string) => JsonSchema;

export function listSchema(forms: unknown[], target: string): JsonSchema {
  // An empty `enum` is not a valid schema.
  if (!forms.length) return { not: {} };
  return {
    ...(forms.every((form) => typeof form === 'string') && { type: 'string' }),
    ...(forms.every(Number.isInteger) && { type: 'integer' }),
    ...(target === 'openapi-3.0' && forms.includes(null) && { nullable: true }),
    enum: forms,
  };
}

/** Lists the members' JSON forms, and for input those of their aliases too. */
export function memberSchema({ rows, canonical, lookups }: Table): SchemaWriter {
  const withAliases = (row: Row): Row[] => [
    { ...row, value: row.first.value },
    ...(row.attributes?.valueAliases ?? []).map((value) => ({ ...row, value })),
  ];
  return (input, target) =>
    listSchema([...new Set((input ? rows.flatMap(withAliases) : canonical).map(lookups.toJSON))], target);
}

export function standardSchema(table: Table, find: Find, write: SchemaWriter): object {
  const converter =
    (input: boolean) =>
    ({ target }: { target: string }): JsonSchema =>
      ['draft-07', 'draft-2020-12', 'openapi-3.0'].includes(target)
        ? write(input, target)
        : refuse(table.name, 'BAD_OPTION', `no JSON Schema for the target ${show(target)}`);
  return Object.freeze({
    version: 1,
    vendor: 'enumerant',
    validate(input: unknown) {
      const row = find(input);
      if (row !== undefined) return { value: row.member };
      // A getter, because the search for a suggestion is wasted on a caller that only tries.
      const issue = {
        get message(): string {
          return clip(explain(table, input, table.options.json === 'name'), MAX_MESSAGE);
        },
      };
      return { issues: [issue] };
    },
    jsonSchema: { input: converter(true), output: converter(false) },
  });
}
