// Walks a document for the places that state an enum, and those that only refer to one.

import { pascalCase } from '../../model/names.js';
import { isMapping } from '../tree.js';
import type { AllowedValues } from './allowed.js';
import { describedIn } from './described.js';
import type { OuterSchema } from './document.js';
import { DEFINITIONS, listAt, referenceOf, type Schema, textAt, UNIONS } from './keywords.js';
import type { Part } from './parts.js';
import { Path } from './paths.js';
import { isPlain } from './plain.js';
import { variantsOf } from './variants.js';
import { schemasAt, type View, withInlineOperands } from './views.js';

export interface EnumPlace {
  path: Path;
  view: View;
  /** The schemas that are written at this place. */
  written: Schema[];
  file: string;
}

export interface Places {
  enums: EnumPlace[];
  referring: EnumPlace[];
  /** The places whose names start afresh: named schemas, operations and the root. */
  starts: { path: Path; view: View }[];
}

/** Within one variant of a union: the same place in the whole union, and the key of the tag if it is next. */
interface InVariant {
  whole: View | undefined;
  tag?: string | undefined;
}

const MAY_STATE = ['enum', '$comment', 'oneOf', 'anyOf', 'allOf', '$ref', '$dynamicRef'];

/** Whether the schemas at a place make an enum of their own, and do not just refer to another's. */
function statesEnum(written: Schema[], schemas: AllowedValues): boolean {
  const isConstUnion = (schema: Schema): boolean =>
    UNIONS.some((key) => schemasAt(schema, key).some((branch) => branch.has('const'))) &&
    schemas.allowedBy(schema).isEnum;
  const refersToList = (schema: Schema): boolean => Array.isArray(schemas.document.targets.get(schema));
  if (written.some((one) => one.has('enum') || describedIn(one) || refersToList(one) || isConstUnion(one)))
    return true;
  if (!written.some((schema) => [...UNIONS, 'allOf', 'not', 'const'].some((key) => schema.has(key))))
    return false;
  const sources = new Set<View>();
  for (const schema of written) {
    const target = schemas.targetOf(schema);
    const isUnresolved = referenceOf(schema) !== undefined && !target;
    if (isUnresolved || schema.has('const') || schema.has('not')) sources.add(schema);
    const allowed = target && schemas.allowedBy(target);
    if (target && (allowed?.choices.length || allowed?.problem)) sources.add(schemas.unwrap(target));
  }
  return (
    sources.size > 1 &&
    written.some(
      (schema) => schema.has('allOf') || UNIONS.some((key) => schema.has(key)) || schemas.targetOf(schema),
    )
  );
}

/** A root that only gathers its own definitions, as a generated one does, is no enum besides them. */
function isBundle(root: Schema): boolean {
  const branches = UNIONS.flatMap((key) => listAt(root, key) ?? []);
  const isOwn = branches.every((branch) => isMapping(branch) && referenceOf(branch)?.startsWith('#'));
  return branches.length > 0 && isOwn && !root.has('enum') && [...DEFINITIONS].some((key) => root.has(key));
}

/** The parts that these schemas state, those of one key together. Two definitions of one name are still two. */
function partsByKey(written: Schema[], schemas: AllowedValues): Part<Schema>[][] {
  if (written.length === 1) return schemas.ownPartsOf(written[0] as Schema).map((part) => [part]);
  const groups = new Map<unknown, Part<Schema>[]>();
  for (const part of written.flatMap((schema) => schemas.ownPartsOf(schema))) {
    const key = part.position === 'instead' ? part : part.key;
    groups.get(key)?.push(part) ?? groups.set(key, [part]);
  }
  return [...groups.values()];
}

export const rootName = ({ document: { root } }: AllowedValues): string =>
  pascalCase(textAt(root, 'title') ?? '');

export function findPlaces(schemas: AllowedValues): Places {
  const { root, context, outer, isNamedOnly } = schemas.document;
  const places: Places = { enums: [], referring: [], starts: [] };
  const visited = new Set<Schema>();
  const valuesAt = (view: View): string =>
    JSON.stringify([...new Set(schemas.allowedBy(view).choices.map(({ value }) => value.text))].sort());

  function note(place: EnumPlace, variant: InVariant | undefined): void {
    const { view, written } = place;
    if (!written.some((schema) => MAY_STATE.some((key) => schema.has(key)))) return;
    if (!schemas.allowedBy(view).isEnum || (view === root && isBundle(root))) return;
    if (variant?.whole && valuesAt(variant.whole) === valuesAt(view)) return;
    if (statesEnum(written, schemas)) places.enums.push(place);
    else if (!variant) places.referring.push(place);
  }

  function visitParts({ path, view, written, file }: EnumPlace, variant: InVariant | undefined): void {
    const groups = partsByKey(written, schemas);
    const isAlone = groups.length > 0 && written.length === 1 && !schemas.operandsOf(view).length;
    for (const group of groups) {
      const first = group[0] as Part<Schema>;
      const { key, position } = first;
      if (variant && (key === variant.tag || position === 'instead')) continue;
      if (!position && group.every((part) => isPlain(part.view, schemas))) continue;
      const isRootProperty = view === root && key.startsWith('properties/') && root.has('properties');
      const merged = isAlone || position === 'instead' ? first.view : schemas.partsOf(view).get(key)?.view;
      const whole = variant?.whole && schemas.partsOf(variant.whole).get(key)?.view;
      const own = group.map((part) => part.view);
      visit(
        new Path(first, isRootProperty ? titled : path),
        merged ?? first.view,
        own,
        file,
        variant && { whole },
      );
    }
  }

  function visit(path: Path, view: View, own: Schema[], file: string, variant?: InVariant): void {
    const place = { path, view, written: withInlineOperands(own), file };
    if (outer.length && !variant) for (const schema of place.written) visited.add(schema);
    if (path.step.position && !variant) places.starts.push(place);
    if (!isNamedOnly || path.isNamedSchema) note(place, variant);
    visitParts(place, variant);
    if (variant || isNamedOnly || place.written.length < 3) return;
    const { tag, byLabel } = variantsOf(view, schemas);
    const written = new Set<View>(place.written);
    for (const [label, branch] of byLabel) {
      const inline = [branch, ...(isMapping(branch) ? [] : branch.views)]
        .filter(isMapping)
        .filter((one) => written.has(one));
      const inner = path.inVariant(label);
      visitParts(
        { path: inner, view: branch, written: withInlineOperands(inline), file },
        { whole: view, tag },
      );
    }
  }

  const start = new Path({ key: '', words: [] });
  const titled = new Path({ key: '', words: [rootName(schemas) || context.fallbackName] }, start);
  places.starts.push({ path: titled, view: root });
  visit(start, root, [root], context.label);

  /** A named schema that is only a reference to another file lends its name to what is there. */
  const lent = new Map<View, string>();
  for (const { path, view } of places.starts) {
    const target = isMapping(view) && path.isNamedSchema ? schemas.targetOf(view) : undefined;
    if (target && !((lent.get(target) ?? path.name) < path.name)) lent.set(target, path.name);
  }
  // A schema comes before those within it, which it then names.
  const lineOf = ({ schema }: OuterSchema): number => schema.line ?? 0;
  for (const { schema, name, file } of outer.toSorted((a, b) => lineOf(a) - lineOf(b))) {
    const word = lent.get(schema) ?? name;
    if (!visited.has(schema))
      visit(
        new Path({ key: `schemas/${word}`, words: [word], position: 'instead' }, titled),
        schema,
        [schema],
        file,
      );
  }
  return places;
}
