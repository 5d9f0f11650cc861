// What lies deeper than a file's statements: enums in function bodies, and calls that may define one.

import type * as t from '@babel/types';
import { mayCallDefiner, mayDeclareEnum } from '../syntax/cheap-test.js';
import {
  childrenOf,
  isFunction,
  keyOf,
  lastNameOf,
  pathOf,
  targetsOf,
  unwrap,
  walk,
} from '../syntax/nodes.js';
import { bindStatements } from './bind.js';
import { declare, innerScope, type Module, type Scope, type Term } from './scope.js';

export interface Call extends Term {
  node: t.CallExpression;
  /** The variable or the property that it initialises. */
  ownName: string | undefined;
  /** The nearest name around it, such as its function's. */
  nearestName: string | undefined;
}

type Visit = Term & Pick<Call, 'ownName' | 'nearestName'>;

/** The name that a node gives, and the child that gets it. */
function namingOf(node: t.Node): [name?: string | undefined, child?: t.Node | null | undefined] {
  if (node.type === 'VariableDeclarator') return [lastNameOf(node.id), node.init];
  if (node.type === 'AssignmentExpression') return [lastNameOf(node.left), node.right];
  if (node.type === 'ExportDefaultDeclaration') return ['default', node.declaration];
  if (node.type === 'TSExportAssignment') return ['default', node.expression];
  if (node.type === 'ObjectProperty' || node.type === 'ClassProperty')
    return [keyOf(node.key, node.computed), node.value];
  if ('id' in node && node.id) return [keyOf(node.id)];
  return 'key' in node && node.key ? [keyOf(node.key)] : [];
}

function statementsOf(node: t.Node): t.Node[] | undefined {
  if (node.type === 'BlockStatement' || node.type === 'StaticBlock') return node.body;
  if (node.type === 'SwitchStatement') return node.cases.flatMap(({ consequent }) => consequent);
  if (node.type === 'ForStatement') return node.init ? [node.init] : [];
  return node.type === 'ForInStatement' || node.type === 'ForOfStatement' ? [node.left] : undefined;
}

/** A `var` in any block of a function hides the outer name in all of it. */
function hoistVariables(body: t.Node, scope: Scope): void {
  walk(body, (node) => {
    if (node.type === 'VariableDeclaration' && node.kind === 'var')
      for (const name of node.declarations.flatMap(({ id }) => targetsOf(id)))
        declare(pathOf(name), { node: name, scope });
    return /Statement$|^(SwitchCase|CatchClause)$/.test(node.type);
  });
}

/** The scope of a node's children. */
function scopeWithin({ node, scope: outer }: Term): Scope {
  const bound = outer.module.namespaces.get(node);
  if (bound) return bound;
  const parameters = isFunction(node) ? node.params : node.type === 'CatchClause' && [node.param ?? null];
  const statements = statementsOf(node);
  if (!parameters && !statements) return outer;
  const scope = innerScope(outer, { isLocal: true });
  for (const name of (parameters || []).flatMap(targetsOf))
    declare(pathOf(name), { node: name, scope }).problem = 'its value depends on a parameter';
  if (isFunction(node)) hoistVariables(node.body, scope);
  bindStatements(statements ?? [], scope);
  return scope;
}

/** Binds the function bodies that may hold an enum, and gives the calls that may define one, in order. */
export function bindNested(module: Module): Call[] {
  const { text, program, root } = module;
  const hasCalls = mayCallDefiner(text);
  const isWorthVisiting = (node: t.Node): boolean =>
    hasCalls || mayDeclareEnum(text.slice(node.start ?? 0, node.end ?? 0));
  const calls: Call[] = [];
  const waiting: Visit[] = program.body
    .filter(isWorthVisiting)
    .map((node) => ({ node, scope: root.scope, ownName: undefined, nearestName: undefined }));
  for (let visit = waiting.pop(); visit; visit = waiting.pop()) {
    const { node } = visit;
    if (node.type === 'TSEnumDeclaration') continue;
    if (hasCalls && node.type === 'CallExpression') calls.push(visit as Call);
    const scope = scopeWithin(visit);
    const [name, named] = unwrap(node) === node ? namingOf(node) : [visit.ownName, unwrap(node)];
    const nearestName = name ?? visit.nearestName;
    for (const child of childrenOf(node)) {
      const isNamed = named && unwrap(child) === unwrap(named);
      waiting.push({ node: child, scope, ownName: isNamed ? name : undefined, nearestName });
    }
  }
  return calls.sort((a, b) => (a.node.start ?? 0) - (b.node.start ?? 0));
}
