// Nothing in GraphQL says which files make one schema, and a repository may hold several schemas and printed copies
// of them. So an extension goes to the definition that lies nearest to it.

import { placeText } from '../../model/declaration.js';
import type { EnumPart } from './parts.js';

const namesOf = ({ values }: EnumPart): string[] => values.map(({ name }) => name.value);

function hasValuesOf(definition: EnumPart, extension: EnumPart): boolean {
  const names = new Set(namesOf(definition));
  return extension.values.length > 0 && namesOf(extension).every((name) => names.has(name));
}

function sharedDepth(one: string, other: string): number {
  const [steps, otherSteps] = [one.split('/'), other.split('/')];
  const depth = steps.findIndex((step, index) => step !== otherSteps[index]);
  return depth < 0 ? steps.length : depth;
}

function nearestTo(extension: EnumPart, definitions: EnumPart[]): EnumPart[] {
  const depths = definitions.map(({ path }) => sharedDepth(path, extension.path));
  const deepest = depths.reduce((most, depth) => Math.max(most, depth), 0);
  return definitions.filter((_, index) => depths[index] === deepest);
}

/** A definition in another file that has the extension's values already is a printed copy of the whole schema. */
function definitionsFor(extension: EnumPart, definitions: EnumPart[]): EnumPart[] {
  const open = definitions.filter((one) => one.path === extension.path || !hasValuesOf(one, extension));
  return nearestTo(extension, open.length ? open : definitions);
}

function extended(definition: EnumPart, extensions: EnumPart[]): EnumPart {
  const seen = new Set<string>();
  const distinct = extensions.filter((extension) => {
    const key = namesOf(extension).join();
    return !seen.has(key) && seen.add(key);
  });
  return {
    ...definition,
    values: [definition, ...distinct].flatMap(({ values }) => values),
    doubt: extensions.find(({ doubt }) => doubt)?.doubt,
  };
}

/** Each definition with the values of its extensions. An extension of nothing is given too, in doubt. */
export function extendDefinitions(parts: EnumPart[]): EnumPart[] {
  const definitions = parts.filter(({ isExtension }) => !isExtension);
  const extensionsOf = new Map(definitions.map((one): [EnumPart, EnumPart[]] => [one, []]));
  const byName = new Map(definitions.map(({ name }): [string, EnumPart[]] => [name, []]));
  for (const one of definitions) byName.get(one.name)?.push(one);
  const orphans: EnumPart[] = [];
  for (const extension of parts.filter(({ isExtension }) => isExtension)) {
    const targets = definitionsFor(extension, byName.get(extension.name) ?? []);
    if (!targets.length && extension.values.length)
      orphans.push({ ...extension, doubt: 'it is extended here, but none of the files read defines it' });
    const doubt =
      new Set(targets.map((one) => namesOf(one).sort().join())).size > 1
        ? `the extension at ${placeText(extension.place)} is as near to another enum of this name`
        : extension.doubt;
    // An extension that only adds a directive changes no member, whichever enum it is for.
    if (extension.values.length || extension.doubt)
      for (const target of targets) extensionsOf.get(target)?.push({ ...extension, doubt });
  }
  return [...definitions.map((one) => extended(one, extensionsOf.get(one) ?? [])), ...orphans];
}
