// Postgres's own scanner and parsers. libpg-query finds its WebAssembly beside itself, in dist/vendor too.

import { loadModule, type Node, parsePlPgSQLSync, parseSync, type ScanToken, scanSync } from 'libpg-query';

export { loadModule as loadParser };

/** A migration tool's placeholder for a schema, as in `${schema}.role`. */
const SCHEMA_PLACEHOLDER = /(?:"?(?:\$\{[^{}\n]*\}|\{\{[^{}\n]*\}\}|@\w+@)"?|(?<!:):"?\w+"?)\./g;

/** Whatever schema a placeholder stands for is the one that the migrations work in. */
function parseWithPlaceholders<Tree>(text: string, parse: (text: string) => Tree): Tree {
  try {
    return parse(text);
  } catch (error) {
    const plain = text.replace(SCHEMA_PLACEHOLDER, '');
    if (plain === text) throw error;
    return parse(plain);
  }
}

/** Offsets are those of `text`. Throws if a token is malformed, or is not closed. */
export function tokensOf(text: string): ScanToken[] {
  // The scanner counts bytes, and cannot report control characters. To it, anything beyond ASCII is a letter.
  return scanSync(text.replace(/[^ -~\t\n\r]/g, (found) => (found < '\x80' ? ' ' : '_'))).tokens;
}

export const isComment = ({ tokenName }: ScanToken): boolean => tokenName.endsWith('_COMMENT');

export function parseStatement(text: string): Node | undefined {
  return parseWithPlaceholders(text, parseSync).stmts?.[0]?.stmt;
}

/** The tree of a whole `DO` statement's code. */
export function parseCode(text: string): unknown {
  return parseWithPlaceholders(text, parsePlPgSQLSync);
}

/** An expression that stands alone, as PL/pgSQL's conditions do. */
export function parseExpression(text: string): Node | undefined {
  try {
    const targets = as(parseStatement(`SELECT ${text}`), 'SelectStmt');
    return targets?.fromClause ? undefined : as(targets?.targetList?.[0], 'ResTarget')?.val;
  } catch {
    return undefined;
  }
}

type KindOf<Union> = Union extends unknown ? keyof Union : never;
export type Kind = KindOf<Node>;
export type Fields<Of extends Kind> = Extract<Node, Record<Of, unknown>>[Of];

/** A node's fields, if it is of this kind. */
export function as<Of extends Kind>(node: Node | undefined, kind: Of): Fields<Of> | undefined {
  return Object(node)[kind];
}

/** The value of each property of this name, at any depth. */
export function findAll<Value>(tree: unknown, key: string): Value[] {
  const found: Value[] = [];
  const pending = [tree];
  for (const node of pending)
    for (const [name, value] of Object.entries(node ?? {})) {
      if (name === key) found.push(value);
      if (typeof value === 'object') pending.push(value);
    }
  return found;
}

/** The parts of a dotted name, or the labels of a list. */
export const stringsOf = (nodes: Node[] = []): string[] =>
  nodes.map((node) => as(node, 'String')?.sval ?? '');

/** The text of a string constant, or of several that `||` joins. */
export function constantText(node: Node | undefined): string | undefined {
  const constant = as(node, 'A_Const')?.sval;
  if (constant) return constant.sval ?? '';
  const operation = as(node, 'A_Expr');
  if (stringsOf(operation?.name).join() !== '||') return undefined;
  const [left, right] = [constantText(operation?.lexpr), constantText(operation?.rexpr)];
  return left === undefined || right === undefined ? undefined : left + right;
}

/** Asks the parser what a text such as `audit."Role"` names. */
export function parseTypeName(text: string): string[] | undefined {
  const type = as(parseExpression(`NULL::${text}`), 'TypeCast')?.typeName;
  return type && !type.arrayBounds ? stringsOf(type.names) : undefined;
}
