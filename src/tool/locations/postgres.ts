import { readListed } from '../formats/listed-members.js';
import type { Context } from '../model/context.js';
import type { DatabaseName } from '../model/declaration.js';
import { EnumSourceError, fail, reasonOf } from '../model/errors.js';
import { mergeReadings, type Reading } from '../model/reading.js';
import { connect } from './postgres-connection.js';

/** Any Postgres client whose `query` takes SQL and gives rows, or an object with `rows`: `pg` and PGlite do. */
export interface PostgresClient {
  query(sql: string): PromiseLike<{ readonly rows: readonly unknown[] } | readonly unknown[]>;
}

interface LabelRow {
  name: string;
  schema: string | null;
  label: string | null;
}

/** One row a label, in plain text columns, so that nothing depends on how a driver reads arrays. */
const LABELS = `
  SELECT t.typname::text AS name,
         CASE WHEN NOT pg_catalog.pg_type_is_visible(t.oid) THEN n.nspname::text END AS schema,
         e.enumlabel::text AS label
  FROM pg_catalog.pg_type t
  JOIN pg_catalog.pg_namespace n ON n.oid = t.typnamespace
  LEFT JOIN pg_catalog.pg_enum e ON e.enumtypid = t.oid
  WHERE t.typtype = 'e'
  ORDER BY n.nspname, t.typname, e.enumsortorder`;

export async function enumsOfClient(client: PostgresClient, context: Context): Promise<Reading> {
  const result = await client.query(LABELS);
  const types = new Map<string, { databaseName: DatabaseName; labels: string[] }>();
  for (const { name, schema, label } of ('rows' in result ? result.rows : result) as LabelRow[]) {
    const key = JSON.stringify([schema, name]);
    const type = types.get(key) ?? { databaseName: { name, schema: schema ?? undefined }, labels: [] };
    types.set(key, type);
    if (label !== null) type.labels.push(label);
  }
  return mergeReadings(
    [...types.values()].map(({ databaseName, labels }) => {
      const name = databaseName.schema ? `${databaseName.schema}.${databaseName.name}` : databaseName.name;
      return readListed({ name, language: 'sql', databaseName, holdsOnly: 'text' }, context, () =>
        labels.map((label) => ({ name: label })),
      );
    }),
  );
}

export async function enumsInDatabase(url: string, context: Context): Promise<Reading> {
  let client: Awaited<ReturnType<typeof connect>> | undefined;
  try {
    client = await connect(url, context);
    return await enumsOfClient(client, context);
  } catch (error) {
    if (error instanceof EnumSourceError) throw error;
    return fail(context, 'UNREADABLE', `cannot read the database: ${reasonOf(error)}`);
  } finally {
    await client?.end();
  }
}
