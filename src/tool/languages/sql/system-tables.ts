// pg_type, pg_enum and pg_namespace, as far as the replayed types fill them.

import type { Node, RangeVar, SelectStmt } from 'libpg-query';
import { type Catalog, keyOf, type Type } from './catalog.js';
import { as, constantText, stringsOf } from './parser.js';

/** `undefined` is not known. A type's oid is its key, and a schema's is its name. */
export type Value = string | boolean | null | undefined;
export type Row = Record<string, Value>;
type Joined = [alias: string, row: Row][];

interface Sources {
  tables: RangeVar[];
  conditions: Node[];
}

const MAX_ROWS_TRIED = 200_000;

/** The tables and conditions of a query that does no more than join and filter. */
export function sourcesOf(query: SelectStmt): Sources | undefined {
  if (query.larg || query.groupClause || query.havingClause || query.limitOffset) return undefined;
  const [tables, conditions] = [[] as RangeVar[], query.whereClause ? [query.whereClause] : []];
  const add = (node: Node | undefined): boolean => {
    const [table, join] = [as(node, 'RangeVar'), as(node, 'JoinExpr')];
    if (table) return tables.push(table) > 0;
    if (!join?.quals) return false;
    conditions.push(join.quals);
    // Every type has a schema, so that outer join is an inner one.
    const isOfSchemas =
      join.jointype === 'JOIN_LEFT' && as(join.rarg, 'RangeVar')?.relname === 'pg_namespace';
    return (join.jointype === 'JOIN_INNER' || isOfSchemas) && add(join.larg) && add(join.rarg);
  };
  return (query.fromClause ?? []).every(add) ? { tables, conditions } : undefined;
}

const labelRowsOf = (type: Type): Row[] =>
  (type.doubt ? [undefined] : (type.labels ?? [])).map((enumlabel) => ({
    enumtypid: keyOf(type),
    enumlabel,
  }));

/** The name that a condition demands of the type, as in `typname = 'role' AND ...`. */
function demandedName(condition: Node): string[] {
  const { boolop, args = [] } = as(condition, 'BoolExpr') ?? {};
  if (boolop === 'AND_EXPR') return args.flatMap(demandedName);
  const { kind, name, lexpr, rexpr } = as(condition, 'A_Expr') ?? {};
  const column = stringsOf(as(lexpr, 'ColumnRef')?.fields).at(-1);
  const isDemand = kind === 'AEXPR_OP' && stringsOf(name).join() === '=' && column === 'typname';
  return isDemand ? [constantText(rexpr) ?? []].flat() : [];
}

/** Most guards name their type. Trying the rows of all others would take quadratic time over a history. */
function typesToTry({ tables, conditions }: Sources, catalog: Catalog): Type[] {
  const isOfOneType = tables.filter(({ relname }) => relname === 'pg_type').length === 1;
  const [wanted] = isOfOneType ? conditions.flatMap(demandedName) : [];
  return [...catalog.types.values()].filter(({ name }) => wanted === undefined || name === wanted);
}

function rowsOf(table: string | undefined, types: Type[]): Row[] | undefined {
  if (table === 'pg_enum') return types.flatMap(labelRowsOf);
  if (table === 'pg_namespace')
    return [...new Set(types.map(({ schema }) => schema))].map((oid) => ({ oid, nspname: oid }));
  if (table !== 'pg_type') return undefined;
  return types.map((type) => ({
    oid: keyOf(type),
    typname: type.name,
    typnamespace: type.schema,
    typtype: type.labels && 'e',
    typcategory: type.labels && 'E',
  }));
}

/** Joins one table at a time, pg_type first, and keeps only the rows that may still match. */
export function joinedRows(
  sources: Sources,
  catalog: Catalog,
  mayMatch: (rows: Joined) => boolean,
): Joined[] | undefined {
  const types = typesToTry(sources, catalog);
  let joined: Joined[] = [[]];
  const rank = ({ relname }: RangeVar): number => (relname === 'pg_type' ? 0 : 1);
  for (const { relname, alias } of sources.tables.toSorted((one, other) => rank(one) - rank(other))) {
    const rows = rowsOf(relname, types);
    if (!rows || rows.length * joined.length > MAX_ROWS_TRIED) return undefined;
    const name = alias?.aliasname ?? relname ?? '';
    joined = joined.flatMap((others) => rows.map((row): Joined => [...others, [name, row]]).filter(mayMatch));
  }
  return joined;
}
