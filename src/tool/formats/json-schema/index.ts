// Finds the enums in a JSON Schema or an OpenAPI document, and names each after its place.

import type { Context } from '../../model/context.js';
import { emptyReading, type Reading } from '../../model/reading.js';
import { isMapping } from '../tree.js';
import { AllowedValues } from './allowed.js';
import { declare } from './declare.js';
import { type Schema, saysItIsSchema } from './keywords.js';
import { nameEnums } from './naming.js';
import { type EnumPlace, findPlaces } from './places.js';
import { parserFor, resolveDocument } from './references.js';

/** With `isNamedOnly`, the enums of properties, parameters and responses are left out. */
export async function enumsOfSchema(root: Schema, context: Context, isNamedOnly = false): Promise<Reading> {
  const reading = emptyReading();
  const document = await resolveDocument(root, context, reading, isNamedOnly);
  const schemas = new AllowedValues(document);
  for (const { name, isUnnamed, places, usedAs } of nameEnums(findPlaces(schemas), schemas)) {
    const { view, written, file } = places[0] as EnumPlace;
    const place = { file, line: written[0]?.line };
    const more = {
      usedAs: [...usedAs].filter((other) => other !== name),
      schemaDocument: isNamedOnly ? undefined : document,
    };
    declare(reading, { name, place, isUnnamed, ...more }, view, schemas);
    if (schemas.allowedBy(view).isContradictory)
      reading.warnings.push({ place, text: `the schemas of ${name} have no value in common` });
  }
  return isNamedOnly ? reading : { ...reading, schemaDocument: document };
}

/** The named schemas of a file that says that it is a schema, and nothing for any other. */
export async function enumsOfNamedSchemas(path: string, text: string, context: Context): Promise<Reading> {
  const root = await parserFor(path)(text, context);
  return isMapping(root) && saysItIsSchema(root) ? enumsOfSchema(root, context, true) : emptyReading();
}
