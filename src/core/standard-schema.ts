import { refuse } from './errors.js';

import type { Convert, JsonSchema, Row, Table } from './table.js';
import { show } from './text.js';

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

export function standardSchema(
  table: Table,
  find: Convert,
  explain: (input: unknown) => string,
  write: SchemaWriter,
): object {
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
      const value = find(input);
      if (value !== undefined) return { value };
      if (typeof input !== 'string') return { issues: [{ message: explain(input) }] };
      // Text gets a suggestion, and the search for one is wasted on a caller that only tries.
      const issue = {
        get message(): string {
          return explain(input);
        },
      };
      return { issues: [issue] };
    },
    jsonSchema: { input: converter(true), output: converter(false) },
  });
}
