// Finds the enums in a tree of data.

import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import { pascalCase } from '../model/names.js';
import { mergeReadings, type Reading } from '../model/reading.js';
import { columnsOf, headingKey, memberOfRow, wantedHeadings } from './columns.js';
import { enumsOfDescription, isDescription } from './description-file.js';
import { enumsOfSchema, isSchema } from './json-schema.js';
import { type ListedMember, readListed } from './listed-members.js';
import { isScalar, lineOf, type Scalar, type Tree } from './tree.js';

type Row = Map<string, Tree>;

const isRow = (tree: Tree): tree is Row => tree instanceof Map;
const written = (scalar: Scalar): Scalar | undefined => (scalar.value === undefined ? undefined : scalar);

/** Rows may spell a key in different letter cases, so each is read under its plain spelling. */
function rowReader(rows: Row[], context: Context): (row: Row) => ListedMember {
  const plain = (row: Row): Row => {
    const keyed = new Map([...row].map(([key, cell]) => [headingKey(key), cell]));
    if (keyed.size < row.size) columnsOf([...row.keys()], context, lineOf(row));
    return keyed;
  };
  const headings = new Set(rows.flatMap((row) => [...row.keys()].map(headingKey)));
  const columns = rows.length ? columnsOf([...headings], context, lineOf(rows)) : {};
  return (row) => memberOfRow(plain(row), columns, context);
}

function membersOfList(list: Tree[], context: Context): ListedMember[] {
  const readRow = rowReader(list.filter(isRow), context);
  const areNumbers = list.every(
    (item) => isScalar(item) && ['number', 'bigint'].includes(typeof item.value) && /^[^.]*$/.test(item.text),
  );
  return list.flatMap((item): ListedMember | [] => {
    if (isRow(item)) return readRow(item);
    if (isScalar(item)) {
      if (item.value === null && !item.isGuess) fail(context, 'BAD_CONTENT', 'null is not a name', item.line);
      return written(item) ? { name: item.text, value: areNumbers ? item : undefined, line: item.line } : [];
    }
    const [name, value] = item;
    return item.length === 2 && isScalar(name) && isScalar(value)
      ? { name: name.text, value: written(value), line: name.line }
      : fail(context, 'BAD_CONTENT', 'a list holds names, [name, value] pairs or rows', lineOf(item));
  });
}

/** A map such as `{ RED: { value: 1, label: 'Red' } }`: one enum, not several. */
function keyedRows(map: Row, context: Context): Row[] | undefined {
  const { name, value, label } = wantedHeadings(context);
  const rows: Row[] = [];
  for (const [key, row] of map) {
    if (
      !isRow(row) ||
      ![...row].some(([heading, cell]) => [value, label].includes(headingKey(heading)) && isScalar(cell))
    )
      return undefined;
    const others = [...row].filter(([heading]) => headingKey(heading) !== name);
    rows.push(new Map([...others, [name, { text: key, value: key }]]));
  }
  return rows;
}

function enumsIn(tree: Tree, path: string[], context: Context): Reading[] {
  const name = path.length > 1 ? pascalCase(...path) : path[0];
  const read = (list: () => ListedMember[]): Reading[] => [
    readListed({ name, line: lineOf(tree) }, context, list),
  ];
  if (isScalar(tree)) return [];
  if (Array.isArray(tree)) return read(() => membersOfList(tree, context));
  // `$schema` tells an editor how to check a settings file.
  const map = new Map([...tree].filter(([key]) => path.length || key !== '$schema'));
  if (!map.size) return [];
  if ([...map.values()].every(isScalar)) {
    const pairs = [...(map as Map<string, Scalar>)];
    return read(() => pairs.map(([key, value]) => ({ name: key, value: written(value), line: value.line })));
  }
  const rows = keyedRows(map, context);
  if (rows) return read(() => membersOfList(rows, context));
  return [...map].flatMap(([key, item]) => enumsIn(item, [...path, key], context));
}

export function enumsOfData(root: Tree, context: Context): Reading {
  if (isRow(root) && isDescription(root)) return enumsOfDescription(root, context);
  return isRow(root) && isSchema(root)
    ? enumsOfSchema(root, context)
    : mergeReadings(enumsIn(root, [], context));
}
