// From tree-sitter's nodes to expressions that outlive the tree.

import { partsOf, type SyntaxNode } from '../../tree-sitter.js';
import { numberLiteral, unescaped } from './literals.js';
import {
  type Arguments,
  type Call,
  detached,
  type Expression,
  lastName,
  type Scope,
  unknown,
} from './tree.js';

/** Where in a file the reading is. */
export interface Site {
  text: string;
  scope: Scope;
}

const MAX_DEPTH = 500;

/** The end of the name of what makes an enum or alters one. */
export const NOTABLE_CALLEE = /(?:Enum|Flag|Choices|extend_enum|_convert_|_add_(?:value_)?alias_)\s*\(/;

export const excerpt = ({ text }: Site, start: number, end: number): string =>
  detached(text.slice(start, end));

export const textOf = (node: SyntaxNode, site: Site): string => excerpt(site, node.startIndex, node.endIndex);

export const identifierOf = (node: SyntaxNode, site: Site): string => textOf(node, site).normalize('NFKC');

export const fieldOf = (node: SyntaxNode, name: string): SyntaxNode =>
  node.childForFieldName(name) as SyntaxNode;

function stringOf(node: SyntaxNode, site: Site, depth: number): Expression {
  const [opening = '', prefix = '', quotes = ''] =
    /^(\w*)("""|'''|.)/.exec(site.text.slice(node.startIndex, node.startIndex + 6).toLowerCase()) ?? [];
  if (prefix.includes('b')) return unknown('is bytes, which JSON cannot carry');
  if (prefix.includes('t') || quotes === '`') return unknown('is no plain string');
  const piece = (start: number, end: number): Expression => {
    const written = excerpt(site, start, end);
    const value = prefix.includes('f') ? written.replace(/([{}])\1/g, '$1') : written;
    return prefix.includes('r') ? { type: 'constant', value } : unescaped(value);
  };
  const items: Expression[] = [];
  let start = node.startIndex + opening.length;
  for (const child of prefix.includes('f') ? node.namedChildren : []) {
    if (child.type !== 'interpolation') continue;
    const [, value, closing] = child.children as [SyntaxNode, SyntaxNode, SyntaxNode];
    if (closing.type !== '}') return unknown('formats a value');
    items.push(piece(start, child.startIndex), expressionOf(value, site, depth));
    start = child.endIndex;
  }
  const last = piece(start, node.endIndex - quotes.length);
  return items.length ? { type: 'text', items: [...items, last] } : last;
}

export function argumentsOf(list: SyntaxNode | null, site: Site, depth = 0): Arguments {
  const found: Arguments = { args: [], keywords: new Map() };
  for (const node of !list ? [] : list.type === 'argument_list' ? partsOf(list) : [list]) {
    const { type } = node;
    if (type === 'keyword_argument') {
      const value = expressionOf(fieldOf(node, 'value'), site, depth);
      found.keywords.set(identifierOf(fieldOf(node, 'name'), site), value);
    } else if (type === 'dictionary_splat') found.keywords.set('**', unknown('unpacks arguments'));
    else found.args.push(expressionOf(node, site, depth));
  }
  return found;
}

function callOf(node: SyntaxNode, site: Site, depth: number): Call {
  const callee = expressionOf(fieldOf(node, 'function'), site, depth);
  const call: Call = {
    type: 'call',
    callee,
    ...argumentsOf(fieldOf(node, 'arguments'), site, depth),
    scope: site.scope,
    at: node.startIndex,
    line: node.startPosition.row + 1,
  };
  if (NOTABLE_CALLEE.test(`${lastName(callee)}(`)) site.scope.file.notableCalls.push(call);
  return call;
}

export function expressionOf(node: SyntaxNode, site: Site, depth = 0): Expression {
  if (depth > MAX_DEPTH) return unknown('is nested too deeply to work out');
  const convert = (child: SyntaxNode): Expression => expressionOf(child, site, depth + 1);
  const parts = (): [Expression, ...Expression[]] => partsOf(node).map(convert) as [Expression];
  const operator = (symbol: string): Expression => ({
    type: 'operator',
    operator: symbol,
    operands: parts(),
  });
  const { type } = node;
  switch (type) {
    case 'identifier':
      return { type: 'name', name: identifierOf(node, site), scope: site.scope, at: node.startIndex };
    case 'integer':
    case 'float':
      return numberLiteral(textOf(node, site), type === 'float');
    case 'true':
    case 'false':
    case 'none':
      return { type: 'constant', value: type === 'none' ? null : type === 'true' };
    case 'string':
      return stringOf(node, site, depth + 1);
    case 'concatenated_string':
      return { type: 'text', items: parts() };
    case 'parenthesized_expression':
    case 'type':
      return parts()[0];
    case 'attribute':
    case 'member_type': {
      const [object, name] = partsOf(node) as [SyntaxNode, SyntaxNode];
      return { type: 'attribute', object: convert(object), name: identifierOf(name, site) };
    }
    case 'call':
      return callOf(node, site, depth + 1);
    case 'subscript': {
      const [object, ...items] = parts();
      return { type: 'index', object, items };
    }
    case 'generic_type': {
      const [object, list] = partsOf(node) as [SyntaxNode, SyntaxNode];
      return { type: 'index', object: convert(object), items: partsOf(list).map(convert) };
    }
    case 'tuple':
    case 'expression_list':
    case 'pattern_list':
      return { type: 'tuple', items: parts() };
    case 'list':
      return { type, items: parts() };
    case 'dictionary': {
      const pairs = partsOf(node).map((pair) => partsOf(pair).map(convert) as [Expression, Expression]);
      return pairs.every((pair) => pair.length === 2) ? { type: 'dict', pairs } : unknown('unpacks a dict');
    }
    case 'binary_operator':
    case 'unary_operator':
    case 'boolean_operator':
      return operator(fieldOf(node, 'operator').type);
    case 'comparison_operator':
      return operator(fieldOf(node, 'operators').type);
    case 'not_operator':
      return operator('not');
    case 'union_type':
      return operator('|');
    case 'conditional_expression': {
      const [yes, test, no] = parts() as [Expression, Expression, Expression];
      return { type: 'choice', test, yes, no };
    }
    case 'lambda':
      return { type };
    case 'list_splat':
      return operator('spread');
    default:
      // Converting the parts notes the calls among them.
      if (NOTABLE_CALLEE.test(site.text.slice(node.startIndex, node.endIndex))) parts();
      return unknown(type === 'set' ? 'is a set, which JSON cannot carry' : 'is worked out by code');
  }
}
