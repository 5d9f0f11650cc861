// JSON Schema and OpenAPI in a folder: only documents that say that they are one, and only their named schemas.

import { basename } from 'node:path/posix';
import type { Files } from '../../model/context.js';
import { placeText } from '../../model/declaration.js';
import { pascalCase } from '../../model/names.js';
import { emptyReading, mergeReadings, type Reading, unreadOf } from '../../model/reading.js';
import type { Language } from '../language.js';

/** Package managers' lock files are large, and never schemas. */
const LOCK_FILE =
  /(^|\/)(package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|[^/]*[.-]lock\.(json|ya?ml))$/;

/** A key with a version, or with the address of a draft. The document's root decides; this only spares parsing. */
const SAYS_SO =
  /\b(?:openapi|swagger)["']?\s*:\s*["']?\d+(?:\.\d|["'\s,}]|$)|\$schema["']?\s*:[^,{]{0,40}json-schema\.org/;
/** In a file that cannot be parsed, the key must also stand at the top: first in its line, and hardly indented. */
const SAYS_SO_AT_TOP = new RegExp(`^(?:\\{? {0,4}|\\t)["']?(?:${SAYS_SO.source})`, 'm');
const MAY_HOLD_ENUMS = /enum|const|\$ref/;

async function readFile(path: string, text: string, files: Files): Promise<Reading> {
  const { enumsOfNamedSchemas } = await import('../../formats/json-schema/index.js');
  const label = files.labelOf(path);
  const fallbackName = pascalCase(basename(path).replace(/^\.+|\.\D.*$/g, '')) || 'Unnamed';
  try {
    return await enumsOfNamedSchemas(path, text, { label, fallbackName, options: {}, file: { path, files } });
  } catch (error) {
    const unread = unreadOf(error, { file: label });
    return { ...emptyReading(), unread: SAYS_SO_AT_TOP.test(text) ? [unread] : [] };
  }
}

/** What several documents refer to is given once: as its own file has it, else as the first of them does. */
function withoutRepeats(readings: Map<string, Reading>): Reading {
  const placesIn = (label: string, { declarations }: Reading): string[] =>
    declarations.flatMap(({ place }) => (place.file === label ? placeText(place) : []));
  const ownPlaces = new Set([...readings].flatMap(([label, reading]) => placesIn(label, reading)));
  const { declarations, unread, warnings } = mergeReadings(
    [...readings].map(([label, reading]) => ({
      ...reading,
      declarations: reading.declarations.filter(
        ({ place }) => place.file === label || !ownPlaces.has(placeText(place)),
      ),
    })),
  );
  const distinct = <Item>(items: Item[], keyOf: (item: Item) => string): Item[] => {
    const seen = new Set<string>();
    return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
  };
  return {
    declarations: distinct(declarations, ({ place, name }) => `${placeText(place)} ${name}`),
    unread: distinct(unread, ({ place, name, reason }) => `${placeText(place)} ${name} ${reason}`),
    warnings: distinct(warnings, ({ place, text }) => `${placeText(place)} ${text}`),
  };
}

export const jsonSchema: Language = {
  name: 'json-schema',
  extensions: ['json', 'yaml', 'yml'],
  // Real OpenAPI documents are larger than any file of code, and the readers of data have limits of their own.
  maxBytes: 64 * 2 ** 20,
  async readFiles(paths, files) {
    const readings = new Map<string, Reading>();
    for (const path of paths) {
      const text = LOCK_FILE.test(path) ? undefined : files.textOf(path);
      if (text !== undefined && SAYS_SO.test(text) && MAY_HOLD_ENUMS.test(text))
        readings.set(files.labelOf(path), await readFile(path, text, files));
    }
    return withoutRepeats(readings);
  },
};
