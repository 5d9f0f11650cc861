import type { Context } from '../model/context.js';
import type { SourceFormat } from '../model/options.js';
import { emptyReading, type Reading } from '../model/reading.js';
import { enumsOfTable } from './csv.js';
import { parseJSON } from './json.js';
import { enumsOfData } from './shapes.js';
import { parseTOML } from './toml.js';
import type { Tree } from './tree.js';
import { parseYAML } from './yaml.js';

type Reader = (text: string, context: Context) => Promise<Reading>;

/** A format of data. Code is in `languages/`. */
export interface Format {
  extensions: string[];
  contentType?: RegExp;
  read: Reader;
}

/** Blanks the Markdown fence round a text that was pasted with it, which keeps the numbers of its lines. */
function withoutFence(text: string): string {
  const [opening] = /^\s*```+[\w-]* *(?=\n)/.exec(text) ?? [];
  const closing = opening ? text.lastIndexOf('\n```') : -1;
  if (!opening || closing < 0 || /[^`\s]/.test(text.slice(closing))) return text;
  return opening.replace(/[^\n]/g, '') + text.slice(opening.length, closing + 1);
}

const data =
  (parse: (text: string, context: Context) => Promise<Tree>): Reader =>
  async (source, context) => {
    const text = withoutFence(source);
    return text.trim() ? enumsOfData(await parse(text, context), context) : emptyReading();
  };
const table: Reader = (text, context) => enumsOfTable(text, context, false);

export const formats = {
  json: { extensions: ['json', 'jsonc'], contentType: /json/, read: data(parseJSON) },
  yaml: { extensions: ['yaml', 'yml'], contentType: /yaml|oai\.openapi/, read: data(parseYAML) },
  toml: { extensions: ['toml'], contentType: /toml/, read: data(parseTOML) },
  csv: { extensions: ['csv'], contentType: /csv/, read: table },
  tsv: { extensions: ['tsv'], contentType: /tab-separated/, read: table },
  txt: { extensions: ['txt'], read: (text, context) => enumsOfTable(text, context, true) },
} satisfies Partial<Record<SourceFormat, Format>>;

/** The format with this name or extension, in any letter case. */
export function formatCalled(word: string): Format | undefined {
  const wanted = word.replace(/^\./, '').toLowerCase();
  return Object.entries(formats).find(
    ([name, { extensions }]) => name === wanted || extensions.includes(wanted),
  )?.[1];
}
