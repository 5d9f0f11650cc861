import { listFirst } from '../../core/text.js';
import type { Context } from '../model/context.js';
import { EnumSourceError, fail, reasonOf } from '../model/errors.js';
import { emptyReading, type Reading } from '../model/reading.js';
import { columnsOf, headingKey, memberOfRow, wantedHeadings } from './columns.js';
import { checkEntries } from './limits.js';
import { type ListedMember, readListed } from './listed-members.js';
import { isMarkup } from './markup.js';
import { plainInteger, type Scalar } from './tree.js';

interface Line {
  cells: string[];
  number: number;
}

/** Reads the rows that are not empty, up to a count. */
type Reader = (delimiter: string, limit?: number) => Line[];

const DELIMITERS = [',', ';', '\t', '|'];
/** How far down a header may be, below a title and notes. */
const HEADER_WITHIN = 20;

/** Markdown's marks around a pasted table: a fence, and the rule under a header. */
const MARKDOWN = /^(?:(?:```+|~~~+)[\w-]*|\|?(?: *:?--+:? *\|)+(?: *:?--+:?)?)$/;

const isContent = (line: string): boolean => !!line && (line.length > 1000 || !MARKDOWN.test(line));
const filled = ({ cells }: Line): string[] => cells.filter(Boolean);

function scalarOf(text: string, line: number): Scalar {
  return { text, value: text ? (plainInteger(text) ?? text) : undefined, isGuess: true, line };
}

/** Where the header is among the first rows, or -1. Rows above it must look like a title, not like data. */
function headerAmong(lines: Line[], context: Context, isPlainText: boolean): number {
  const wanted = wantedHeadings(context);
  return lines.findIndex((line, at) => {
    const known = new Set(
      filled(line)
        .map(headingKey)
        .filter((key) => Object.values(wanted).includes(key)),
    );
    if (!known.has(wanted.name) && !known.has(wanted.value)) return false;
    if (at === 0 || known.size > 1) return true;
    const above = lines.slice(0, at);
    if (filled(line).length > 1) return above.every((title) => filled(title).length < filled(line).length);
    if (isPlainText || !known.has(wanted.name)) return false;
    const isSetApart = line.number - (above.at(-1) as Line).number > 1;
    if (isSetApart || above.every((title) => /\s/.test(title.cells.join(' ').trim()))) return true;
    return fail(
      context,
      'AMBIGUOUS',
      'this line may be a header or a member. Start the file with the header "name"',
      line.number,
    );
  });
}

function tableMembers([header, ...rows]: Line[], context: Context): ListedMember[] {
  const { cells: headings, number } = header as Line;
  const columns = columnsOf(headings, context, number);
  const isHeaderAgain = (row: Line): boolean =>
    filled(row).length > 1 && headings.every((heading, at) => row.cells[at] === heading);
  const used = Object.values(columns).flatMap((heading) =>
    heading === undefined ? [] : { heading, at: headings.indexOf(heading) },
  );
  return rows
    .filter((row) => !isHeaderAgain(row))
    .map(({ cells, number: line }) => {
      const row = new Map(used.map(({ heading, at }) => [heading, scalarOf(cells[at] ?? '', line)]));
      const member = memberOfRow(row, columns, context);
      return cells.slice(headings.length).some(Boolean) ? { ...member, flaw: 'extra cells' } : member;
    });
}

/** Refuses a table that is plainly too long, in a fraction of the time that parsing as much would take. */
function checkLength(text: string, isPlainText: boolean, context: Context): void {
  const signs = isPlainText ? /\n(?=[^\n])/g : /"|\n(?=[^\s,;|])/g;
  let [rows, isQuoted] = [0, false];
  for (const [sign] of text.matchAll(signs)) {
    if (sign === '"') isQuoted = !isQuoted;
    else if (!isQuoted) checkEntries(++rows - HEADER_WITHIN, context);
  }
}

/** Without a header, a file can only be one name a line. */
function listMembers(read: Reader, delimiters: string[], context: Context): ListedMember[] {
  const tables = delimiters.filter((one) => one !== '|').map((one) => read(one, HEADER_WITHIN));
  const widest = (lines: Line[]): number => Math.max(0, ...lines.map(({ cells }) => cells.length));
  const best = tables.reduce((a, b) => (widest(b) > widest(a) ? b : a));
  return read(delimiters[tables.indexOf(best)] as string).map((line) => {
    const [name, more] = filled(line);
    if (more !== undefined) {
      const problem = `there are several columns (${listFirst(filled(line))}) but none is headed "name". Add a header, or give --name-column`;
      fail(context, 'AMBIGUOUS', problem, line.number);
    }
    return { name: name as string, line: line.number };
  });
}

/** `isPlainText` takes each line of a file without a header as one name, whatever signs it holds. */
export async function enumsOfTable(source: string, context: Context, isPlainText: boolean): Promise<Reading> {
  if (isMarkup(source)) fail(context, 'BAD_CONTENT', 'this is a web page or XML, not a table');
  const { parse } = await import('csv-parse/sync');
  // Excel reads and writes this first line to name the separator.
  const [hint = '', named] = /^"?sep=(.)"?(?=\n)/i.exec(source) ?? [];
  const text = source.slice(hint.length);
  checkLength(text, isPlainText, context);
  const delimiters = named ? [named] : DELIMITERS;

  const read: Reader = (delimiter, limit) => {
    const lines: Line[] = [];
    try {
      parse(text, {
        delimiter,
        to: limit ?? -1,
        relax_column_count: true,
        relax_quotes: true,
        skip_empty_lines: true,
        trim: true,
        on_record(record: string[], { lines: number }) {
          const cells = record.map((cell) => cell.trim());
          const isRow = isContent(filled({ cells, number }).join('|'));
          if (isRow) lines.push({ cells, number });
          checkEntries(lines.length - HEADER_WITHIN, context);
          return limit && isRow ? record : null;
        },
      });
    } catch (error) {
      if (error instanceof EnumSourceError) throw error;
      // A look at the first rows with the wrong separator may fail where the right one would not.
      if (!limit)
        fail(context, 'BAD_CONTENT', `not valid CSV: ${reasonOf(error)}`, (lines.at(-1)?.number ?? 0) + 1);
    }
    return lines;
  };

  const candidates = delimiters.map((delimiter) => {
    const lines = read(delimiter, HEADER_WITHIN);
    const at = headerAmong(lines, context, isPlainText);
    return { delimiter, at, width: lines[at]?.cells.length ?? 0, lines };
  });
  const { delimiter, at, lines } = candidates.reduce((a, b) => (b.width > a.width ? b : a));
  if (!text.trim()) return emptyReading();

  const members = (): ListedMember[] => {
    if (at >= 0) return tableMembers(read(delimiter).slice(at), context);
    const { nameColumn, valueColumn, labelColumn } = context.options;
    if (nameColumn ?? valueColumn ?? labelColumn) columnsOf(lines[0]?.cells ?? [], context, lines[0]?.number);
    if (!isPlainText) return listMembers(read, delimiters, context);
    return text
      .split('\n')
      .flatMap((line, index) => (isContent(line.trim()) ? { name: line.trim(), line: index + 1 } : []));
  };
  return readListed({}, context, members);
}
