// Whether code elsewhere in a file may change what a name was given. It goes by names alone, so it errs towards yes.

import type * as t from '@babel/types';
import { accessOf, lastNameOf, pathOf, targetsOf, unwrap, walk } from '../syntax/nodes.js';
import { type Binding, lookUp, type Module } from './scope.js';

interface Mutations {
  /** For each variable and each `.property`, the values that it is assigned after its declaration. */
  assigned: Map<string, t.Node[]>;
  /** Those whose object is written to, or handed to code that could write to it. */
  changed: Set<string>;
  /** Each `exports.name` that is assigned, in functions too. */
  exported: Map<string, t.Node>;
}

const MUTATING_METHOD = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
const ONLY_READS =
  /^(Object\.(keys|values|entries|freeze|fromEntries|hasOwn)|JSON\.\w+|console\.\w+|Array\.\w+|\w+\.(enum|picklist|concat|includes)|pgEnum|picklist|(Str|Int)?(Enum|Flag))$/;

/** The variable or the export at the start of `a.b[c]`. */
function rootNameOf(wrapped: t.Node): string | undefined {
  let node = unwrap(wrapped);
  for (; node.type === 'MemberExpression'; node = unwrap(node.object))
    if (/^(module\.)?exports$/.test(pathOf(node.object))) return accessOf(node)?.key;
  return node.type === 'Identifier' ? node.name : undefined;
}

const isWhole = (node: t.Node): boolean =>
  unwrap(node).type === 'Identifier' || /^(module\.)?exports$/.test(pathOf(accessOf(node)?.object ?? node));

const keyFor = (target: t.Node, name = ''): string =>
  target.type === 'MemberExpression' ? `.${name}` : name;

function onlyReads({ callee }: t.CallExpression, module: Module): boolean {
  const { imported, value } = lookUp(rootNameOf(callee) ?? '', module.root.scope) ?? {};
  const source =
    imported?.specifier ?? (value && module.text.slice(value.node.start ?? 0, value.node.end ?? 0));
  const isLibrary = /^enumerant$|^drizzle-orm|^[^\n]{0,200}require\(['"]enumerant['"]\)/.test(source ?? '');
  return isLibrary || ONLY_READS.test(pathOf(callee));
}

function findMutations(module: Module): Mutations {
  const { assigned, changed, exported }: Mutations = {
    assigned: new Map(),
    changed: new Set(),
    exported: new Map(),
  };
  const change = (node: t.Node): unknown => changed.add(rootNameOf(node) ?? '');
  const assign = (pattern: t.Node, value: t.Node): void => {
    for (const target of targetsOf(pattern)) {
      if (!isWhole(target)) change(target);
      const name = keyFor(target, lastNameOf(target));
      if (!assigned.get(name)?.push(value)) assigned.set(name, [value]);
      if (isWhole(target) && name.startsWith('.')) exported.set(name.slice(1), target);
    }
  };
  walk(module.program, (node) => {
    if (node.type === 'AssignmentExpression') assign(node.left, node);
    else if (node.type === 'UpdateExpression') assign(node.argument, node);
    else if (node.type === 'ForInStatement' || node.type === 'ForOfStatement') assign(node.left, node);
    else if (node.type === 'UnaryExpression' && node.operator === 'delete') change(node.argument);
    else if (node.type === 'VariableDeclarator' && node.init && node.id.type === 'Identifier') {
      if (unwrap(node.init).type === 'Identifier') change(node.init);
    } else if (node.type === 'CallExpression') {
      if (MUTATING_METHOD.test(accessOf(node.callee)?.key ?? '')) change(node.callee);
      else if (!onlyReads(node, module)) node.arguments.filter(isWhole).forEach(change);
    }
  });
  return { assigned, changed, exported };
}

const known = new WeakMap<Module, Mutations>();

/** This walks the whole file, so it waits until a value depends on it. */
function mutationsOf({ name, scope: { module } }: Binding): Mutations {
  module.watchedNames.add(name);
  if (!known.has(module)) known.set(module, findMutations(module));
  return known.get(module) as Mutations;
}

/** What `a = b = value` assigns; for any other change, the change itself. */
const assignedBy = (node: t.Node): t.Node =>
  node.type === 'AssignmentExpression' && node.operator === '=' ? assignedBy(node.right) : node;

export function isReassigned(binding: Binding): boolean {
  const values = mutationsOf(binding).assigned.get(keyFor(binding.node, binding.name)) ?? [];
  return values.map(assignedBy).some((node) => {
    const isPlaceholder = node.type === 'UnaryExpression' && node.operator === 'void';
    // `exports.A = A` gives the export the variable's value, and changes neither.
    return !isPlaceholder && node !== binding.value?.node && pathOf(node) !== binding.name;
  });
}

export const mayBeChanged = (binding: Binding): boolean => mutationsOf(binding).changed.has(binding.name);

/** An `exports.name = ...` that is not among the module's statements, but in a function. */
export function hiddenExportOf({ root, text }: Module): t.Node | undefined {
  const assigned = text.includes('exports') ? [...mutationsOf(root).exported] : [];
  return assigned.find(([name]) => name && !root.exports?.has(name))?.[1];
}
