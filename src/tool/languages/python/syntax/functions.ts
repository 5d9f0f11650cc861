// The bodies of the methods that decide a member's value or label, as steps that can be followed.

import { partsOf, type SyntaxNode } from '../../tree-sitter.js';
import { expressionOf, fieldOf, identifierOf, type Site, textOf } from './expressions.js';
import { type Expression, type FunctionDefinition, type Parameter, type Step, unknown } from './tree.js';

const FOLLOWED = new Set(['__new__', '_generate_next_value_', 'label', 'auto']);
const TOUCHES_VALUE =
  /\b(_value_|_name_\s*=|_value2member_map_|_member_map_|_add_\w*alias_|setattr|__setattr__|__dict__)/;

/** `a = b = value` as its targets and its value, which a bare annotation lacks. */
export function assignmentParts(node: SyntaxNode): { targets: SyntaxNode[]; value: SyntaxNode | null } {
  const targets: SyntaxNode[] = [];
  let value: SyntaxNode | null = node;
  while (value?.type === 'assignment') {
    targets.push(fieldOf(value, 'left'));
    value = value.childForFieldName('right');
  }
  return { targets, value };
}

/** What a statement or a decorator holds. */
export const contentOf = (statement: SyntaxNode): SyntaxNode => statement.firstNamedChild as SyntaxNode;

export function parametersOf(definition: SyntaxNode, outer: Site): Parameter[] {
  return partsOf(fieldOf(definition, 'parameters')).flatMap((node): Parameter[] => {
    const [, stars, name] = /^(\**)\s*([^\s:=/*]*)/.exec(identifierOf(node, outer)) as string[];
    const fallback = node.childForFieldName('value');
    const takes = stars === '*' ? 'rest' : stars ? 'keywords' : 'one';
    return name ? [{ name, takes, fallback: fallback ? expressionOf(fallback, outer) : undefined }] : [];
  });
}

function branchSteps([clause, ...others]: SyntaxNode[], site: Site): Step[] {
  if (!clause) return [];
  const condition = clause.childForFieldName('condition');
  if (!condition) return stepsOf(fieldOf(clause, 'body'), site);
  const yes = stepsOf(fieldOf(clause, 'consequence'), site);
  return [{ type: 'if', test: expressionOf(condition, site), yes, no: branchSteps(others, site) }];
}

function stepsOf(block: SyntaxNode, site: Site): Step[] {
  const convert = (node: SyntaxNode): Expression => expressionOf(node, site);
  return partsOf(block).flatMap((statement): Step[] => {
    switch (statement.type) {
      case 'pass_statement':
      case 'assert_statement':
        return [];
      case 'raise_statement':
        return [{ type: 'raise' }];
      case 'return_statement':
        return [{ type: 'return', value: partsOf(statement).map(convert)[0] ?? unknown('is left out') }];
      case 'if_statement':
        return branchSteps([statement, ...statement.childrenForFieldName('alternative')], site);
      case 'expression_statement': {
        const content = contentOf(statement);
        if (content.type === 'string' || /^super\([\w, ]*\)\.__init__\(\)$/.test(textOf(content, site)))
          return [];
        if (content.type !== 'assignment') break;
        const { targets, value } = assignmentParts(content);
        return value ? [{ type: 'assign', targets: targets.map(convert), value: convert(value) }] : [];
      }
    }
    return [{ type: 'other' }];
  });
}

export const isFollowed = (name: string): boolean => FOLLOWED.has(name) || name === '__init__';

export function codeOf(node: SyntaxNode, name: string, outer: Site, inner: Site): FunctionDefinition['code'] {
  if (!isFollowed(name)) return undefined;
  const source = outer.text.slice(node.startIndex, node.endIndex);
  const touchesValue = TOUCHES_VALUE.test(source);
  const touchesLabel = /\blabel\b|\.__init__\((?!\))/.test(source);
  // What a longer `__init__` sets stays unknown, which matters only if a label is made from it.
  if (name === '__init__' && !touchesValue && !touchesLabel && source.length > 500) return undefined;
  return {
    parameters: parametersOf(node, outer),
    steps: stepsOf(fieldOf(node, 'body'), inner),
    touchesValue,
    touchesLabel,
  };
}
