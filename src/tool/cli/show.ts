import type { Row } from '../../core/table.js';
import { tableOf } from '../../core/table-of.js';
import { clip } from '../../core/text.js';
import type { LoadedEnum } from '../../schema/description.js';
import { fromDescription } from '../../schema/from-description.js';
import { FORMAT, tagged } from '../../schema/tags.js';
import type { AnyEnum } from '../../types/enum.js';
import { valueText } from '../changes/explain.js';
import { contextOf, findEnums, selectEnums, theOnlyEnum } from '../locations/find.js';
import { writableDescription } from '../model/declaration.js';
import type { LoadOptions } from '../model/options.js';
import { writeDescriptionFile } from '../targets/description-file.js';
import { visibleJSON } from '../targets/target.js';
import { FINE, type Outcome } from './io.js';
import { table } from './table.js';

const MAX_CELL = 2048;
const cell = (text: string): string => clip(text, MAX_CELL);
const valueCell = (value: unknown): string =>
  typeof value === 'bigint' ? String(value) : valueText(value, MAX_CELL);

function rowsTable(enumeration: AnyEnum, shown: Row[]): string {
  const aliases = new Map<Row, string[]>();
  for (const row of tableOf(enumeration, 'show').rows) {
    if (row.first !== row) aliases.set(row.first, [...(aliases.get(row.first) ?? []), row.name]);
  }
  const cells = shown.map((row) => [
    cell(row.name),
    valueCell(row.value),
    cell(row.index < 0 ? (enumeration.$aliases[row.name] as string) : ''),
    cell(row.attributes?.label ?? ''),
    cell(aliases.get(row)?.join(', ') ?? ''),
  ]);
  return table(['NAME', 'VALUE', 'FLAGS', 'LABEL', 'ALIASES'], cells);
}

function overview(enumeration: AnyEnum): string {
  const { name, kind, canonical, rows } = tableOf(enumeration, 'show');
  const combinations = rows.filter((row) => row.first === row && row.index < 0);
  const count = `${canonical.length} member${canonical.length === 1 ? '' : 's'}`;
  return `${cell(name)} (${kind.id}, ${count})\n${rowsTable(enumeration, [...canonical, ...combinations])}`;
}

function explainValue(enumeration: LoadedEnum, text: string, asJSON: boolean): string {
  const found = enumeration.$parse(text);
  // Refuses bits that the boundary ejected, as no member.
  const { name, value, label } = enumeration.$entry(found);
  const parts = enumeration.$split?.(found).map(enumeration.$nameOf);
  if (asJSON)
    return `${visibleJSON({ enum: enumeration.$name, name, value: tagged(value), label, flags: parts }, 2)}\n`;
  const { byName } = tableOf(enumeration, 'show');
  const rows = (parts ?? [name]).map((part) => byName[part] as Row);
  return `${valueCell(value)} is ${cell(`${enumeration.$name}.${name}`)}\n${rows.length ? rowsTable(enumeration, rows) : ''}`;
}

export async function show(
  source: string,
  value: string | undefined,
  options: LoadOptions & { json?: boolean },
): Promise<Outcome> {
  const context = contextOf(source, options);
  const found = selectEnums(await findEnums(source, context), context);
  if (value !== undefined)
    return {
      status: FINE,
      output: explainValue(fromDescription(theOnlyEnum(found, context).description), value, !!options.json),
    };
  return {
    status: FINE,
    output: options.json
      ? writeDescriptionFile({ format: FORMAT, enums: found.map(writableDescription) })
      : found.map(({ description }) => overview(fromDescription(description))).join('\n'),
  };
}
