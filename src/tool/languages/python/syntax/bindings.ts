// The statements that bind names without opening a scope: assignments and imports.

import { partsOf, type SyntaxNode } from '../../tree-sitter.js';
import { expressionOf, fieldOf, identifierOf, type Site } from './expressions.js';
import { assignmentParts } from './functions.js';
import { type Binding, type Expression, type ModuleName, type Remarks, unknown } from './tree.js';

export interface StatementSite extends Site {
  isConditional: boolean;
  /** Where the outermost loop around the statement starts, in this scope. */
  loopStart?: number | undefined;
  remarks?: Remarks | undefined;
}

export function bind(name: string, value: Expression, statement: SyntaxNode, site: StatementSite): void {
  const { scope, isConditional, loopStart, remarks } = site;
  const { row, column } = statement.startPosition;
  const binding: Binding = {
    name,
    value,
    at: statement.endIndex,
    line: row + 1,
    lastLine: statement.endPosition.row + 1,
    isIndented: column > 0,
    isConditional,
    remarks,
  };
  const sameName = scope.byName.get(name) ?? [];
  scope.byName.set(name, sameName);
  // A later round of a loop sees what an earlier one bound further down.
  if (loopStart !== undefined && value.type !== 'import' && value.type !== 'class')
    sameName.push({ ...binding, at: loopStart, value: unknown('is set in a loop') });
  sameName.push(binding);
  scope.bindings.push(binding);
}

/** Binds the names in the target of an assignment, a loop, `with` or `del`. */
export function bindTarget(
  target: SyntaxNode,
  value: Expression,
  statement: SyntaxNode,
  site: StatementSite,
): void {
  const { type } = target;
  if (type === 'identifier') bind(identifierOf(target, site), value, statement, site);
  else if (type === 'subscript') site.scope.dynamicLine ??= statement.startPosition.row + 1;
  else if (type !== 'attribute') {
    const parts = partsOf(target);
    const isPlain = !parts.some((part) => part.type.includes('splat')) && value.type !== 'unknown';
    const isBracketedName = type === 'tuple_pattern' && target.childCount === 3;
    for (const [index, part] of parts.entries()) {
      const item: Expression = isPlain
        ? { type: 'unpack', source: value, index, count: parts.length }
        : unknown('is worked out by code');
      bindTarget(part, isBracketedName ? value : item, statement, { ...site, remarks: undefined });
    }
  }
}

export function bindAssignment(node: SyntaxNode, site: StatementSite): void {
  if (node.type === 'augmented_assignment') {
    const target = fieldOf(node, 'left');
    const operands = [target, fieldOf(node, 'right')].map((operand) => expressionOf(operand, site));
    const operator = fieldOf(node, 'operator').type.slice(0, -1);
    bindTarget(target, { type: 'operator', operator, operands }, node, site);
    return;
  }
  const { targets, value } = assignmentParts(node);
  if (!value) return;
  const converted = expressionOf(value, site);
  for (const [index, target] of targets.entries())
    bindTarget(target, converted, node, index ? { ...site, remarks: undefined } : site);
}

export function moduleNamed(written: string, from: string): ModuleName {
  const name = written.replace(/[\s\\]/g, '');
  return { from, dots: name.search(/[^.]|$/), parts: name.split('.').filter(Boolean) };
}

export function bindImport(statement: SyntaxNode, site: StatementSite): void {
  const moduleOf = (written: string): ModuleName => moduleNamed(written, site.scope.file.path);
  const items = partsOf(statement).map((node) =>
    (node.type === 'aliased_import' ? partsOf(node) : [node]).map((part) => identifierOf(part, site)),
  ) as [name: string, alias?: string][];
  const source = statement.type === 'import_from_statement' ? items.shift()?.[0] : undefined;
  for (const [name, alias] of items) {
    if (source) bind(alias ?? name, { type: 'import', module: moduleOf(source), name }, statement, site);
    else {
      const first = moduleOf(name).parts[0] as string;
      bind(alias ?? first, { type: 'import', module: moduleOf(alias ? name : first) }, statement, site);
    }
  }
}
