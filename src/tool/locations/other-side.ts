// What `--enum` and `--skip` mean for the side of a comparison that knows an enum by another name, or has no files.

import type { LockedDeclaration } from '../formats/description-file.js';
import type { Declaration } from '../model/declaration.js';
import type { Reading, Unread } from '../model/reading.js';
import { typeKeys } from '../model/type-keys.js';

/** The enums that stand for these ones' types where they are missing: Prisma's `Role` may be `roles` in a database. */
export function ofSameTypes(enums: (Declaration | Unread)[], sources: Reading[]): Declaration[] {
  const given = new Set(enums);
  const types = new Set(enums.flatMap((one) => ('description' in one ? typeKeys(one) : [])));
  return sources.flatMap(({ declarations }) => {
    const covered = new Set(declarations.filter((one) => given.has(one)).flatMap(typeKeys));
    return declarations.filter((one) => typeKeys(one).some((key) => types.has(key) && !covered.has(key)));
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
