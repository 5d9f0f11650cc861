// Statements that declare nothing, but export: the calls that compilers and bundlers write for CommonJS.

import type * as t from '@babel/types';
import {
  accessOf,
  frozenBy,
  isFunction,
  keyOf,
  lastNameOf,
  pathOf,
  resultOf,
  stepsOf,
  unwrap,
} from '../syntax/nodes.js';
import { type BindStatements, bindAssignment, holderAt, propertyToAssign } from './assignments.js';
import { fillerOf } from './enum-members.js';
import { propertiesOf } from './references.js';
import { addStar, type Binding, bindingFor, innerScope, type Scope, type Term } from './scope.js';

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
    case 'Object.assign':
      return (
        first !== undefined &&
        /^(module\.)?exports$/.test(pathOf(first)) &&
        call.arguments.slice(1).every((node) => passOn(first, node))
      );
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

/** UMD and AMD put a whole module in a function that is given `exports`. */
function bindFactory({ arguments: given }: t.CallExpression, outer: Scope, bind: BindStatements): boolean {
  const factory = given.at(-1);
  if (!factory || !isFunction(factory) || factory.body.type !== 'BlockStatement') return false;
  if (!factory.params.some((parameter) => pathOf(parameter) === 'exports')) return false;
  const scope = innerScope(outer);
  for (const node of [factory, factory.body]) scope.module.namespaces.set(node, scope);
  bind(factory.body.body, scope);
  return true;
}

function bindStep(node: t.Node, scope: Scope, bind: BindStatements): boolean {
  if (node.type === 'AssignmentExpression' ? node.operator === '=' : fillerOf(node))
    return bindAssignment(undefined, { node, scope }, bind);
  const frozen = frozenBy(node);
  const binding = frozen && holderAt(unwrap(frozen), scope);
  if (binding) binding.isFrozen = true;
  // esbuild lists its exports for Node's benefit in a `0 && ...` that never runs.
  const isDead =
    node.type === 'LogicalExpression' && node.operator === '&&' && keyOf(node.left, true) === '0';
  if (binding || isDead) return true;
  return node.type === 'CallExpression' && (bindCall(node, scope) || bindFactory(node, scope, bind));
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
