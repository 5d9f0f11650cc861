// Finds the enums in a tree of data.

import { show } from '../../core/text.js';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import { listFirstAndMore, pascalCase } from '../model/names.js';
import { emptyReading, mergeReadings, type Reading } from '../model/reading.js';
import { columnsOf, headingKey, memberOfRow } from './columns.js';
import { enumsOfDescription, isDescription } from './description-file.js';
import { enumsOfSchema } from './json-schema/index.js';
import { holdsSchemas, isKeyword, looksLikeSchema, saysItIsSchema, textAt } from './json-schema/keywords.js';
import { keyedRows } from './keyed-rows.js';
import { type ListedMember, readListed } from './listed-members.js';
import { isMapping, isScalar, lineOf, type Mapping, type Scalar, type Tree } from './tree.js';

const written = (scalar: Scalar): Scalar | undefined => (scalar.value === undefined ? undefined : scalar);

function memberOfPair(name: string, value: Scalar, line: number | undefined): ListedMember {
  return { name, value: written(value), line, flaw: written(value) ? undefined : 'no value' };
}

/** Rows may spell a key in different letter cases, so each is read under its plain spelling. */
function rowReader(rows: Mapping[], context: Context): (row: Mapping) => ListedMember {
  const plain = (row: Mapping): Mapping => {
    const keyed = new Map([...row].map(([key, cell]) => [headingKey(key), cell]));
    if (keyed.size < row.size) columnsOf([...row.keys()], context, lineOf(row));
    return keyed;
  };
  const keys = new Set<string>();
  for (const row of rows) for (const key of row.keys()) keys.add(key);
  const headings = new Set([...keys].map(headingKey));
  const columns = rows.length ? columnsOf([...headings], context, lineOf(rows)) : {};
  return (row) => memberOfRow(plain(row), columns, context);
}

function membersOfList(list: Tree[], context: Context): ListedMember[] {
  const readRow = rowReader(list.filter(isMapping), context);
  const areNumbers = list.every(
    (item) => isScalar(item) && ['number', 'bigint'].includes(typeof item.value) && /^[^.]*$/.test(item.text),
  );
  return list.flatMap((item): ListedMember | [] => {
    if (isMapping(item)) return readRow(item);
    if (isScalar(item)) {
      if (item.value === null && !item.isGuess) fail(context, 'BAD_CONTENT', 'null is not a name', item.line);
      return written(item) ? { name: item.text, value: areNumbers ? item : undefined, line: item.line } : [];
    }
    const [name, value] = item;
    return item.length === 2 && isScalar(name) && isScalar(value)
      ? memberOfPair(name.text, value, name.line)
      : fail(context, 'BAD_CONTENT', 'a list holds names, [name, value] pairs or rows', lineOf(item));
  });
}

const warning = (context: Context, line: number | undefined, text: string): Reading => ({
  ...emptyReading(),
  warnings: [{ place: { file: context.label, line }, text }],
});

/** One such key at the top is a setting, as `version` is. More, or further down, they may be members. */
function warnOfSingleValues(map: Mapping, isTop: boolean, context: Context): Reading[] {
  const singles = [...map].filter(([, item]) => isScalar(item));
  if (singles.length <= (isTop ? 1 : 0)) return [];
  const keys = listFirstAndMore(singles.map(([key]) => key));
  return [
    warning(context, singles[0]?.[1].line, `single values beside lists or maps are in no enum: ${keys}`),
  ];
}

/** A map with a `$ref` is a schema wherever it stands. It goes into `referring` under its name. */
function enumsIn(tree: Tree, path: string[], context: Context, referring: Mapping): Reading[] {
  if (isScalar(tree)) return [];
  const name = path.length > 1 ? pascalCase(...path) : path[0];
  const read = (list: () => ListedMember[]): Reading[] => [
    readListed({ name, line: lineOf(tree) }, context, list),
  ];
  if (Array.isArray(tree)) return read(() => membersOfList(tree, context));
  if (name && textAt(tree, '$ref') !== undefined) {
    referring.set(name, tree);
    return [];
  }
  // `$schema` tells an editor how to check a settings file.
  const map =
    path.length || !tree.has('$schema') ? tree : new Map([...tree].filter(([key]) => key !== '$schema'));
  if (!map.size) return [];
  if ([...map.values()].every(isScalar))
    return read(() =>
      [...(map as Map<string, Scalar>)].map(([key, value]) => memberOfPair(key, value, value.line)),
    );
  const rows = keyedRows(map, context);
  if (rows) return read(() => membersOfList(rows, context));
  const inner = [...map].flatMap(([key, item]) => enumsIn(item, [...path, key], context, referring));
  return [...warnOfSingleValues(map, !path.length, context), ...inner];
}

async function enumsOfPlainData(root: Tree, context: Context): Promise<Reading> {
  const referring: Mapping = new Map();
  const readings = enumsIn(root, [], context, referring);
  if (referring.size) readings.push(await enumsOfSchema(new Map([['$defs', referring]]), context));
  return mergeReadings(readings);
}

export async function enumsOfData(root: Tree, context: Context): Promise<Reading> {
  if (!isMapping(root)) return enumsOfPlainData(root, context);
  if (isDescription(root)) return enumsOfDescription(root, context);
  if (!saysItIsSchema(root) && !looksLikeSchema(root)) return enumsOfPlainData(root, context);
  const schema = await enumsOfSchema(root, context);
  if (root.has('openapi') || root.has('swagger')) return schema;
  // Data may happen to have a key such as `enum`, and its other keys must not be lost by that.
  const others = [...root].filter(([key, item]) => !isScalar(item) && !isKeyword(key) && !holdsSchemas(item));
  const isUnread = ([, item]: [string, Tree]): boolean => Array.isArray(item);
  const warn = ([key, { line }]: [string, Tree]): Reading =>
    warning(context, line, `${show(key)} is no keyword of JSON Schema, so its list was not read`);
  const beside = saysItIsSchema(root)
    ? others.filter(isUnread).map(warn)
    : [await enumsOfPlainData(new Map(others), context)];
  return { ...schema, ...mergeReadings([...beside, schema]) };
}
