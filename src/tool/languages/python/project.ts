// One reading's state: each file is parsed at most once, and each expression and class is worked out once.

import type { Files } from '../../model/context.js';
import type { Parse } from '../tree-sitter.js';
import type { Members } from './enums/members.js';
import type { Traits } from './enums/traits.js';
import { type StarImports, starImports } from './evaluate/names.js';
import { type Evaluate, evaluatorFor, type Locals } from './evaluate/rules.js';
import type { Definition } from './evaluate/values.js';
import type { Sieve } from './sieve.js';
import type { Sources } from './sources.js';
import { parseFile } from './syntax/file.js';
import { type Call, type ModuleName, moduleScope, type ParsedFile, type Scope } from './syntax/tree.js';

export interface Project {
  files: Files;
  sources: Sources;
  sieve: Sieve;
  evaluate: Evaluate;
  /** For the body of a method. */
  evaluateWith(locals: Locals): Evaluate;
  parsed: Map<string, ParsedFile>;
  traits: Map<Definition, Traits>;
  members: Map<Definition, Members>;
  /** The classes that others derive from. */
  bases: Set<Definition>;
  /** For each file, the enums that its calls add to. */
  alterations: Map<ParsedFile, Map<Definition | undefined, Call>>;
  fileAt(path: string): ParsedFile;
  /** Gives `undefined` for a module that is not the project's. */
  scopeOf(module: ModuleName): Scope | undefined;
  starImports(module: ModuleName): StarImports;
}

export function openProject(
  parse: Parse,
  files: Files,
  sources: Sources,
  sieve: Sieve,
  parseText = parseFile,
): Project {
  const stars = new Map<ModuleName, StarImports>();
  const project: Project = {
    files,
    sources,
    sieve,
    evaluate: (expression) => evaluate(expression),
    evaluateWith: (locals) => evaluatorFor(project, locals),
    parsed: new Map(),
    traits: new Map(),
    members: new Map(),
    bases: new Set(),
    alterations: new Map(),
    fileAt(path) {
      const file = project.parsed.get(path) ?? parseText(parse, sources.textOf(path), path);
      project.parsed.set(path, file);
      return file;
    },
    scopeOf(module) {
      const path = sources.pathOf(module);
      return path ? moduleScope(project.fileAt(path)) : undefined;
    },
    starImports(module) {
      // Working out an `__all__` may lead back here.
      if (!stars.has(module)) stars.set(module, new Map()).set(module, starImports(module, project));
      return stars.get(module) as StarImports;
    },
  };
  const evaluate = evaluatorFor(project);
  return project;
}
