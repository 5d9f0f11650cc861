// Gives found enums their names, and adds them to a reading.

import { posix } from 'node:path';
import { pascalCase } from '../../../model/names.js';
import { addEnum, type Reading } from '../../../model/reading.js';
import type { Found } from '../enums/found.js';
import { placeOf } from '../names/scope.js';
import type { Export } from './exports.js';

/** An enum, and the export that leads to it if there is one. */
export interface Reached {
  found: Found;
  exported: Export | undefined;
}

/** Pairs each enum with its first export. A list prefers an export of the name that it goes by. */
export function withExports(enums: Found[], exports: Export[]): Reached[] {
  const first = new Map<unknown, Export>();
  for (const one of exports)
    for (const identity of one.identities) if (!first.has(identity)) first.set(identity, one);
  return enums.map((found) => ({
    found,
    exported: found.identities.map((one) => first.get(one)).find(Boolean),
  }));
}

const joined = (holders: string[], name: string): string =>
  holders.length ? pascalCase(...holders, name) : name;

function countOf(names: (string | undefined)[]): Map<string | undefined, number> {
  const counts = new Map<string | undefined, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

/**
 * In a folder an enum goes by its declaration. For a file named on its own it goes by its export, as it would if the
 * file were run, and `path` is that file.
 */
export function addEnums(reading: Reading, enums: Reached[], path: string, isByExport: boolean): void {
  const fileName = pascalCase(posix.basename(path).replace(/^\.+|\.\D.*$/g, '')) || 'Unnamed';
  const givenNames = (isRival: (one: Reached) => unknown) =>
    countOf(enums.filter((one) => one.found.library && isRival(one)).map(({ found }) => found.givenName));
  const exportedNames = givenNames(({ exported }) => exported);
  const definedNames = givenNames(({ found }) => !found.library?.borrowsName);

  function givenNameOf({ found: { givenName, library }, exported }: Reached): string | undefined {
    if (!library) return givenName;
    // A subset has its base's name, and an Enumeration may have none: these go by the name of their variable.
    const isShared =
      isByExport && exported
        ? (exportedNames.get(givenName) ?? 0) > 1
        : library.borrowsName || (definedNames.get(givenName) ?? 0) > 1;
    return isShared || givenName === 'Enumeration' ? undefined : givenName;
  }

  const taken = new Set<string>();
  for (const one of enums) {
    const { found, exported } = one;
    const route =
      exported && (isByExport || (found.isCompiled && exported.name !== 'default')) ? exported : undefined;
    const written = route?.name ?? found.ownName;
    const ownName = written === 'default' ? fileName : written;
    const givenName = givenNameOf(one);
    let name = givenName ?? joined(found.library ? [] : (route ?? found).holders, ownName);
    // Two modules that are exported as namespaces may each have an enum of one name.
    if (taken.has(name) && route?.path.length) name = joined(route.path, ownName);
    taken.add(name);
    const declaredName = found.isCompiled && route?.holders.length ? route.name : found.ownName;
    const isNested = !givenName && name !== ownName;
    const localName = [isNested ? undefined : found.facts?.localName, declaredName].find(
      (other) => other && other !== name && other !== 'default',
    );
    const facts = {
      ...found.facts,
      name,
      localName,
      place: placeOf(found.at),
      language: 'typescript',
      ...(!exported && { isPrivate: true }),
      ...(!givenName && found.ownName === 'default' && written === 'default' && { isUnnamed: true }),
    };
    addEnum(reading, facts, () => found.describe(name));
  }
}
