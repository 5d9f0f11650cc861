// What JavaScript says by assigning: CommonJS's exports, and the enums and namespaces that compilers write.

import type * as t from '@babel/types';
import { accessOf, pathOf } from '../syntax/nodes.js';
import { bindCompiledEnum, compiledMembersOf, type Filler, fillerOf } from './enum-members.js';
import { propertiesOf, referentOf } from './references.js';
import {
  type Binding,
  declare,
  exportsOf,
  holdersWithin,
  innerScope,
  lookUp,
  newBinding,
  type Scope,
  type Term,
} from './scope.js';

export type BindStatements = (statements: t.Node[], scope: Scope) => void;

const ASSIGNED_AGAIN = 'its value depends on something that other code may change';

/** `module.exports = ...` or `export = ...`: it is the default, and its properties are the other exports. */
export function replaceExports(holder: Binding, value: Term): Binding {
  const binding = newBinding('default', value, { value });
  value.scope.module.bindings.push(binding);
  value.scope.module.isCommonJS = true;
  holder.exports = new Map([['default', binding]]);
  holder.stars = [binding];
  return binding;
}

/** What an expression names in this file, where statements may add properties to it. */
export function holderAt(node: t.Node, scope: Scope): Binding | undefined {
  let holder = referentOf({ node, scope });
  while (holder?.sameAs) holder = holder.sameAs;
  if (holder === scope.module.root) scope.module.isCommonJS = true;
  return holder?.imported ? undefined : holder;
}

export function propertyToAssign(holder: Binding, name: string, at: Term): Binding {
  const known = holder.exports?.get(name);
  if (known) return known;
  const isPrismaEnum = holder.name === '$Enums';
  const binding = newBinding(name, at, { holders: holdersWithin(holder), isVariable: true, isPrismaEnum });
  if (propertiesOf(holder).has(name)) binding.problem = ASSIGNED_AGAIN;
  exportsOf(holder).set(name, binding);
  at.scope.module.bindings.push(binding);
  return binding;
}

function bindingToAssign(node: t.Node, scope: Scope): Binding | undefined {
  if (node.type === 'Identifier') return lookUp(node.name, scope);
  const access = accessOf(node);
  const holder = access && holderAt(access.object, scope);
  return holder && propertyToAssign(holder, access.key, { node, scope });
}

function bindFiller(owner: Binding, filler: Filler, at: Term, bindStatements: BindStatements): void {
  const members = compiledMembersOf(filler, owner.holders.length > 0);
  if (members) {
    bindCompiledEnum(owner, filler, members, at);
    return;
  }
  const scope = innerScope(at.scope, { holders: holdersWithin(owner) });
  scope.names.set(filler.parameter, owner);
  for (const node of filler.nodes) scope.module.namespaces.set(node, scope);
  exportsOf(owner);
  bindStatements(filler.body, scope);
}

/** Binds `a = b.c = value`, after `const declared =` if that comes first. Tells whether it knew every target. */
export function bindAssignment(declared: Binding | undefined, term: Term, bind: BindStatements): boolean {
  const { scope } = term;
  let { node } = term;
  let targets: t.Node[] = [];
  for (; node.type === 'AssignmentExpression' && node.operator === '='; node = node.right)
    targets.push(node.left);
  // Compilers set every export to `void 0` first.
  if (node.type === 'UnaryExpression' && node.operator === 'void') return true;
  const filler = scope.isLocal ? undefined : fillerOf(node);
  targets = [...targets, ...(filler?.targets ?? [])];

  const variable = targets.find((target) => target.type === 'Identifier' && target.name !== 'exports');
  if (filler && variable && !lookUp(pathOf(variable), scope)) declare(pathOf(variable), { node, scope });
  const bindings = targets.map((target) => {
    if (pathOf(target) === 'module.exports') return replaceExports(scope.module.root, { node, scope });
    return pathOf(target) === 'exports' ? null : bindingToAssign(target, scope);
  });
  const owner = declared ?? (variable && lookUp(pathOf(variable), scope)) ?? bindings.find(Boolean);
  if (!owner) return false;
  for (const other of bindings) {
    if (!other || other === owner || owner.sameAs) continue;
    other.sameAs = owner;
    other.value = undefined;
    owner.isPrismaEnum ||= other.isPrismaEnum;
  }
  if (filler) {
    owner.value = undefined;
    bindFiller(owner, filler, { node, scope }, bind);
  } else if (owner.value && owner.value.node !== node) owner.problem = ASSIGNED_AGAIN;
  else owner.value = { node, scope };
  return !bindings.includes(undefined);
}
