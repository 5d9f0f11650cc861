// What the names in a file stand for.

import type { Node, Program } from '@babel/types';
import type { Source } from '../syntax/doc-comments.js';
import { lineOf } from '../syntax/nodes.js';

/** A node, with the scope in which its names are looked up. */
export interface Term {
  node: Node;
  scope: Scope;
}

/** Something in another file: the whole module, or what `path` leads to in it. */
export interface Import {
  specifier: string;
  path: string[];
  isTypeOnly?: boolean | undefined;
}

/** One name. As in TypeScript, it may stand for a value, a type and a namespace at once. */
export interface Binding {
  name: string;
  scope: Scope;
  /** Where it is declared. */
  node: Node;
  /** The names of the namespaces around it. */
  holders: string[];
  /** A variable's initialiser, or a function's or a class's declaration. */
  value?: Term | undefined;
  /** The type of a constant that is only declared, as in a `.d.ts` file. */
  annotation?: Term | undefined;
  /** The right side of a type alias. */
  type?: Term | undefined;
  imported?: Import | undefined;
  /** It is only another name for this one, as in `exports.a = b = ...`. */
  sameAs?: Binding | undefined;
  /** It is a `let`, a `var` or a property, which other code may assign. */
  isVariable?: boolean | undefined;
  /** A later statement freezes it. */
  isFrozen?: boolean | undefined;
  /** What a module or a namespace exports, or the properties that statements assign to an object. */
  exports?: Map<string, Binding> | undefined;
  /** Others whose exports it passes on, as `export *` does. */
  stars?: Binding[] | undefined;
  /** Its name is no part of the names of the enums in it, as with `declare global`. */
  isTransparent?: boolean | undefined;
  /** An enum's members, over all of its declarations. */
  members?: Map<string, Binding> | undefined;
  isCompiled?: boolean | undefined;
  /** Prisma writes a schema's enums as plain objects in `$Enums`. */
  isPrismaEnum?: boolean | undefined;
  /** For an enum's member without an initialiser: how far it is past the last one with one, or past zero. */
  counted?: { from: Binding | undefined; steps: number } | undefined;
  /** Why its value cannot be known. */
  problem?: string | undefined;
}

export interface Scope {
  module: Module;
  parent?: Scope | undefined;
  names: Map<string, Binding>;
  /** The names that all declarations of an enum or a namespace see. */
  shared?: Map<string, Binding> | undefined;
  /** The module or namespace that `export` adds to. */
  holder?: Binding | undefined;
  holders: string[];
  isAmbient?: boolean | undefined;
  /** It is in a function or a block. */
  isLocal?: boolean | undefined;
}

export interface Module extends Source {
  path: string;
  label: string;
  program: Program;
  /** The module as a holder of exports, which is also what CommonJS calls `exports`. */
  root: Binding;
  /** Everything that is declared or assigned. */
  bindings: Binding[];
  /** The scope within the nodes of namespaces, and of functions that stand for one. */
  namespaces: Map<Node, Scope>;
  /** The names of which it was asked whether any code changes them. */
  watchedNames: Set<string>;
  /** The first statement that exports in a way that only running it could show. */
  unclearExport?: Node | undefined;
  isCommonJS?: boolean | undefined;
}

export function innerScope(parent: Scope, more: Partial<Scope> = {}): Scope {
  const { module, holders, isAmbient, isLocal } = parent;
  return { module, parent, names: new Map(), holders, isAmbient, isLocal, ...more };
}

export function lookUp(name: string, scope: Scope | undefined): Binding | undefined {
  return scope && (scope.names.get(name) ?? scope.shared?.get(name) ?? lookUp(name, scope.parent));
}

/** A binding that no scope lists. */
export function newBinding(name: string, { node, scope }: Term, more: Partial<Binding> = {}): Binding {
  return { name, node, scope, holders: scope.holders, ...more };
}

/** A nameless binding for an expression. */
export const bindingFor = (value: Term): Binding => newBinding('', value, { value });

export function exportsOf(holder: Binding): Map<string, Binding> {
  holder.exports ??= new Map();
  return holder.exports;
}

export function addStar(holder: Binding, other: Binding): void {
  holder.stars ??= [];
  holder.stars.push(other);
}

/** The binding of a name in this very scope. Declarations of one name merge. */
export function declare(name: string, at: Term, isExported = false): Binding {
  const { names, shared, holder, module } = at.scope;
  let binding = names.get(name) ?? (isExported ? shared?.get(name) : undefined);
  if (!binding) {
    binding = newBinding(name, at);
    module.bindings.push(binding);
  }
  names.set(name, binding);
  if (isExported && holder) exportsOf(holder).set(name, binding);
  return binding;
}

/** The names that lead to what a namespace or an object holds. */
export function holdersWithin(holder: Binding): string[] {
  const isUnnamed = holder.isTransparent || holder.name === '$Enums' || holder === holder.scope.module.root;
  return isUnnamed ? holder.holders : [...holder.holders, holder.name];
}

export function placeOf({ node, scope }: Term): { file: string; line: number } {
  return { file: scope.module.label, line: lineOf(node) };
}
