// The conditions that guard a migration ask the system catalog whether a type or a label exists. This answers such
// questions from the replayed types, and gives `undefined` for any other.

import type { A_Expr, FuncCall, Node, SelectStmt, SubLink, TypeCast } from 'libpg-query';
import { type Catalog, findType, keyOf, searchPathOf } from './catalog.js';
import { as, constantText, findAll, parseExpression, parseTypeName, stringsOf } from './parser.js';
import { joinedRows, type Row, sourcesOf, type Value } from './system-tables.js';

interface Scope {
  catalog: Catalog;
  /** The current row of each table, by its alias, innermost first. */
  rows: [alias: string, row: Row][];
}

const not = (value: Value): Value =>
  typeof value === 'boolean' ? !value : value === null ? null : undefined;

function anyOf(values: Value[]): Value {
  if (values.includes(true)) return true;
  if (values.some((value) => value !== false && value !== null)) return undefined;
  return values.includes(null) ? null : false;
}

const allOf = (values: Value[]): Value => not(anyOf(values.map(not)));

function equals(left: Value, right: Value): Value {
  if (left === null || right === null) return null;
  return left === undefined || right === undefined ? undefined : left === right;
}

/** The first column of each row of a query, or `undefined` if it is not sure which rows there are. */
function columnOf(query: SelectStmt | undefined, scope: Scope): Value[] | undefined {
  const sources = query && sourcesOf(query);
  const target = as(query?.targetList?.[0], 'ResTarget')?.val;
  // A function of the rows may be an aggregate.
  if (!sources || (sources.tables.length && findAll(target, 'FuncCall').length)) return undefined;
  // Schemas are known only by the types in them, which serves a question about a type and no other.
  if (!scope.rows.length && sources.tables.map(({ relname }) => relname).join() === 'pg_namespace')
    return undefined;
  const matches = (rows: Scope['rows']): Value =>
    allOf(
      sources.conditions.map((condition) =>
        evaluate(condition, { ...scope, rows: [...rows, ...scope.rows] }),
      ),
    );
  const joined = joinedRows(sources, scope.catalog, (rows) => {
    const value = matches(rows);
    return value !== false && value !== null;
  });
  if (!joined?.every((rows) => matches(rows) === true)) return undefined;
  return joined.map((rows) => evaluate(target, { ...scope, rows }));
}

function valueOfSubquery({ subLinkType, subselect, testexpr, operName }: SubLink, scope: Scope): Value {
  const column = columnOf(as(subselect, 'SelectStmt'), scope);
  if (!column) return undefined;
  if (subLinkType === 'EXISTS_SUBLINK') return column.length > 0;
  if (subLinkType === 'EXPR_SUBLINK') return column.length > 1 ? undefined : column.length ? column[0] : null;
  if (subLinkType !== 'ANY_SUBLINK' || (operName && stringsOf(operName).join() !== '=')) return undefined;
  return anyOf(column.map((value) => equals(evaluate(testexpr, scope), value)));
}

/** The labels that `enum_range(NULL::role)` gives, whatever it is cast to. */
function labelsInRange(node: Node | undefined, { catalog }: Scope): readonly string[] | undefined {
  const { funcname, args = [] } = as(as(node, 'TypeCast')?.arg ?? node, 'FuncCall') ?? {};
  if (stringsOf(funcname).at(-1) !== 'enum_range' || args.length !== 1) return undefined;
  const type = findType(catalog, stringsOf(as(args[0], 'TypeCast')?.typeName?.names));
  return type?.doubt ? undefined : type?.labels;
}

function valueOfOperation({ kind, name, lexpr, rexpr }: A_Expr, scope: Scope): Value {
  const operator = stringsOf(name).at(-1);
  if (operator !== '=' && operator !== '<>') return undefined;
  const left = evaluate(lexpr, scope);
  if (kind === 'AEXPR_OP_ANY' && operator === '=') {
    const labels = labelsInRange(rexpr, scope);
    return labels && anyOf(labels.map((label) => equals(left, label)));
  }
  if (kind !== 'AEXPR_OP' && kind !== 'AEXPR_IN') return undefined;
  const others = as(rexpr, 'List')?.items ?? [rexpr];
  const isEqual = anyOf(others.map((other) => equals(left, evaluate(other, scope))));
  return operator === '=' ? isEqual : not(isEqual);
}

const typeNames = new WeakMap<Node, string[] | undefined>();

/** The oid of the type that a string constant names. */
function oidOf(node: Node | undefined, { catalog }: Scope): Value {
  const text = constantText(node);
  if (!node || text === undefined) return undefined;
  if (!typeNames.has(node)) typeNames.set(node, parseTypeName(text));
  const name = typeNames.get(node);
  const type = name && findType(catalog, name);
  return name && (type ? keyOf(type) : null);
}

function valueOfCast({ arg, typeName }: TypeCast, scope: Scope): Value {
  const to = stringsOf(typeName?.names).at(-1) ?? '';
  if (to === 'regtype') return oidOf(arg, scope);
  if (to === 'regnamespace') return constantText(arg)?.match(/^[a-z_0-9]+$/)?.[0];
  const value = ['oid', 'text', 'name', 'varchar'].includes(to) ? evaluate(arg, scope) : undefined;
  return to === 'oid' || !String(value).includes('\0') ? value : undefined;
}

function valueOfCall({ funcname, args = [] }: FuncCall, scope: Scope): Value {
  const name = stringsOf(funcname).at(-1);
  if (name === 'to_regtype') return oidOf(args[0], scope);
  if (name === 'current_schema') return searchPathOf(scope.catalog)[0];
  const text = name === 'lower' ? evaluate(args[0], scope) : undefined;
  return typeof text === 'string' ? text.toLowerCase() : undefined;
}

function evaluate(node: Node | undefined, scope: Scope): Value {
  if (!node) return undefined;
  if ('A_Const' in node)
    return node.A_Const.boolval ? Boolean(node.A_Const.boolval.boolval) : constantText(node);
  if ('A_Expr' in node) return valueOfOperation(node.A_Expr, scope);
  if ('SubLink' in node) return valueOfSubquery(node.SubLink, scope);
  if ('TypeCast' in node) return valueOfCast(node.TypeCast, scope);
  if ('FuncCall' in node) return valueOfCall(node.FuncCall, scope);
  if (as(node, 'SQLValueFunction')?.op === 'SVFOP_CURRENT_SCHEMA') return searchPathOf(scope.catalog)[0];
  if ('ColumnRef' in node) {
    const [column = '', table] = stringsOf(node.ColumnRef.fields).reverse();
    const found = scope.rows.find(([alias, row]) => (table ? alias === table : Object.hasOwn(row, column)));
    return found && Object.hasOwn(found[1], column) ? found[1][column] : undefined;
  }
  if ('NullTest' in node) {
    const value = evaluate(node.NullTest.arg, scope);
    return value === undefined ? undefined : (value === null) === (node.NullTest.nulltesttype === 'IS_NULL');
  }
  const { boolop, args = [] } = as(node, 'BoolExpr') ?? {};
  const values = args.map((one) => evaluate(one, scope));
  return boolop && { NOT_EXPR: not(values[0]), AND_EXPR: allOf(values), OR_EXPR: anyOf(values) }[boolop];
}

export function holds(condition: string, catalog: Catalog): boolean | undefined {
  const value = evaluate(parseExpression(condition), { catalog, rows: [] });
  return value === null ? false : typeof value === 'boolean' ? value : undefined;
}
