// The PL/pgSQL of a DO block as steps. libpg-query has no types for this tree.

import { findAll } from './parser.js';
import type { Step } from './steps.js';

type Expression = { PLpgSQL_expr: { query: string } };
type Wrapped = Record<string, CodeNode>;

interface CodeNode {
  lineno?: number;
  body?: Wrapped[];
  exceptions?: { PLpgSQL_exception_block: { exc_list: Wrapped[] } };
  conditions?: unknown;
  action?: Wrapped[];
  cond?: Expression;
  then_body?: Wrapped[];
  elsif_list?: Wrapped[];
  else_body?: Wrapped[];
  case_when_list?: Wrapped[];
  else_stmts?: Wrapped[];
  stmts?: Wrapped[];
  sqlstmt?: Expression;
  expr?: Expression;
  query?: Expression;
  elog_level?: number;
  condname?: string;
}

/** What the statements that a block holds come to. Lines count from the block's first. */
export interface CodeReader {
  firstLine: number;
  readSql(text: string, line: number): Step[];
  readExecute(expression: string, line: number): Step[];
}

/** The level of `RAISE EXCEPTION`. */
const ERROR_LEVEL = 21;

const textOf = (expression: Expression | undefined): string => expression?.PLpgSQL_expr.query ?? '';
const unwrap = (list: Wrapped[] = []): CodeNode[] => list.flatMap(Object.values);

export function stepsOfCode(tree: unknown, reader: CodeReader): Step[] {
  const stepsOf = (list: Wrapped[] = []): Step[] =>
    list
      .flatMap(Object.entries)
      .flatMap(([kind, node]) => stepsOfNode(kind.replace('PLpgSQL_stmt_', ''), node));

  function stepsOfNode(kind: string, node: CodeNode): Step[] {
    const line = reader.firstLine + (node.lineno ?? 1) - 1;
    /** The first branch whose condition holds, else the last steps. A CASE's conditions are left open. */
    const choose = (branches: CodeNode[], otherwise: Wrapped[] | undefined): Step[] =>
      branches.reduceRight(
        (no, { cond, stmts }): Step[] => [
          { do: 'if', condition: cond && textOf(cond), yes: stepsOf(stmts), no, line },
        ],
        stepsOf(otherwise),
      );
    switch (kind) {
      case 'block': {
        const handlers = unwrap(node.exceptions?.PLpgSQL_exception_block.exc_list).map((handler) => ({
          conditions: findAll<string>(handler.conditions, 'condname'),
          steps: stepsOf(handler.action),
        }));
        const steps = stepsOf(node.body);
        return handlers.length ? [{ do: 'try', steps, handlers, line }] : steps;
      }
      case 'if':
        return choose(
          [{ cond: node.cond, stmts: node.then_body }, ...unwrap(node.elsif_list)],
          node.else_body,
        );
      case 'case':
        return choose(unwrap(node.case_when_list), node.else_stmts);
      case 'execsql':
      case 'perform':
        return reader.readSql(textOf(node.sqlstmt ?? node.expr), line);
      case 'dynexecute':
        return reader.readExecute(textOf(node.query), line);
      case 'return':
        return [{ do: 'return', line }];
      case 'raise':
        return (node.elog_level ?? 0) < ERROR_LEVEL
          ? []
          : [{ do: 'raise', condition: node.condname ?? 'raise_exception', line }];
      default:
        return node.body ? [{ do: 'if', yes: stepsOf(node.body), no: [], line }] : [];
    }
  }

  return findAll<{ action: Wrapped }>(tree, 'PLpgSQL_function').flatMap(({ action }) => stepsOf([action]));
}

/** It leaves a labelled block, or rolls back, so its steps are not simply taken one after another. */
export function hasJumps(tree: unknown): boolean {
  return (
    findAll(tree, 'PLpgSQL_stmt_rollback').length > 0 ||
    findAll<{ label?: string }>(tree, 'PLpgSQL_stmt_exit').some(({ label }) => label)
  );
}
