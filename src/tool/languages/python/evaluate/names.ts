// What a name means at a place: by Python's scopes, and through the imports of the project's own modules.

import { unknowable } from '../../constants.js';
import { knownNamesIn } from '../enums/known-bases.js';
import type { Project } from '../project.js';
import type { Binding, Expression, ModuleName, Name, Scope } from '../syntax/tree.js';
import { equalityKey, type Imported, importedName, is, itemsOf, tolerantly, type Value } from './values.js';

type Import = Extract<Expression, { type: 'import' }>;

export type StarImports = Map<string, Import>;

const submodule = (module: ModuleName, name: string): Imported => ({
  type: 'imported',
  module: { ...module, parts: [...module.parts, name] },
});

/** What `__all__` lists, if the module has one that can be worked out. */
export function listedNames(scope: Scope, project: Project): Value[] | undefined {
  const binding = scope.byName.get('__all__')?.at(-1);
  const isExtended = binding && /\b__all__\s*\.\s*\w+\(/.test(project.sources.textOf(scope.file.path));
  const names =
    binding && !isExtended ? tolerantly(() => itemsOf(project.evaluate(binding.value))) : undefined;
  return Array.isArray(names) && names.every((name) => typeof name === 'string') ? names : undefined;
}

/** What `from module import *` binds, each as an import from the module that binds it by name. */
export function starImports(module: ModuleName, project: Project, seen = new Set<Scope>()): StarImports {
  const scope = project.scopeOf(module);
  const importOf = (name: string): [string, Import] => [name, { type: 'import', module, name }];
  if (!scope) return new Map(knownNamesIn(importedName({ type: 'imported', module }) ?? '').map(importOf));
  if (seen.has(scope)) return new Map();
  seen.add(scope);
  const all = new Map(
    scope.bindings.flatMap(({ name, value }) =>
      name === '*' && value.type === 'import'
        ? [...starImports(value.module, project, seen)]
        : [importOf(name)],
    ),
  );
  const names =
    (listedNames(scope, project) as string[] | undefined) ??
    [...all.keys()].filter((name) => name[0] !== '_');
  return new Map(names.map((name) => [name, all.get(name) ?? importOf(name)[1]]));
}

/** The bindings that may hold at an offset: the last sure one, and those after it in branches. */
export function bindingsAt(scope: Scope, name: string, at: number, project: Project): Binding[] {
  const fromStars = (scope.byName.get('*') ?? []).flatMap((star): Binding[] => {
    if (star.value.type !== 'import' || star.at > at) return [];
    const value = project.starImports(star.value.module).get(name);
    // Modules that import * from each other hand a name back to its owner.
    return value && project.sources.pathOf(value.module) !== scope.file.path
      ? [{ ...star, name, value }]
      : [];
  });
  const earlier = [...(scope.byName.get(name) ?? []).filter((one) => one.at <= at), ...fromStars];
  earlier.sort((a, b) => a.at - b.at);
  return earlier.slice(
    Math.max(
      0,
      earlier.findLastIndex(({ isConditional }) => !isConditional),
    ),
  );
}

/** A class body holds what `auto()` and `member()` came to, and not the markers. */
function unwrapped(value: Value): Value {
  if (is(value, 'marked')) return unwrapped(value.value);
  if (is(value, 'auto')) return value.value === undefined ? value : value.value;
  return Array.isArray(value) && value.some((item) => is(item, 'auto')) ? value.map(unwrapped) : value;
}

/** Any other mention of a list or a dict may change it, so only one that is named twice in its file is sure. */
function checkUnchanged(name: string, scope: Scope, project: Project): void {
  const mentions = project.sources
    .textOf(scope.file.path)
    .split(new RegExp(`(?<![\\w"'])${name}(?![\\w"'])`));
  if (mentions.length > 3 && name !== '__all__') unknowable(`refers to ${name}, which other code may change`);
}

function valueOfBindings(bindings: Binding[], scope: Scope, project: Project): Value {
  const { name } = bindings[0] as Binding;
  if (scope.file.unstableNames.has(name)) unknowable(`refers to ${name}, which other code may change`);
  const valueOfOne = ({ value: expression }: Binding): Value => {
    const value = unwrapped(project.evaluate(expression));
    if ((is(value, 'list') || is(value, 'dict')) && scope.kind !== 'class')
      checkUnchanged(name, scope, project);
    return value;
  };
  if (bindings.length === 1) return valueOfOne(bindings[0] as Binding);
  const options = bindings.map((one) => tolerantly(() => valueOfOne(one)));
  const keys = options.map(
    (one) => importedName(one) ?? (typeof one === 'object' ? {} : typeof one + equalityKey(one)),
  );
  return new Set(keys).size === 1 ? (options[0] as Value) : { type: 'either', name, options };
}

/** What a module or a class holds under a name, once all of it has run. */
export function valueInScope(scope: Scope, name: string, project: Project): Value | undefined {
  const bindings = bindingsAt(scope, name, Number.POSITIVE_INFINITY, project);
  return bindings.length ? valueOfBindings(bindings, scope, project) : undefined;
}

/** The scope that binds a name, and its bindings there. */
export function lookUp({ name, scope: start, at }: Name, project: Project): [Binding[], Scope] | undefined {
  let offset = at;
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    // The names of a class are not seen from the scopes within it.
    if (scope === start || scope.kind !== 'class') {
      const bindings = bindingsAt(scope, name, offset, project);
      // A function may be called at any time, and so sees any of the values that the name ever has.
      const all = offset === at ? bindings : [...new Set([...(scope.byName.get(name) ?? []), ...bindings])];
      if (all.length) return [all, scope];
    }
    if (scope.kind === 'function') offset = Number.POSITIVE_INFINITY;
  }
  return undefined;
}

export function valueOfName(node: Name, project: Project): Value {
  const found = lookUp(node, project);
  if (found) return valueOfBindings(...found, project);
  return submodule({ from: node.scope.file.path, dots: 0, parts: ['builtins'] }, node.name);
}

export function attributeOfModule({ module }: Imported, name: string, project: Project): Value {
  const path = project.sources.pathOf(module);
  const text = path ? project.sources.textOf(path) : '';
  // Often the name is a module within a package, whose own file then need not be parsed.
  const scope = text.includes(name) || /import[\s\\]*\*/.test(text) ? project.scopeOf(module) : undefined;
  const value = scope && valueInScope(scope, name, project);
  return value === undefined ? submodule(module, name) : value;
}

export function importedValue(module: ModuleName, name: string | undefined, project: Project): Value {
  if (name === undefined) return { type: 'imported', module };
  // In `__init__.py`, `from . import x` means the module x, and not the name that it is about to bind.
  if (project.sources.pathOf(module) === module.from) return submodule(module, name);
  return attributeOfModule({ type: 'imported', module }, name, project);
}
