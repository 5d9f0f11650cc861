// `{ RED: { value: 1, label: Red } }` is one enum of rows, and `{ Widget: { BUTTON: 1, LABEL: 2 } }` a map of enums.

import type { Context } from '../model/context.js';
import { headingKey, wantedHeadings } from './columns.js';
import { isMapping, isScalar, type Mapping, type Scalar, type Tree } from './tree.js';

function cellAt(row: Mapping, heading: string): Scalar | undefined {
  for (const [key, cell] of row) if (headingKey(key) === heading && isScalar(cell)) return cell;
  return undefined;
}

const isNumber = (cell: Scalar | undefined): boolean => ['number', 'bigint'].includes(typeof cell?.value);

/** Whether maps that each have a key like `value` or `label` have it as a member, and not as a heading. */
function areEnums(maps: Mapping[], context: Context): boolean {
  const { nameColumn, valueColumn, labelColumn } = context.options;
  if (nameColumn ?? valueColumn ?? labelColumn) return false;
  if (maps.every((map) => isNumber(cellAt(map, 'label')) && !cellAt(map, 'value'))) return true;
  const shapeOf = (map: Mapping): string => JSON.stringify([...map.keys()].sort());
  const first = shapeOf(maps[0] as Mapping);
  if (maps.length > 1 && maps.every((map) => shapeOf(map) === first)) return false;

  const headings = new Set<string>(Object.values(wantedHeadings(context)));
  return maps.every((map) => {
    if (![...map.values()].every(isScalar)) return false;
    const cells = [...(map as Map<string, Scalar>)];
    const likeHeadings = cells.filter(([key]) => headings.has(headingKey(key)));
    const hasOtherKeys = likeHeadings.length < cells.length;
    const isUniform = new Set(cells.map(([, cell]) => isNumber(cell))).size === 1;
    return (
      likeHeadings.some(([key, cell]) => headingKey(key) !== 'value' && isNumber(cell) && isUniform) ||
      likeHeadings.every(
        ([key, cell]) => cell.value === undefined || headingKey(cell.text) === headingKey(key),
      ) ||
      (hasOtherKeys &&
        isUniform &&
        (maps.length === 1 || likeHeadings.every(([key]) => key !== key.toLowerCase())))
    );
  });
}

/** The rows of a map from name to row, each with its name as a cell. */
export function keyedRows(map: Mapping, context: Context): Mapping[] | undefined {
  const { name, value, label } = wantedHeadings(context);
  const rows = [...map.values()];
  const isRow = (row: Tree): row is Mapping => isMapping(row) && !!(cellAt(row, value) ?? cellAt(row, label));
  if (!rows.every(isRow) || areEnums(rows, context)) return undefined;
  return [...(map as Map<string, Mapping>)].map(([key, row]) => {
    const others = [...row].filter(([heading]) => headingKey(heading) !== name);
    return Object.assign(new Map([...others, [name, { text: key, value: key }]]), { line: row.line });
  });
}
