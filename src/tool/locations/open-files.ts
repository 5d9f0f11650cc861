// Hands a tree's files to a reader, and names each one that could not be handed over.

import type { Files } from '../model/context.js';
import { reasonOf } from '../model/errors.js';
import { emptyReading, mergeReadings, type Reading, type Unread } from '../model/reading.js';
import { codeTextOf, REPLACEMENT } from './code-text.js';
import { labelIn, type Root } from './file-tree.js';

/** A reading, with the paths of the local files that it came from. */
export interface LocalReading extends Reading {
  filesRead?: string[] | undefined;
}

export interface OpenFiles extends Files {
  /** What the reader made of the files, with what went wrong in opening them. */
  complete<T extends Reading>(reading: T): T & LocalReading;
}

/** `listed` are known to be plain files. Any other path may be a pipe, which must not be opened. */
export function openFiles(
  root: Root,
  maxBytes: number,
  listed?: Set<string>,
  onOpen?: () => void,
): OpenFiles {
  const problems = emptyReading();
  const [opened, refused, garbled] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const labelOf = (path: string): string => labelIn(root, path);

  function refuse(path: string, problem: Omit<Unread, 'place'> | string): undefined {
    const place = { file: labelOf(path) };
    refused.add(path);
    if (typeof problem === 'string') problems.warnings.push({ place, text: problem });
    else problems.unread.push({ place, ...problem });
  }

  function bytesOf(path: string): Buffer | undefined {
    const borrowed = listed?.has(path) ? root.tree.borrowBytesOf?.(path) : undefined;
    if (borrowed && borrowed.length <= maxBytes) return borrowed;
    const stats = root.tree.statOf(path);
    if (stats?.kind !== 'file') return undefined;
    if (stats.size > maxBytes)
      return refuse(path, { code: 'TOO_LARGE', reason: `it is over ${maxBytes / 2 ** 20} MB` });
    try {
      return root.tree.bytesOf(path);
    } catch (error) {
      return refuse(path, { code: 'UNREADABLE', reason: reasonOf(error).split(',')[0] as string });
    }
  }

  function textOf(path: string): string | undefined {
    const bytes = refused.has(path) ? undefined : bytesOf(path);
    if (!bytes) return undefined;
    if (!opened.has(path)) onOpen?.();
    opened.add(path);
    const decoded = codeTextOf(bytes);
    if (decoded?.isGarbled) garbled.add(labelOf(path));
    return decoded ? decoded.text : refuse(path, 'it is a binary file, and was not read');
  }

  function complete<T extends Reading>(reading: T): T & LocalReading {
    const reason =
      'its file is not in UTF-8, and a member has text that could not be decoded. Save it as UTF-8';
    const declarations = reading.declarations.filter(({ name, localName, isPrivate, place, description }) => {
      const isLost = garbled.has(place.file) && JSON.stringify(description).includes(REPLACEMENT);
      if (isLost) problems.unread.push({ name, localName, isPrivate, place, reason });
      return !isLost;
    });
    for (const file of garbled)
      problems.warnings.push({
        place: { file },
        text: 'it is not in UTF-8, so only its ASCII text was read',
      });
    const filesRead = root.revision ? [] : [...opened];
    return { ...reading, ...mergeReadings([{ ...reading, declarations }, problems]), filesRead };
  }

  return { textOf, labelOf, complete };
}
