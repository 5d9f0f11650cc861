// What the keys of a schema mean, and how to tell a schema from other data.

import { isMapping, isScalar, type List, type Mapping, type Tree } from '../tree.js';

/** A schema, or any other object of an OpenAPI document. */
export type Schema = Mapping;

/** Keywords whose keys are names of their own. */
export const DEFINITIONS: ReadonlySet<string> = new Set(['$defs', 'definitions', 'schemas']);
/** Keywords whose keys add to the name of the place. */
export const NAMED_PLACES: ReadonlySet<string> = new Set(
  'properties parameters headers responses requestBodies paths webhooks variables'.split(' '),
);
export const METHODS: ReadonlySet<string> = new Set(
  'get put post delete patch head options trace'.split(' '),
);
export const UNIONS: readonly string[] = ['oneOf', 'anyOf'];
/** Keywords whose schemas describe the same value as the one that holds them. */
export const COMBINING: ReadonlySet<string> = new Set([...UNIONS, 'allOf', 'schema']);

const DECLARES_NOTHING = new Set(
  'enum const default example examples not if links discriminator externalDocs xml'.split(' '),
);

/** Whether a keyword holds data or a condition. */
export const isPassedOver = (key: string): boolean => DECLARES_NOTHING.has(key) || key.startsWith('x-');

const OTHER_KEYWORDS = new Set(
  `type required items prefixItems additionalItems additionalProperties patternProperties propertyNames contains then
  else dependencies dependentRequired dependentSchemas unevaluatedItems unevaluatedProperties contentSchema components
  info servers tags security enumNames enumDescriptions markdownEnumDescriptions`.split(/\s+/),
);

export const isKeyword = (key: string): boolean =>
  key.startsWith('$') ||
  isPassedOver(key) ||
  [DEFINITIONS, NAMED_PLACES, COMBINING, OTHER_KEYWORDS].some((keywords) => keywords.has(key));

export function textAt(schema: Schema, key: string): string | undefined {
  const found = schema.get(key);
  return isScalar(found) ? found.text : undefined;
}

export function listAt(schema: Schema, key: string): List | undefined {
  const found = schema.get(key);
  return Array.isArray(found) ? found : undefined;
}

export const isTrueAt = (schema: Schema, key: string): boolean =>
  textAt(schema, key)?.toLowerCase() === 'true';

export const referenceOf = (schema: Schema): string | undefined =>
  textAt(schema, '$ref') ?? textAt(schema, '$dynamicRef');

export function typesOf(schema: Schema): string[] {
  const type = schema.get('type');
  if (isScalar(type)) return [type.text];
  return Array.isArray(type) ? type.filter(isScalar).map(({ text }) => text) : [];
}

export function saysItIsSchema(root: Schema): boolean {
  return !!(
    textAt(root, 'openapi') ??
    textAt(root, 'swagger') ??
    textAt(root, '$schema')?.includes('json-schema.org')
  );
}

/** Whether this, or something directly in it, has a keyword that data would hardly have. */
export function holdsSchemas(tree: Tree | undefined): boolean {
  const keywords = ['type', 'enum', '$ref', 'oneOf', 'anyOf', 'allOf', 'properties', 'schemas'];
  const holds = (item: Tree): boolean => isMapping(item) && keywords.some((keyword) => item.has(keyword));
  return tree !== undefined && !isScalar(tree) && (holds(tree) || [...tree.values()].some(holds));
}

export function looksLikeSchema(root: Schema): boolean {
  return (
    root.has('$defs') ||
    !!(listAt(root, 'enum') ?? textAt(root, '$ref')) ||
    UNIONS.some((key) => listAt(root, key)?.some(isMapping)) ||
    holdsSchemas(listAt(root, 'allOf')) ||
    ['definitions', 'properties', 'components', 'items'].some(
      (key) => isMapping(root.get(key)) && holdsSchemas(root.get(key)),
    )
  );
}
