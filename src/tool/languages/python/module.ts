// One file named on its own gives what importing it would: the public enums that it holds of its own package.

import { posix } from 'node:path';
import type { Files } from '../../model/context.js';
import type { Facts } from '../../model/declaration.js';
import { emptyReading, mergeReadings } from '../../model/reading.js';
import type { ModuleReading } from '../language.js';
import { loadGrammar } from '../tree-sitter.js';
import { addCandidate, type Candidate, candidatesIn } from './declarations.js';
import { traitsOf } from './enums/traits.js';
import { bindingsAt, listedNames, valueInScope } from './evaluate/names.js';
import {
  type Definition,
  importedName,
  is,
  isDefinition,
  scopeOf,
  tolerantly,
  type Value,
} from './evaluate/values.js';
import { whyCodeMayMakeEnums } from './made-by-code.js';
import { problemsIn } from './problems.js';
import { openProject, type Project } from './project.js';
import { sieveOf } from './sieve.js';
import { memoized, sourcesOf } from './sources.js';
import { type ModuleName, moduleScope, type ParsedFile, type Scope } from './syntax/tree.js';

const { basename, dirname } = posix;

/** The folder of a file's outermost package. Relative imports show one even where no `__init__.py` does. */
function packageOf(file: ParsedFile, project: Project): string | undefined {
  const dots = file.scopes.flatMap(({ bindings }) =>
    bindings.map(({ value }) => (value.type === 'import' ? value.module.dots : 0)),
  );
  let levels = dots.reduce((most, one) => Math.max(most, one), 0);
  let outermost: string | undefined;
  for (let folder = dirname(file.path); basename(folder); folder = dirname(folder)) {
    if (levels-- <= 0 && !project.sources.isPackage(folder)) break;
    outermost = folder;
  }
  return outermost;
}

interface Exports {
  /** The names under which the module holds each class, its holders' first. */
  classes: Map<Definition, string[]>;
  doubts: string[];
  /** It may import something that code in another module made. */
  hasUnknownImport?: boolean;
}

function exportsOf(file: ParsedFile, project: Project): Exports {
  const [top, folder] = [moduleScope(file), packageOf(file, project)];
  const listed = new Set(listedNames(top, project));
  const found: Exports = { classes: new Map(), doubts: [] };
  const isOwnFile = (path: string): boolean =>
    path === file.path || (folder !== undefined && path.startsWith(`${folder}/`));
  const isOwnModule = ({ dots, parts }: ModuleName): boolean =>
    dots > 0 || parts[0] === basename(folder ?? '');

  function namesIn(scope: Scope): Set<string> {
    return new Set(
      scope.bindings.flatMap(({ name, value }) => {
        if (name !== '*' || value.type !== 'import') return name;
        if (isOwnModule(value.module) && !project.sources.pathOf(value.module))
          found.doubts.push('it imports * from a module that was not found');
        return [...project.starImports(value.module).keys()];
      }),
    );
  }

  function doubtAbout(name: string, value: Value | undefined, isListed: boolean): string | undefined {
    const isEnum = (one: Value): boolean => isDefinition(one) && traitsOf(one, project).isEnum === true;
    if (is(value, 'either') && value.options.some(isEnum)) return `${name} depends on a condition`;
    if (!is(value, 'imported') || project.sources.pathOf(value.module) || !/^\p{Lu}/u.test(name))
      return undefined;
    if (importedName(value)?.startsWith('typing.')) return undefined;
    return isListed || isOwnModule(value.module)
      ? `${importedName(value)} was not found in the project`
      : undefined;
  }

  function walk(scope: Scope, holders: string[]): void {
    for (const name of namesIn(scope)) {
      if (name.startsWith('_')) continue;
      const value = tolerantly(() => valueInScope(scope, name, project));
      const isListed = scope === top && listed.has(name);
      const doubt = doubtAbout(name, value, isListed);
      if (doubt) found.doubts.push(doubt);
      const boundBy = scope.byName.get(name)?.at(-1)?.value.type ?? 'import';
      if (is(value, 'unknown') && boundBy === 'import') found.hasUnknownImport = true;
      for (const one of is(value, 'either') ? value.options : [value]) {
        if (!isDefinition(one) || found.classes.has(one) || !(isListed || isOwnFile(scopeOf(one).file.path)))
          continue;
        found.classes.set(one, [...holders, name]);
        if (traitsOf(one, project).isEnum) {
          if (
            bindingsAt(scope, name, Number.POSITIVE_INFINITY, project).every(
              (binding) => binding.isConditional,
            )
          )
            found.doubts.push(`${name} depends on a condition`);
        } else if (one.type === 'class') walk(one.body, [...holders, name]);
      }
    }
  }

  walk(top, []);
  if (top.byName.has('__all__') && !listedNames(top, project))
    found.doubts.push('its __all__ is worked out by code');
  return found;
}

function renamed({ facts: { localName: _, isPrivate: __, ...facts } }: Candidate, names: string[]): Facts {
  return { ...facts, name: names.join(''), ...(names.length > 1 && { localName: names.at(-1) }) };
}

export async function readModule(path: string, files: Files): Promise<ModuleReading> {
  const sources = sourcesOf([path], files);
  const project = openProject(await loadGrammar('python'), files, sources, sieveOf(sources));
  const file = project.fileAt(path);
  const { classes, doubts, hasUnknownImport } = exportsOf(file, project);
  const own = candidatesIn(file, project);
  const byDefinition = memoized((one) => {
    const candidates = one === path ? own : candidatesIn(project.fileAt(one), project);
    return new Map(candidates.map((candidate) => [candidate.definition, candidate]));
  });
  const exported = [...classes].flatMap(([definition, names]) => {
    const candidate = byDefinition(scopeOf(definition).file.path).get(definition);
    return candidate ? { definition, facts: renamed(candidate, names) } : [];
  });

  const shown = problemsIn(
    file,
    own.map(({ binding }) => binding.value),
    project,
  );
  for (const one of exported) addCandidate(shown, one, project);
  const others = emptyReading();
  for (const one of own) {
    if (one.definition && classes.has(one.definition)) continue;
    addCandidate(
      others,
      one.definition ? { ...one, facts: { ...one.facts, isPrivate: true } } : one,
      project,
    );
  }

  const imported = [...project.parsed.values()].filter((one) => one !== file);
  const broken = imported.find(({ errorLine }) => errorLine);
  const leavesOpen =
    shown.unread.find(({ isPrivate }) => !isPrivate)?.reason ??
    shown.warnings[0]?.text ??
    doubts[0] ??
    (broken && `${files.labelOf(broken.path)} has a syntax error`) ??
    [file, ...(hasUnknownImport ? imported : [])]
      .map((one) => whyCodeMayMakeEnums(one, project))
      .find(Boolean);
  return { ...mergeReadings([shown, others]), leavesOpen };
}
