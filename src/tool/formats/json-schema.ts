// Finds the enums in a JSON Schema or an OpenAPI document, and names each after its place.

import { isDeepStrictEqual } from 'node:util';
import { describeEnum } from '../../schema/describe.js';
import type { EnumDescription } from '../../schema/description.js';
import { fromDescription } from '../../schema/from-description.js';
import { FORMAT } from '../../schema/tags.js';
import type { AnyEnum } from '../../types/enum.js';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import { pascalCase } from '../model/names.js';
import { emptyReading, mergeReadings, type Reading } from '../model/reading.js';
import { type ListedMember, readListed } from './listed-members.js';
import { isScalar, lineOf, plainOf, type Scalar, type Tree } from './tree.js';

type Schema = Map<string, Tree>;

/** One allowed value, with the name and attributes that the schema gives it. */
interface Choice {
  value: Tree;
  name?: string | undefined;
  description?: string | undefined;
}

/** Keywords whose keys are names of their own, and those whose keys add to the name of the place. */
const DEFINITIONS = new Set(['$defs', 'definitions', 'schemas']);
const NAMED_PLACES = new Set([
  'properties',
  'parameters',
  'headers',
  'responses',
  'requestBodies',
  'paths',
  'webhooks',
  'variables',
]);
const METHODS = new Set(['get', 'put', 'post', 'delete', 'patch', 'head', 'options', 'trace']);
/** Keywords that hold data or conditions, which declare nothing. */
const PASSED_OVER = /^(enum|const|default|examples?|not|if|x-.*)$/;

const textAt = (schema: Schema, key: string): string | undefined => {
  const found = schema.get(key);
  return isScalar(found) ? found.text : undefined;
};
const listAt = (schema: Schema, key: string): Tree[] | undefined => {
  const found = schema.get(key);
  return Array.isArray(found) ? found : undefined;
};
const isNull = ({ value }: Choice): boolean => isScalar(value) && (value.value ?? null) === null;

export function isSchema(root: Schema): boolean {
  const holdsSchemas = (key: string): boolean => {
    const found = root.get(key);
    const keywords = ['type', 'enum', '$ref', 'oneOf', 'anyOf', 'properties', 'schemas'];
    const holds = (item: Tree): boolean =>
      item instanceof Map && keywords.some((keyword) => item.has(keyword));
    return found !== undefined && !isScalar(found) && [found, ...found.values()].some(holds);
  };
  return (
    !!(
      textAt(root, 'openapi') ??
      textAt(root, 'swagger') ??
      textAt(root, '$schema')?.includes('json-schema.org')
    ) ||
    root.has('$defs') ||
    !!(listAt(root, 'enum') ?? listAt(root, 'oneOf') ?? listAt(root, 'anyOf')) ||
    ['definitions', 'properties', 'components', 'items'].some(
      (key) => root.get(key) instanceof Map && holdsSchemas(key),
    )
  );
}

function listedChoices(schema: Schema, values: Tree[], context: Context): Choice[] {
  const all = values.map((value): Choice => ({ value }));
  const present = all.filter((choice) => !isNull(choice));
  const annotate = (field: 'name' | 'description', keyword: string): void => {
    const texts = listAt(schema, keyword);
    if (!texts) return;
    const targets = [all, present].find(({ length }) => length === texts.length);
    if (!targets || !texts.every(isScalar))
      fail(context, 'BAD_CONTENT', `${keyword} needs one text for each value`, lineOf(texts));
    for (const [at, choice] of targets.entries()) choice[field] = texts[at]?.text;
  };
  annotate('name', 'x-enumNames');
  annotate('name', 'x-enum-varnames');
  annotate('description', 'x-enum-descriptions');
  return present;
}

/** A union counts if it has a `const`, and nothing but `const`, `enum` and null branches. */
function constBranches(schema: Schema): Schema[] | undefined {
  const branches = listAt(schema, 'oneOf') ?? listAt(schema, 'anyOf') ?? [];
  const isClosed = (branch: Tree): branch is Schema =>
    branch instanceof Map &&
    (branch.has('const') || !!listAt(branch, 'enum') || textAt(branch, 'type') === 'null');
  return branches.every(isClosed) && branches.some((branch) => branch.has('const')) ? branches : undefined;
}

function choicesOf(schema: Schema, context: Context): Choice[] {
  const [values, value] = [listAt(schema, 'enum'), schema.get('const')];
  if (values) return listedChoices(schema, values, context);
  if (value === undefined)
    return (constBranches(schema) ?? []).flatMap((branch) => choicesOf(branch, context));
  return [{ value, name: textAt(schema, 'title'), description: textAt(schema, 'description') }].filter(
    (one) => !isNull(one),
  );
}

function membersOf(schema: Schema, context: Context): ListedMember[] {
  const isText = (listAt(schema, 'type') ?? [schema.get('type')]).some(
    (type) => isScalar(type) && type.text === 'string',
  );
  const seen = new Set<unknown>();
  return choicesOf(schema, context).flatMap(({ value, name, description }): ListedMember | [] => {
    if (!isScalar(value))
      fail(context, 'BAD_CONTENT', 'a list or an object among the values has no name', lineOf(value));
    const typed: Scalar = {
      ...value,
      isGuess: false,
      value: isText && value.isGuess ? value.text : value.value,
    };
    if (name === undefined && seen.has(typed.value)) return [];
    seen.add(typed.value);
    return {
      name: name ?? value.text,
      value: typed,
      attributes: description ? { description } : undefined,
      line: value.line,
    };
  });
}

/** The description that a generated schema carries in `$comment`, unless its values were edited since. */
function describedEnum(schema: Schema, context: Context): AnyEnum | undefined {
  const comment = textAt(schema, '$comment');
  if (!comment?.startsWith(`${FORMAT} `)) return undefined;
  const described = fromDescription(JSON.parse(comment.slice(FORMAT.length)) as EnumDescription);
  const expected = described['~standard'].jsonSchema.output({ target: 'draft-07' });
  const visible = choicesOf(schema, context).map(({ value }) => plainOf(value));
  return isDeepStrictEqual(
    visible,
    ((expected.enum ?? []) as unknown[]).filter((value) => value !== null),
  )
    ? described
    : undefined;
}

/** How to read the enum that a schema states, if it states one, and the name that it has of its own. */
function enumAt(
  schema: Schema,
  context: Context,
): { ownName?: string; read(name: string | undefined): Reading } | undefined {
  const [language, line] = ['json-schema', lineOf(schema)];
  const described = describedEnum(schema, context);
  if (described) {
    const read = (name = described.$name): Reading => ({
      ...emptyReading(),
      declarations: [
        {
          name,
          language,
          place: { file: context.label, line },
          description: { ...describeEnum(described), name },
        },
      ],
    });
    return { ownName: described.$name, read };
  }
  const branches = constBranches(schema);
  if (!listAt(schema, 'enum') && !branches) return undefined;
  const hasNames =
    schema.has('x-enum-varnames') ||
    schema.has('x-enumNames') ||
    branches?.some((branch) => branch.has('title'));
  const holdsOnly = hasNames ? undefined : 'values';
  return {
    read: (name) =>
      readListed({ name, line, language, holdsOnly }, context, () => membersOf(schema, context)),
  };
}

export function enumsOfSchema(root: Schema, context: Context): Reading {
  const found: Reading[] = [];
  const places = new Map<string, unknown[]>();

  /** One place may state its enum twice, as for two content types. Different enums are numbered. */
  function add(name: string | undefined, schema: Schema, read: (name: string | undefined) => Reading): void {
    const content = plainOf(schema.get('enum') ?? schema);
    const key = name || context.fallbackName;
    const earlier = places.get(key) ?? [];
    if (earlier.some((other) => isDeepStrictEqual(other, content))) return;
    places.set(key, [...earlier, content]);
    found.push(read(earlier.length ? `${key}${earlier.length + 1}` : name));
  }

  function visit(tree: Tree, outer: string[]): void {
    if (isScalar(tree)) return;
    if (Array.isArray(tree)) {
      for (const item of tree) visit(item, outer);
      return;
    }
    const [operation, parameter] = [
      textAt(tree, 'operationId'),
      tree.has('in') ? textAt(tree, 'name') : undefined,
    ];
    const place = operation
      ? [operation]
      : parameter && parameter !== outer.at(-1)
        ? [...outer, parameter]
        : outer;
    const title = tree === root ? pascalCase(textAt(root, 'title') ?? '') : undefined;
    const here = enumAt(tree, context);
    if (here)
      add(here.ownName ?? title ?? (place.length === 1 ? place[0] : pascalCase(...place)), tree, here.read);

    for (const [key, child] of tree) {
      if (PASSED_OVER.test(key) || (here && (key === 'oneOf' || key === 'anyOf'))) continue;
      const inner = tree === root && key === 'properties' ? [title || context.fallbackName] : place;
      if (child instanceof Map && DEFINITIONS.has(key)) for (const [name, item] of child) visit(item, [name]);
      else if (child instanceof Map && NAMED_PLACES.has(key))
        for (const [name, item] of child) visit(item, [...inner, name]);
      else visit(child, METHODS.has(key) ? [key, ...place] : place);
    }
  }

  visit(root, []);
  return mergeReadings(found);
}
