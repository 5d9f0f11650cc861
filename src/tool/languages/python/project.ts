// One reading's state: each file is parsed at most once, and each expression and class is worked out once.

import type { Files } from '../../model/context.js';
import type { Parse } from '../tree-sitter.js';
import type { Members } from './enums/members.js';
import type { Traits } from './enums/traits.js';
import { starNames } from './evaluate/names.js';
import { type Evaluate, evaluatorFor } from './evaluate/rules.js';
import type { Definition } from './evaluate/values.js';
import type { Sieve } from './sieve.js';
import type { Sources } from './sources.js';
import { parseFile } from './syntax/file.js';
import { type ModuleName, moduleScope, type ParsedFile, type Scope } from './syntax/tree.js';

export interface Project {
  files: Files;
  sources: Sources;
  sieve: Sieve;
  evaluate: Evaluate;
  parsed: Map<string, ParsedFile>;
  traits: Map<Definition, Traits>;
  members: Map<Definition, Members>;
  /** The classes that others derive from. */
  bases: Set<Definition>;
  fileAt(path: string): ParsedFile;
  /** Gives `undefined` for a module that is not the project's. */
  scopeOf(module: ModuleName): Scope | undefined;
  starNames(module: ModuleName): Set<string>;
}

export function openProject(parse: Parse, files: Files, sources: Sources, sieve: Sieve): Project {
  const stars = new Map<ModuleName, Set<string>>();
  const project: Project = {
    files,
    sources,
    sieve,
    evaluate: (expression) => evaluate(expression),
    parsed: new Map(),
    traits: new Map(),
    members: new Map(),
    bases: new Set(),
    fileAt(path) {
      const file = project.parsed.get(path) ?? parseFile(parse, sources.textOf(path), path);
      project.parsed.set(path, file);
      return file;
    },
    scopeOf(module) {
      const path = sources.pathOf(module);
      return path ? moduleScope(project.fileAt(path)) : undefined;
    },
    starNames(module) {
      // Modules may import each other, and then the second finds nothing in the first.
      if (!stars.has(module)) stars.set(module, new Set()).set(module, new Set(starNames(module, project)));
      return stars.get(module) as Set<string>;
    },
  };
  const evaluate = evaluatorFor(project);
  return project;
}
