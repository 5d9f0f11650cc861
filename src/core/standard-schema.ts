import { refuse } from './errors.js';

import type { Convert, JsonSchema, Table } from './table.js';
import { show } from './text.js';

/** Describes the JSON forms that an enum takes (`input`) or gives. */
export type SchemaWriter = (table: Table, input: boolean, target: string) => JsonSchema;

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
        ? write(table, input, target)
        : refuse(table.name, 'BAD_OPTION', `no JSON Schema for the target ${show(target)}`);
  return Object.freeze({
    version: 1,
    vendor: 'enumerant',
    validate(input: unknown) {
      const value = find(input);
      if (value !== undefined) return { value };
      if (typeof input !== 'string') return { issues: [{ message: explain(input) }] };
      // Text gets a suggestion, and the search for one is wasted on a caller that only tries.
      // An object with a getter is slow to make, so other inputs get their message at once.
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
