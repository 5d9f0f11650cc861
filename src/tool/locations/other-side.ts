// What `--enum` and `--skip` mean for the side of a comparison that knows an enum by another name, or has no files.

import type { LockedDeclaration } from '../formats/description-file.js';
import type { Declaration } from '../model/declaration.js';
import { spellingKey } from '../model/names.js';
import type { Reading, Unread } from '../model/reading.js';
import { typeKeys } from '../model/type-keys.js';

type Found = Declaration | Unread;

const keysOf = (one: Found): string[] => [
  ...(one.name === undefined ? [] : [spellingKey(one.name)]),
  ...('description' in one ? typeKeys(one) : []),
];

/**
 * What stands for these enums in the sources where a flag did not find them: it may have given a former name, or
 * Prisma's `Role` for a database's `roles`.
 */
export function counterpartsOf(enums: Found[], sources: Reading[]): Found[] {
  const [given, keys] = [new Set(enums), new Set(enums.flatMap(keysOf))];
  return (enums.length ? sources : []).flatMap(({ declarations, unread }) => {
    const all = [...declarations, ...unread];
    const covered = new Set(all.filter((one) => given.has(one)).flatMap(keysOf));
    return all.filter((one) => keysOf(one).some((key) => keys.has(key) && !covered.has(key)));
  });
}

/** A lock file's enums whose names are otherwise found only in the files that pass the test. */
export function lockedInFiles(sources: Reading[], isMeant: (file: string) => boolean): Declaration[] {
  const declarations: LockedDeclaration[] = sources.flatMap((source) => source.declarations);
  const inFiles = [
    ...declarations.filter((one) => !one.isLocked),
    ...sources.flatMap(({ unread }) => unread),
  ];
  const names = new Set(inFiles.filter(({ place }) => isMeant(place.file)).map(({ name }) => name));
  for (const { name, place } of inFiles) if (!isMeant(place.file)) names.delete(name);
  return declarations.filter(({ isLocked, name }) => isLocked && names.has(name));
}
