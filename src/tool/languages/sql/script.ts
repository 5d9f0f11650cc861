// A file's text as steps. SQL whose effect cannot be told from its text becomes an `obscure` step.

import type { DefElem, DoStmt, Node } from 'libpg-query';
import { reasonOf } from '../../model/errors.js';
import { actionsOf } from './actions.js';
import { lineBreaksIn, mayTouchTypes, seemsToChangeTypes, seemsToWriteLabels } from './cheap-tests.js';
import { hasJumps, stepsOfCode } from './code.js';
import {
  as,
  constantText,
  findAll,
  parseCode,
  parseExpression,
  parseStatement,
  parseTypeName,
} from './parser.js';
import { type Statement, statementsOf } from './statements.js';
import type { Step } from './steps.js';

export interface Script {
  steps: Step[];
  /** Syntax errors in statements that change no type. */
  errors: { line: number; reason: string }[];
}

/** What a migration tool or psql fills in before Postgres sees the statement. */
const PLACEHOLDER = /\$\{|\{\{|(?<!:):['"]?[a-z_]|@\w+@/i;
/** First, or after a forgotten `;`. Not SQL Server's and Oracle's types, nor MySQL's `ALTER TABLE t DROP type`. */
const TYPE_COMMAND =
  /^create type (?!.* (?:table|object|varray|from) )|^(?:alter|drop) type |\bdrop type [\w"]|\balter type \S+ rename /;
/** Longer statements are mostly rows of data, and are parsed only if they may matter. */
const MAX_PARSED_IN_ANY_CASE = 20_000;
const IDENTIFIER = String.raw`(?:"[^"%']+"|[\p{L}_][\p{L}\p{N}_]*)`;
const CHANGED_TYPE = new RegExp(
  String.raw`\b(?:create|alter|drop)\s+type\s+(?:if\s+(?:not\s+)?exists\s+)?(?:((?!if\s)(?:${IDENTIFIER}\.)?${IDENTIFIER})(?=[\s;]|$))?`,
  'giu',
);

/** One step for each type that the text seems to change. `context` may name those that the text leaves open. */
function obscureSteps(cause: string, text: string, line: number, context = text): Step[] {
  const names = new Set([...text.matchAll(CHANGED_TYPE)].map(([, name]) => name));
  return (names.size ? [...names] : [undefined]).map((name) => ({
    do: 'obscure',
    cause,
    type: name === undefined ? undefined : parseTypeName(name),
    text: context,
    line,
  }));
}

function stepsOfDo({ args }: DoStmt, { text, line }: Statement, script: Script): Step[] {
  const options = findAll<DefElem>(args, 'DefElem');
  const optionOf = (name: string): DefElem | undefined => options.find(({ defname }) => defname === name);
  const body = as(optionOf('as')?.arg, 'String')?.sval ?? '';
  if (!mayTouchTypes(body) && !/search_path/i.test(body)) return [];
  const giveUp = (cause: string): Step[] => (seemsToChangeTypes(body) ? obscureSteps(cause, body, line) : []);
  const language = as(optionOf('language')?.arg, 'String')?.sval ?? 'plpgsql';
  if (language !== 'plpgsql') return giveUp('code that is not PL/pgSQL');
  let tree: unknown;
  try {
    tree = parseCode(text);
  } catch (error) {
    return giveUp(`a DO block that does not parse (${reasonOf(error)})`);
  }
  if (hasJumps(tree)) return giveUp('a DO block with a ROLLBACK or a labelled EXIT');
  const readSql = (sql: string, at: number): Step[] => stepsOfText(sql, at, script);
  const steps = stepsOfCode(tree, {
    firstLine: line + lineBreaksIn(Buffer.from(text).subarray(0, optionOf('as')?.location).toString()),
    readSql,
    readExecute(expression, at) {
      const sql = constantText(parseExpression(expression));
      if (sql !== undefined) return readSql(sql, at);
      // Unless the expression starts with its command, a variable may hold any string of the block.
      const startsWithCommand = /^(?:format\s*\(\s*)?(?:e?'|\$\w*\$)\s*[a-z]+\s+[a-z]/i.test(expression);
      const source = startsWithCommand ? expression : stringsInCode(tree);
      return seemsToChangeTypes(source) ? obscureSteps('dynamic SQL', source, at, body) : [];
    },
  });
  return [{ do: 'run', steps, line }];
}

/** The block's expressions and queries that have a string in them, without its plain commands. */
function stringsInCode(tree: unknown): string {
  return findAll<{ query: string }>(tree, 'PLpgSQL_expr')
    .map(({ query }) => query)
    .filter((query) => /['$]/.test(query) && !/^(?:create|alter|drop)\s/i.test(query))
    .join('\n');
}

function stepsOfError(error: unknown, statement: Statement, script: Script): Step[] {
  const { text, words, isEndless } = statement;
  const before = [...text].slice(0, Object(error).sqlDetails?.cursorPosition ?? 0).join('');
  const line = statement.line + lineBreaksIn(before);
  const reason = reasonOf(error).replace(/^(?!syntax error)/, 'syntax error: ');
  const code = words.length ? words.join(' ') : text;
  if (TYPE_COMMAND.test(code) || seemsToWriteLabels(code) || (isEndless && seemsToChangeTypes(code)))
    return obscureSteps(`a statement that does not parse (${reason})`, text, line);
  if (!PLACEHOLDER.test(text)) script.errors.push({ line, reason });
  return [];
}

function stepsOfStatement(statement: Statement, script: Script): Step[] {
  const { text, line } = statement;
  if (text.length > MAX_PARSED_IN_ANY_CASE && !statement.isEndless && !mayTouchTypes(text)) return [];
  let node: Node | undefined;
  try {
    node = parseStatement(text);
    if (statement.isEndless) throw new Error('the end of this statement was not found');
  } catch (error) {
    return stepsOfError(error, statement, script);
  }
  if (!node) return [];
  if ('DoStmt' in node) return stepsOfDo(node.DoStmt, statement, script);
  const steps = actionsOf(node, statement).map((action) => ({ ...action, line }));
  if (steps.length || !seemsToWriteLabels(text)) return steps;
  if ('CreateFunctionStmt' in node) return obscureSteps('a function, whenever it is called', text, line);
  // A query that yields commands is there for psql's \gexec, or hands them to a function.
  const yieldsCommands = 'SelectStmt' in node || 'CallStmt' in node;
  return yieldsCommands && seemsToWriteLabels(statement.words.join(' '))
    ? obscureSteps('dynamic SQL', text, line)
    : [];
}

function stepsOfText(text: string, firstLine: number, script: Script): Step[] {
  const steps: Step[][] = [];
  for (const statement of statementsOf(text, firstLine)) {
    const found = stepsOfStatement(statement, script);
    if (found.length) steps.push(found);
  }
  return steps.flat();
}

export function scriptOf(text: string): Script {
  const script: Script = { steps: [], errors: [] };
  script.steps = stepsOfText(text, 1, script);
  return script;
}
