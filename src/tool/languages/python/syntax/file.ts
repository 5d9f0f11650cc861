// From a syntax tree to scopes. The body of a function is entered only if its text may hold an enum.

import { firstError, type Parse, partsOf, type SyntaxNode } from '../../tree-sitter.js';
import { abridge } from './abridge.js';
import { bind, bindAssignment, bindImport, bindTarget, type StatementSite } from './bindings.js';
import { type Branch, branchesOfIf, branchesOfTry } from './branches.js';
import { BadSyntax, checkIndent, checkLineBreaks, statementsOf } from './errors.js';
import { argumentsOf, expressionOf, fieldOf, identifierOf, NOTABLE_CALLEE } from './expressions.js';
import { codeOf, contentOf, isFollowed, parametersOf } from './functions.js';
import { remarksOf } from './remarks.js';
import { type Expression, newScope, type ParsedFile, type Scope, type Span, unknown } from './tree.js';

/** A class statement, or the start of the functional form under any name. */
const MAY_DECLARE =
  /\bclass\s+[^\s(:]+\s*[(:]|=\s*(?:\w+\.)*_*[A-Z]\w*\(\s*(?:value\s*=\s*)?["'][^"'\n]*["']\s*,/;
const UNSTABLE_NAMES = /^[ \t]*(?:global|nonlocal)[ \t]+([^\n#;]+)|:=(?<=([\p{L}\p{N}_]+)\s*:=)/gmu;

const mayHoldEnum = (source: string): boolean => MAY_DECLARE.test(source) || NOTABLE_CALLEE.test(source);

function enter(kind: Scope['kind'], name: string, { text, scope }: StatementSite): StatementSite {
  return { text, scope: newScope(kind, name, scope.file, scope), isConditional: false };
}

function readDefinition(node: SyntaxNode, decorators: Expression[], site: StatementSite): void {
  const name = identifierOf(fieldOf(node, 'name'), site);
  const block = fieldOf(node, 'body');
  if (node.type === 'class_definition') {
    const inner = enter('class', name, site);
    const header = node.childForFieldName('superclasses');
    if (header) noteRun(header, site);
    const bases = argumentsOf(header, site);
    readBlock(block, inner);
    bind(name, { type: 'class', name, decorators, body: inner.scope, ...bases }, node, site);
    return;
  }
  const inner = enter('function', name, site);
  const span: Span = [block.startIndex, block.endIndex];
  const code = site.scope.kind === 'class' ? codeOf(node, name, site, inner) : undefined;
  const source = site.text.slice(...span);
  if (mayHoldEnum(source)) {
    for (const parameter of parametersOf(node, site))
      bind(parameter.name, unknown('depends on an argument'), fieldOf(node, 'name'), inner);
    readBlock(block, inner);
  }
  bind(name, { type: 'function', name, decorators, body: inner.scope, span, code }, node, site);
}

function readBranches(branches: Branch[], site: StatementSite): void {
  for (const { block, runs } of branches) {
    const isConditional = site.isConditional || runs === 'maybe';
    readBlock(block, runs === 'script' ? enter('function', '', site) : { ...site, isConditional });
  }
}

/** Loops, `with` and `match`: their blocks may not run, and what their headers bind is not known. */
function readCompound(node: SyntaxNode, site: StatementSite): void {
  const isLoop = /^(for|while)_/.test(node.type);
  const inner = {
    ...site,
    isConditional: true,
    loopStart: site.loopStart ?? (isLoop ? node.startIndex : undefined),
  };
  for (const part of partsOf(node)) {
    if (part.type === 'block') readBlock(part, inner);
    else if (part.type === 'else_clause') readCompound(part, inner);
    else if (node.type === 'for_statement' && part.equals(fieldOf(node, 'left')))
      bindTarget(part, unknown('is set in a loop'), part, inner);
    else
      for (const target of part.descendantsOfType(['as_pattern_target', 'case_pattern']))
        bindTarget(target, unknown('is worked out by code'), part, inner);
  }
}

function noteRun(node: SyntaxNode, { scope }: StatementSite): void {
  let holder: Scope | undefined = scope;
  while (holder?.kind === 'class') holder = holder.parent;
  if (holder?.kind === 'module') scope.file.runOnImport.push([node.startIndex, node.endIndex]);
}

function readSimple(statement: SyntaxNode, site: StatementSite): void {
  const { scope, text } = site;
  const content = contentOf(statement);
  if (!content || content.type === 'string') return;
  checkLineBreaks(statement, text);
  noteRun(statement, site);
  const source = text.slice(statement.startIndex, statement.endIndex);
  if (/\b(?:vars|locals|globals)\(\s*\)|\bexec\(/.test(source))
    scope.dynamicLine ??= statement.startPosition.row + 1;
  if (content.type.endsWith('assignment')) bindAssignment(content, site);
  else if (NOTABLE_CALLEE.test(source)) expressionOf(content, site);
}

function readStatement(statement: SyntaxNode, site: StatementSite): void {
  switch (statement.type) {
    case 'expression_statement':
    case 'return_statement':
      return void readSimple(statement, site);
    case 'import_statement':
    case 'import_from_statement':
      return void bindImport(statement, site);
    case 'class_definition':
    case 'function_definition':
      return void readDefinition(statement, [], site);
    case 'decorated_definition': {
      const parts = partsOf(statement);
      const decorators = parts.slice(0, -1).map((one) => expressionOf(contentOf(one), site));
      if (parts.at(-1)?.type === 'class_definition') for (const one of parts.slice(0, -1)) noteRun(one, site);
      return void readDefinition(parts.at(-1) as SyntaxNode, decorators, site);
    }
    case 'type_alias_statement': {
      const name = contentOf(fieldOf(statement, 'left'));
      if (name.type !== 'identifier') return;
      return void bindTarget(name, expressionOf(fieldOf(statement, 'right'), site), statement, site);
    }
    case 'delete_statement':
      return void bindTarget(contentOf(statement), unknown('is deleted'), statement, site);
    case 'if_statement':
      return void readBranches(branchesOfIf(statement, site), site);
    case 'try_statement':
      return void readBranches(branchesOfTry(statement, site), site);
    case 'for_statement':
    case 'while_statement':
    case 'with_statement':
    case 'match_statement':
    case 'case_clause':
      readCompound(statement, site);
  }
}

function readBlock(block: SyntaxNode, site: StatementSite): void {
  const statements = statementsOf(block, site.text);
  for (const [index, statement] of statements.entries()) {
    const hasRemarks = site.scope.kind === 'class' && statement.type === 'expression_statement';
    readStatement(statement, {
      ...site,
      remarks: hasRemarks ? remarksOf(statements, index, site) : undefined,
    });
  }
}

/** Reads up to the first error. After it, what the parser recovered may be code that was never written. */
function readTopLevel(root: SyntaxNode, text: string, path: string, whole = text): ParsedFile {
  const unstable = [...whole.matchAll(UNSTABLE_NAMES)].flatMap(([, names, name]) =>
    (names ?? name ?? '').split(','),
  );
  const unstableNames = new Set(unstable.map((name) => name.trim().normalize('NFKC')));
  const file: ParsedFile = { path, scopes: [], unstableNames, notableCalls: [], runOnImport: [] };
  const site = { text, scope: newScope('module', '', file), isConditional: false };
  const error = firstError(root);
  // An error is an extra, like a comment.
  const statements = root.namedChildren.filter(
    ({ type }) => type !== 'comment' && type !== 'line_continuation',
  );
  let line = 1;
  try {
    for (const [index, statement] of statements.entries()) {
      line = statement.startPosition.row + 1;
      const next = statements[index + 1];
      // An error that is indented, or starts with a mark, may have cut the statement before it short.
      const isCutShort =
        next?.hasError && (next.startPosition.column > 0 || /\W/.test(text[next.startIndex] ?? ''));
      if (error && (statement.hasError || isCutShort || root.isError)) break;
      checkIndent(statement, '', text);
      if (next) checkIndent(next, '', text);
      readStatement(statement, site);
    }
    if (error) throw new BadSyntax(error);
  } catch (problem) {
    // Python refuses code that is nested far less deeply than what overflows our stack.
    if (!(problem instanceof BadSyntax || problem instanceof RangeError)) throw problem;
    file.errorLine = problem instanceof BadSyntax ? problem.line : line;
  }
  return file;
}

/** Quicker than `parseFile`, and the same but for offsets and for syntax errors in the functions that it leaves out. */
export function parseAbridged(parse: Parse, whole: string, path: string): ParsedFile {
  const text = abridge(whole, (name, source) => isFollowed(name) || mayHoldEnum(source));
  const file = text === undefined ? undefined : parse(text, (root) => readTopLevel(root, text, path, whole));
  return file && !file.errorLine ? file : parseFile(parse, whole, path);
}

export function parseFile(parse: Parse, text: string, path: string): ParsedFile {
  return parse(text, (root) => readTopLevel(root, text, path));
}
