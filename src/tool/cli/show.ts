import type { Row } from '../../core/table.js';
import { tableOf } from '../../core/table-of.js';
import { clip } from '../../core/text.js';
import type { EnumDescription, LoadedEnum, MemberDescription } from '../../schema/description.js';
import { fromDescription } from '../../schema/from-description.js';
import { FORMAT, tagged } from '../../schema/tags.js';
import type { AnyEnum } from '../../types/enum.js';
import { valueText } from '../changes/explain.js';
import {
  type Copies,
  groupCopies,
  requireAllRead,
  requireAnEnum,
  theOnlyEnum,
  unreadText,
  warningsOf,
  waySkipping,
} from '../locations/demands.js';
import { type Selection, selectEnums } from '../locations/select.js';
import { placeText, writableDescription } from '../model/declaration.js';
import { groupBy } from '../model/group-by.js';
import type { ReadOptions } from '../model/options.js';
import { writeDescriptionFile } from '../targets/description-file.js';
import { visibleJSON } from '../targets/target.js';
import { readAll } from './inputs.js';
import { FINE, type Outcome } from './io.js';
import { table } from './table.js';

const HEADINGS = ['NAME', 'VALUE', 'FLAGS', 'LABEL', 'ALIASES'];
const MAX_CELL = 2048;
const cell = (text: string): string => clip(text, MAX_CELL);
const valueCell = (value: unknown): string =>
  typeof value === 'bigint' ? String(value) : valueText(value, MAX_CELL);

/** The cells of the members that are no aliases: canonical ones in their order, then combinations of flags. */
function cellsByName(enumeration: AnyEnum): Map<string, string[]> {
  const { canonical, rows } = tableOf(enumeration, 'show');
  const aliases = groupBy(
    rows.filter((row) => row.first !== row),
    ({ first }) => first,
  );
  const combinations = rows.filter((row) => row.first === row && row.index < 0);
  const cellsOf = (row: Row): string[] => [
    cell(row.name),
    valueCell(row.value),
    cell(row.index < 0 ? (enumeration.$aliases[row.name] as string) : ''),
    cell(String(row.attributes?.label ?? '')),
    cell(
      aliases
        .get(row)
        ?.map(({ name }) => name)
        .join(', ') ?? '',
    ),
  ];
  return new Map([...canonical, ...combinations].map((row) => [row.name, cellsOf(row)]));
}

/** The rows of an enum's table, and how many are members. Most descriptions say that without being defined. */
function rowsOf(description: EnumDescription): { rows: string[][]; size: number } {
  const { kind, order, members } = description;
  const isPlain = ({ value }: MemberDescription): boolean =>
    typeof value === 'string' || typeof value === 'number';
  if ((kind === 'str' || kind === 'int') && order !== 'value' && members.every(isPlain)) {
    const rows = members.map(({ name, value, attributes }) => [
      cell(name),
      valueCell(value),
      '',
      cell(String(attributes?.label ?? '')),
    ]);
    return { rows, size: rows.length };
  }
  const enumeration = fromDescription(description);
  return { rows: [...cellsByName(enumeration).values()], size: enumeration.$size };
}

function overview(copies: Copies, withPlaces: boolean): string {
  const { name, description } = copies[0];
  const { rows, size } = rowsOf(description);
  const places = withPlaces ? copies.map(({ place }) => `  ${placeText(place)}\n`).join('') : '';
  return `${cell(name)} (${description.kind}, ${size} member${size === 1 ? '' : 's'})\n${places}${table(HEADINGS, rows)}`;
}

function explainValue(enumeration: LoadedEnum, text: string, asJSON: boolean): string {
  const found = enumeration.$parse(text);
  // Refuses bits that the boundary ejected, as no member.
  const { name, value, label } = enumeration.$entry(found);
  const parts = enumeration.$split?.(found).map(enumeration.$nameOf);
  if (asJSON)
    return `${visibleJSON({ enum: enumeration.$name, name, value: tagged(value), label, flags: parts }, 2)}\n`;
  const cells = cellsByName(enumeration);
  const rows = (parts ?? [name]).map((part) => cells.get(part) as string[]);
  return `${valueCell(value)} is ${cell(`${enumeration.$name}.${name}`)}\n${rows.length ? table(HEADINGS, rows) : ''}`;
}

/** A description file and, for a folder, each enum's places in the same order. */
function asJSON(all: Copies[], withPlaces: boolean): string {
  const text = writeDescriptionFile({
    format: FORMAT,
    enums: all.map(([best]) => writableDescription(best)),
  });
  if (!withPlaces) return text;
  const places = all.flatMap((copies) =>
    copies.map(({ name, place, language }) => visibleJSON({ enum: name, ...place, language })),
  );
  return text.replace(/\n}\n$/, () => `,\n  "places": [\n    ${places.join(',\n    ')}\n  ]\n}\n`);
}

export async function show(
  source: string,
  value: string | undefined,
  options: ReadOptions & { json?: boolean },
): Promise<Outcome> {
  const { json = false, warn = () => {} } = options;
  const [selection] = selectEnums(await readAll([source], options), options) as [Selection];
  for (const line of warningsOf(selection)) warn(line);
  // What can be read is shown, and the rest is named. One value needs to be sure of its enum, though.
  if (value !== undefined || !selection.declarations.length) requireAllRead([selection], warn);
  for (const one of selection.unread) warn(`${unreadText(one)} ${waySkipping(one)}`);
  requireAnEnum(selection);
  if (value !== undefined)
    return {
      status: FINE,
      output: explainValue(fromDescription(theOnlyEnum(selection).description), value, json),
    };
  const [all, withPlaces] = [groupCopies(selection.declarations), selection.folder !== undefined];
  return {
    status: FINE,
    output: json ? asJSON(all, withPlaces) : all.map((one) => overview(one, withPlaces)).join('\n'),
  };
}
