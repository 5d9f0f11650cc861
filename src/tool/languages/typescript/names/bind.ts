// From a file's statements to its names and exports. It looks at each statement, and into no function.

import type * as t from '@babel/types';
import { keyOf, targetsOf } from '../syntax/nodes.js';
import { isDeclarationFile } from '../syntax/parse.js';
import { bindAssignment, replaceExports } from './assignments.js';
import { bindEnum } from './enum-members.js';
import {
  addStar,
  type Binding,
  declare,
  exportsOf,
  holdersWithin,
  innerScope,
  type Module,
  newBinding,
  type Scope,
} from './scope.js';
import { bindExpressionStatement } from './statements.js';

function bindPattern(
  pattern: t.Node,
  source: t.Node | undefined,
  scope: Scope,
  isExported: boolean,
): Binding[] {
  if (pattern.type === 'ObjectPattern' && source) {
    return pattern.properties.flatMap((one) => {
      if (one.type === 'RestElement') return bindPattern(one, undefined, scope, isExported);
      const access = { ...one, type: 'MemberExpression', object: source, property: one.key };
      return bindPattern(one.value, access as unknown as t.Node, scope, isExported);
    });
  }
  return targetsOf(pattern).map((node) => {
    const binding = declare((node as t.Identifier).name, { node, scope }, isExported);
    if (node === pattern && source) binding.value = { node: source, scope };
    else binding.problem = 'its value is taken from a pattern';
    return binding;
  });
}

function bindVariables(node: t.VariableDeclaration, scope: Scope, isExported: boolean): void {
  const { declarations, kind } = node;
  const isAmbient = node.declare || scope.isAmbient;
  for (const { id, init } of declarations) {
    if (id.type !== 'Identifier') {
      for (const binding of bindPattern(id, init ?? undefined, scope, isExported))
        binding.isVariable = kind !== 'const';
      continue;
    }
    const binding = declare(id.name, { node: id, scope }, isExported);
    binding.isVariable = kind !== 'const';
    if (!binding.members) binding.node = id;
    if (init) bindAssignment(binding, { node: init, scope }, bindStatements);
    else if (isAmbient && kind === 'const' && id.typeAnnotation?.type === 'TSTypeAnnotation')
      binding.annotation = { node: id.typeAnnotation.typeAnnotation, scope };
    if (scope.holder?.name === '$Enums') binding.isPrismaEnum = true;
  }
}

function bindNamespace(node: t.TSModuleDeclaration, outer: Scope, isExported: boolean): void {
  // What `declare module` and `declare global` hold is there for all to use, under its own name.
  const isTransparent = node.kind === 'global' || node.id.type === 'StringLiteral';
  const name = isTransparent ? `"${keyOf(node.id)}"` : (keyOf(node.id) as string);
  const holder = declare(name, { node, scope: outer }, isExported || isTransparent);
  holder.isTransparent = isTransparent;
  const isAmbient = outer.isAmbient || Boolean(node.declare);
  const scope = innerScope(outer, {
    holder,
    shared: exportsOf(holder),
    holders: holdersWithin(holder),
    isAmbient,
  });
  scope.module.namespaces.set(node, scope);
  if (node.body?.type === 'TSModuleDeclaration') bindNamespace(node.body, scope, true);
  else if (node.body) bindStatements(node.body.body, scope);
}

const importedNameOf = (node: t.Node): string[] => {
  if (node.type === 'ImportSpecifier') return [keyOf(node.imported) as string];
  if (node.type === 'ExportSpecifier') return [keyOf(node.local) as string];
  return node.type.includes('Default') ? ['default'] : [];
};

function bindImport({ specifiers, source, importKind }: t.ImportDeclaration, scope: Scope): void {
  for (const node of specifiers) {
    const isTypeOnly = importKind === 'type' || ('importKind' in node && node.importKind === 'type');
    const imported = { specifier: source.value, path: importedNameOf(node), isTypeOnly };
    declare(node.local.name, { node, scope }).imported = imported;
  }
}

function bindExportList({ specifiers, source, exportKind }: t.ExportNamedDeclaration, scope: Scope): void {
  for (const node of specifiers) {
    const binding = newBinding(keyOf(node.exported) as string, { node, scope });
    const isTypeOnly = exportKind === 'type' || ('exportKind' in node && node.exportKind === 'type');
    if (source) binding.imported = { specifier: source.value, path: importedNameOf(node), isTypeOnly };
    else binding.value = { node: (node as t.ExportSpecifier).local, scope };
    if (scope.holder) exportsOf(scope.holder).set(binding.name, binding);
  }
}

function bindStatement(node: t.Node, scope: Scope, isExported: boolean): unknown {
  const at = { node, scope };
  switch (node.type) {
    case 'VariableDeclaration':
      return bindVariables(node, scope, isExported);
    case 'TSEnumDeclaration':
      return bindEnum(declare(node.id.name, at, isExported), node, scope);
    case 'EnumDeclaration': {
      const problem = "it is Flow's enum, which is not read";
      return Object.assign(declare(node.id.name, at, isExported), { members: new Map(), problem });
    }
    case 'TSModuleDeclaration':
      return bindNamespace(node, scope, isExported);
    case 'TSTypeAliasDeclaration':
    case 'TSInterfaceDeclaration': {
      const binding = scope.isLocal ? undefined : declare(node.id.name, at, isExported);
      if (binding && 'typeAnnotation' in node && !node.typeParameters)
        binding.type = { node: node.typeAnnotation, scope };
      return;
    }
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
    case 'ClassDeclaration':
      return node.id && Object.assign(declare(node.id.name, at, isExported), { value: at });
    case 'ImportDeclaration':
      return bindImport(node, scope);
    case 'TSImportEqualsDeclaration': {
      const value = { node: node.moduleReference, scope };
      return Object.assign(declare(node.id.name, at, node.isExport), { value });
    }
    case 'ExportNamedDeclaration':
      return node.declaration ? bindStatement(node.declaration, scope, true) : bindExportList(node, scope);
    case 'ExportAllDeclaration': {
      const imported = { specifier: node.source.value, path: [], isTypeOnly: node.exportKind === 'type' };
      return scope.holder && addStar(scope.holder, newBinding('', at, { imported }));
    }
    case 'ExportDefaultDeclaration': {
      if (node.declaration.type.endsWith('Declaration')) bindStatement(node.declaration, scope, false);
      return Object.assign(declare('default', at, true), { value: { node: node.declaration, scope } });
    }
    case 'TSExportAssignment':
      return scope.holder && replaceExports(scope.holder, { node: node.expression, scope });
    default:
      return scope.isLocal || bindExpressionStatement(at, bindStatements);
  }
}

const listsExports = (node: t.Node): boolean =>
  node.type === 'TSExportAssignment' ||
  node.type === 'ExportAllDeclaration' ||
  (node.type === 'ExportDefaultDeclaration' && !node.declaration.type.endsWith('Declaration')) ||
  (node.type === 'ExportNamedDeclaration' && !node.declaration);

export function bindStatements(statements: t.Node[], scope: Scope): void {
  // TypeScript's rule for ambient code: all is exported, unless a statement lists what is.
  const exportsAll = Boolean(scope.isAmbient) && !statements.some(listsExports);
  for (const node of statements) bindStatement(node, scope, exportsAll);
}

export function bindModule(file: t.File, source: Pick<Module, 'path' | 'label' | 'text'>): Module {
  const { program, comments } = file;
  const module = {
    ...source,
    program,
    comments: comments ?? [],
    bindings: [],
    namespaces: new Map(),
    watchedNames: new Set(),
  } as unknown as Module;
  const scope: Scope = { module, names: new Map(), holders: [], isAmbient: isDeclarationFile(source.path) };
  module.root = scope.holder = newBinding('', { node: program, scope }, { exports: new Map() });
  bindStatements(program.body, scope);
  return module;
}
