import { draft } from '../formats/draft.js';
import { fail, reasonOf } from '../model/errors.js';
import { type Context, DEFAULT_TIMEOUT, type Found } from '../model/source.js';

/** Any Postgres client whose `query` takes SQL and gives rows, or an object with `rows`: `pg` and PGlite do. */
export interface PostgresClient {
  query(sql: string): PromiseLike<{ readonly rows: readonly unknown[] } | readonly unknown[]>;
}

interface LabelRow {
  name: string;
  sql_name: string;
  label: string | null;
}

/** One row a label, in plain text columns, so that nothing depends on how a driver reads arrays. */
const LABELS = `
  SELECT CASE WHEN pg_catalog.pg_type_is_visible(t.oid) THEN t.typname::text ELSE n.nspname || '.' || t.typname END AS name,
         pg_catalog.format_type(t.oid, NULL) AS sql_name,
         e.enumlabel::text AS label
  FROM pg_catalog.pg_type t
  JOIN pg_catalog.pg_namespace n ON n.oid = t.typnamespace
  LEFT JOIN pg_catalog.pg_enum e ON e.enumtypid = t.oid
  WHERE t.typtype = 'e'
  ORDER BY n.nspname, t.typname, e.enumsortorder`;

export async function enumsOfClient(client: PostgresClient, context: Context): Promise<Found[]> {
  const result = await client.query(LABELS);
  const types = new Map<string, { name: string; labels: string[] }>();
  for (const { name, sql_name, label } of ('rows' in result ? result.rows : result) as LabelRow[]) {
    const type = types.get(sql_name) ?? { name, labels: [] };
    types.set(sql_name, type);
    if (label !== null) type.labels.push(label);
  }
  return [...types].map(([sqlName, { name, labels }]) =>
    Object.assign(
      draft(name, context, () => labels.map((label) => ({ name: label }))),
      { sqlName, holdsOnly: 'text' as const },
    ),
  );
}

export async function enumsInDatabase(url: string, context: Context): Promise<Found[]> {
  const { timeout = DEFAULT_TIMEOUT } = context.options;
  const { default: pg } = await import('pg').catch(() =>
    fail(context, 'UNREADABLE', 'reading a database needs the package pg. Install it with: npm install pg'),
  );
  let client: InstanceType<typeof pg.Client> | undefined;
  try {
    client = new pg.Client({
      connectionString: url,
      connectionTimeoutMillis: timeout,
      query_timeout: timeout,
    });
    // A dropped connection rejects the call in hand too; unheard, the event would crash the process.
    client.on('error', () => {});
    await client.connect();
    return await enumsOfClient(client, context);
  } catch (error) {
    return fail(context, 'UNREADABLE', `cannot read the database: ${reasonOf(error)}`);
  } finally {
    await client?.end();
  }
}
