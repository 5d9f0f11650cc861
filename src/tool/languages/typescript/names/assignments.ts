// What JavaScript says by assigning: CommonJS's exports, and the enums and namespaces that compilers write.

import type * as t from '@babel/types';
import { accessOf, frozenBy, keyOf, lastNameOf, pathOf, resultOf, stepsOf, unwrap } from '../syntax/nodes.js';
import { bindCompiledEnum, compiledMembersOf, type Filler, fillerOf } from './enum-members.js';
import { propertiesOf, referentOf } from './references.js';
import {
  addStar,
  type Binding,
  bindingFor,
  declare,
  exportsOf,
  holdersWithin,
  innerScope,
  lookUp,
  newBinding,
  type Scope,
  type Term,
} from './scope.js';

type BindStatements = (statements: t.Node[], scope: Scope) => void;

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
function holderAt(node: t.Node, scope: Scope): Binding | undefined {
  let holder = referentOf({ node, scope });
  while (holder?.sameAs) holder = holder.sameAs;
  if (holder === scope.module.root) scope.module.isCommonJS = true;
  return holder?.imported ? undefined : holder;
}

function propertyToAssign(holder: Binding, name: string, at: Term): Binding {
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

/** The name of a compiler's helper, as `__exportStar` or `tslib_1.__exportStar`, or of `Object`'s function. */
const helperOf = ({ callee }: t.CallExpression): string | undefined =>
  pathOf(callee).startsWith('Object.') ? pathOf(callee) : lastNameOf(callee);

function defineExport(holder: Binding, name: string, node: t.Node | undefined, scope: Scope): boolean {
  if (node)
    Object.assign(propertyToAssign(holder, name, { node, scope }), {
      value: { node, scope },
      isVariable: false,
    });
  return node !== undefined;
}

function bindDefinedProperty([object, key, descriptor]: t.Node[], scope: Scope): boolean {
  const [holder, name] = [object && holderAt(object, scope), key && keyOf(key, true)];
  if (!holder || !name || !descriptor) return false;
  const fields = propertiesOf(bindingFor({ node: descriptor, scope }));
  const node = fields.get('value')?.value?.node ?? resultOf(fields.get('get')?.value?.node);
  return defineExport(holder, name, node, scope);
}

/** esbuild's `__export(exports, { A: () => A })`. */
function bindGetters(holder: Binding, getters: Term): boolean {
  return [...propertiesOf(bindingFor(getters))].every(([name, { value }]) => {
    const [node, { scope }] = [resultOf(value?.node), getters];
    return defineExport(holder, name, node, scope);
  });
}

/** Binds the calls by which compiled code exports. Tells whether this was one. */
function bindCall(call: t.CallExpression, scope: Scope): boolean {
  const [first, second] = call.arguments;
  const passOn = (object: t.Node | undefined, node: t.Node | undefined): boolean => {
    const holder = object ? holderAt(object, scope) : scope.module.root;
    if (holder && node) addStar(holder, bindingFor({ node, scope }));
    return Boolean(holder && node);
  };
  switch (helperOf(call)) {
    case 'Object.defineProperty':
      return bindDefinedProperty(call.arguments, scope);
    case '__exportStar':
      return passOn(second, first);
    case '__reExport':
      return passOn(first, second);
    case '__export': {
      const holder = first && second && holderAt(first, scope);
      return holder ? bindGetters(holder, { node: second, scope }) : passOn(undefined, first);
    }
    case 'forEach': {
      // Babel's `Object.keys(_other).forEach(...)`, which copies all but `default` and `__esModule`.
      const keys = accessOf(call.callee)?.object;
      const isStar = /__esModule[\s\S]*\bexports\b/.test(textOf({ node: call, scope }));
      return isStar && keys?.type === 'CallExpression' && passOn(undefined, keys.arguments[0]);
    }
    default:
      return false;
  }
}

const textOf = ({ node, scope }: Term): string => scope.module.text.slice(node.start ?? 0, node.end ?? 0);

function bindStep(node: t.Node, scope: Scope, bind: BindStatements): boolean {
  if (node.type === 'AssignmentExpression' ? node.operator === '=' : fillerOf(node))
    return bindAssignment(undefined, { node, scope }, bind);
  const frozen = frozenBy(node);
  const binding = frozen && holderAt(unwrap(frozen), scope);
  if (binding) binding.isFrozen = true;
  // esbuild lists its exports for Node's benefit in a `0 && ...` that never runs.
  const isDead =
    node.type === 'LogicalExpression' && node.operator === '&&' && keyOf(node.left, true) === '0';
  return Boolean(binding) || isDead || (node.type === 'CallExpression' && bindCall(node, scope));
}

/** It uses `exports` other than to read one that is known. */
function mayAddExports(term: Term): boolean {
  const uses = [...textOf(term).matchAll(/\bexports\b(?:\.([\w$]+)\b(?!\s*[|?]*=[^=]))?/g)];
  return uses.some(([, name]) => !name || !term.scope.module.root.exports?.has(name));
}

/** Binds a statement that declares nothing, and notes it if it may export what it does not show. */
export function bindExpressionStatement({ node: statement, scope }: Term, bind: BindStatements): void {
  for (const node of stepsOf(statement)) {
    if (!bindStep(node, scope, bind) && mayAddExports({ node, scope })) scope.module.unclearExport ??= node;
  }
}
