// Small questions about Babel's nodes.

import type * as t from '@babel/types';

export const lineOf = (node: t.Node): number => node.loc?.start.line ?? 1;

/** What a node holds, if the node itself changes no value: a cast, or the `(0, f)` that compilers write. */
function wrappedBy(node: t.Node): t.Node | undefined {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
    case 'TypeCastExpression':
      return node.expression;
    case 'TSParenthesizedType':
      return node.typeAnnotation;
    case 'SequenceExpression':
      return node.expressions.length === 2 && node.expressions[0]?.type === 'NumericLiteral'
        ? node.expressions[1]
        : undefined;
    default:
      return undefined;
  }
}

export function unwrap(node: t.Node): t.Node {
  const inner = wrappedBy(node);
  return inner ? unwrap(inner) : node;
}

export function isAsConst(node: t.Node): boolean {
  const type = (node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion') && node.typeAnnotation;
  if (type && type.type === 'TSTypeReference' && pathOf(type.typeName) === 'const') return true;
  const inner = wrappedBy(node);
  return inner !== undefined && isAsConst(inner);
}

/** A key that is written out, in a property, a member access or an export. */
export function keyOf(key: t.Node, isComputed = false): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

/** The two halves of `a.b` or `a['b']`, as a value or as a type's name. */
export function accessOf(node: t.Node): { object: t.Node; key: string } | undefined {
  if (node.type === 'TSQualifiedName') return { object: node.left, key: node.right.name };
  if (node.type !== 'MemberExpression') return undefined;
  const key = keyOf(node.property, node.computed);
  return key === undefined ? undefined : { object: node.object, key };
}

/** The last name in `a` or `a.b.c`. */
export function lastNameOf(wrapped: t.Node): string | undefined {
  const node = unwrap(wrapped);
  return node.type === 'Identifier' ? node.name : accessOf(node)?.key;
}

/** `a` or `a.b` as text; a longer path, or anything else, gives `''`. */
export function pathOf(wrapped: t.Node): string {
  const node = unwrap(wrapped);
  if (node.type === 'Identifier') return node.name;
  const access = accessOf(node);
  return access?.object.type === 'Identifier' ? `${access.object.name}.${access.key}` : '';
}

/** The argument of `Object.freeze(...)`. */
export function frozenBy(wrapped: t.Node): t.Node | undefined {
  const node = unwrap(wrapped);
  return node.type === 'CallExpression' && pathOf(node.callee) === 'Object.freeze'
    ? node.arguments[0]
    : undefined;
}

/** An expression without the casts and the `Object.freeze` around it. */
export function coreOf(node: t.Node): t.Node {
  const inner = frozenBy(node);
  return inner ? coreOf(inner) : unwrap(node);
}

export const isFunction = (node: t.Node): node is t.Function => 'params' in node && 'body' in node;

/** What a function's body is, if it is one expression or only returns one. */
export function resultOf(node: t.Node | undefined): t.Node | undefined {
  if (!node || !isFunction(node)) return undefined;
  if (node.body.type !== 'BlockStatement') return node.body;
  const [first] = node.body.body;
  return (first?.type === 'ReturnStatement' && first.argument) || undefined;
}

/** The expressions of a statement, which a minifier may have joined with commas. */
export function stepsOf(node: t.Node): t.Node[] {
  if (node.type === 'ExpressionStatement') return stepsOf(node.expression);
  return node.type === 'SequenceExpression' ? node.expressions : [node];
}

export function childrenOf(node: t.Node): t.Node[] {
  const children: t.Node[] = [];
  for (const value of Object.values(node)) {
    if (!Array.isArray(value)) value?.type && children.push(value);
    else for (const item of value) if (item?.type) children.push(item);
  }
  return children;
}

/** Visits a node and all below it, but nothing below a node for which `visit` gives `false`. */
export function walk(root: t.Node, visit: (node: t.Node) => unknown): void {
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (visit(node) !== false) for (const child of childrenOf(node)) waiting.push(child);
  }
}

/** The names that a parameter, or the left side of a declaration or an assignment, gives values to. */
export function targetsOf(pattern: t.Node | null): t.Node[] {
  switch (pattern?.type) {
    case undefined:
      return [];
    case 'ObjectPattern':
      return pattern.properties.flatMap((one) => targetsOf(one.type === 'RestElement' ? one : one.value));
    case 'ArrayPattern':
      return pattern.elements.flatMap(targetsOf);
    case 'AssignmentPattern':
      return targetsOf(pattern.left);
    case 'RestElement':
      return targetsOf(pattern.argument);
    case 'TSParameterProperty':
      return targetsOf(pattern.parameter);
    default:
      return [unwrap(pattern as t.Node)];
  }
}
