import type { JsonSchema, Row, Table } from '../core/table.js';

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
export function memberSchema(
  { rows, canonical, lookups }: Table,
  input: boolean,
  target: string,
): JsonSchema {
  const withAliases = (row: Row): Row[] => [
    { ...row, value: row.first.value },
    ...(row.attributes?.valueAliases ?? []).map((value) => ({ ...row, value })),
  ];
  return listSchema(
    [...new Set((input ? rows.flatMap(withAliases) : canonical).map(lookups.toJSON))],
    target,
  );
}
