// From an expression to the binding that it names, through aliases, namespaces and, where asked, other files.

import type { Node } from '@babel/types';
import { accessOf, coreOf, keyOf, lastNameOf, pathOf, unwrap } from '../syntax/nodes.js';
import { isReassigned } from './mutations.js';
import { type Binding, bindingFor, lookUp, newBinding, type Term } from './scope.js';

/** Gives what an import stands for in its own file, or `undefined` if that cannot be found. */
export type Follow = (binding: Binding) => Binding | undefined;

const stayHere: Follow = () => undefined;

/** Compilers' helpers that give the module that they are given. */
const INTEROP = /^(__import(Star|Default)|__to(ESM|CommonJS)|_interop(Require|Namespace)\w*)$/;

const MAX_STEPS = 200;
const underWay = new Set<Binding>();

function importAt({ node, scope }: Term, source: Node | undefined): Binding | undefined {
  const specifier = source?.type === 'StringLiteral' ? source.value : undefined;
  return specifier ? newBinding('', { node, scope }, { imported: { specifier, path: [] } }) : undefined;
}

/** The binding that a name, a property or a `require` stands for. */
export function referentOf({ node: wrapped, scope }: Term, follow: Follow = stayHere): Binding | undefined {
  const node = unwrap(wrapped);
  const within = (inner: Node | undefined): Binding | undefined =>
    inner && referentOf({ node: inner, scope }, follow);
  const isExports = (path: string): boolean => /^(module\.)?exports$/.test(path);
  if (node.type === 'Identifier')
    return lookUp(node.name, scope) ?? (isExports(node.name) ? scope.module.root : undefined);
  if (isExports(pathOf(node))) return scope.module.root;
  if (node.type === 'TSTypeQuery') return within(node.exprName);
  if (node.type === 'TSTypeReference') return node.typeParameters ? undefined : within(node.typeName);
  if (node.type === 'TSExternalModuleReference') return importAt({ node, scope }, node.expression);
  if (node.type === 'AwaitExpression') {
    const { argument } = node;
    const isImport = argument.type === 'CallExpression' && argument.callee.type === 'Import';
    return isImport ? importAt({ node, scope }, argument.arguments[0]) : undefined;
  }
  if (node.type === 'CallExpression') {
    if (pathOf(node.callee) === 'require') return importAt({ node, scope }, node.arguments[0]);
    return INTEROP.test(lastNameOf(node.callee) ?? '') ? within(node.arguments[0]) : undefined;
  }
  const access = accessOf(node);
  const holder = within(access?.object);
  return access && holder && propertyOf(originOf(holder, follow), access.key, follow);
}

/** What a binding is only another name for, if it is that. */
function aliasedBy(binding: Binding, follow: Follow): Binding | undefined {
  if (binding.sameAs) return binding.sameAs;
  if (binding.imported) return follow(binding);
  const term = binding.value ?? binding.annotation;
  if (!term || binding.members || binding.problem) return undefined;
  const referent = referentOf(term, follow);
  return referent && !(binding.isVariable && isReassigned(binding)) ? referent : undefined;
}

/** A binding, and each that it is another name for, in turn. */
export function aliasChainOf(binding: Binding, follow: Follow = stayHere): Binding[] {
  if (underWay.has(binding) || underWay.size > MAX_STEPS) return [binding];
  underWay.add(binding);
  try {
    const next = aliasedBy(binding, follow);
    return next ? [binding, ...aliasChainOf(next, follow)] : [binding];
  } finally {
    underWay.delete(binding);
  }
}

export const originOf = (binding: Binding, follow?: Follow): Binding =>
  aliasChainOf(binding, follow).at(-1) as Binding;

/** What an expression names in the end. */
export function originAt(term: Term, follow?: Follow): Binding | undefined {
  const referent = referentOf(term, follow);
  return referent && originOf(referent, follow);
}

const literals = new WeakMap<Node, { properties: Map<string, Binding>; spreads: Binding[] }>();

function literalOf({ value }: Binding): ReturnType<typeof literals.get> {
  const node = value && coreOf(value.node);
  if (!value || node?.type !== 'ObjectExpression') return undefined;
  if (literals.has(node)) return literals.get(node);
  const { scope } = value;
  const literal = { properties: new Map<string, Binding>(), spreads: [] as Binding[] };
  for (const one of node.properties) {
    if (one.type === 'SpreadElement') literal.spreads.unshift(bindingFor({ node: one.argument, scope }));
    const name = one.type === 'SpreadElement' ? undefined : keyOf(one.key, one.computed);
    const value = { node: one.type === 'ObjectProperty' ? one.value : one, scope };
    if (name !== undefined) literal.properties.set(name, newBinding(name, { node: one, scope }, { value }));
  }
  literals.set(node, literal);
  return literal;
}

/** The properties that a binding's object literal writes out. */
export const propertiesOf = (binding: Binding): Map<string, Binding> =>
  literalOf(binding)?.properties ?? new Map();

/** A holder, and all whose exports or properties it passes on, the nearest first. */
export function withStars(holder: Binding, follow?: Follow): Binding[] {
  const holders = new Set([holder]);
  for (const one of holders) {
    for (const star of [...(one.stars ?? []), ...(literalOf(one)?.spreads ?? [])])
      holders.add(originOf(star, follow));
  }
  return [...holders];
}

export function propertyOf(holder: Binding, key: string, follow?: Follow): Binding | undefined {
  if (holder.imported) {
    const imported = { ...holder.imported, path: [...holder.imported.path, key] };
    return newBinding(key, holder, { imported });
  }
  const ownOf = (one: Binding): Binding | undefined =>
    one.members?.get(key) ?? one.exports?.get(key) ?? propertiesOf(one).get(key);
  const own = ownOf(holder);
  if (own || key === 'default') return own;
  const sources = withStars(holder, follow);
  // Failing all else, an `export *` that cannot be followed may have it.
  const unfollowed = follow && sources.find(({ imported }) => imported);
  return sources.map(ownOf).find(Boolean) ?? (unfollowed && propertyOf(unfollowed, key));
}

/** The package or file and the name that an expression imports, as `['zod', 'enum']` for `z.enum`. */
export function importedAt(term: Term, follow?: Follow): [specifier: string, name: string] | [] {
  const { imported } = originAt(term, follow) ?? {};
  return imported ? [imported.specifier, imported.path.at(-1) ?? ''] : [];
}
