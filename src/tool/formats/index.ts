import { enumsOfModule } from '../locations/run/module.js';
import { enumsOfPythonFile } from '../locations/run/python.js';
import type { Context, Found, SourceFormat } from '../model/source.js';
import { enumsOfTable } from './csv.js';
import { parseJSON } from './json.js';
import { enumsOfData } from './shapes.js';
import { parseTOML } from './toml.js';
import type { Tree } from './tree.js';
import { parseYAML } from './yaml.js';

type Reader = (input: string, context: Context) => Promise<Found[]>;

/** A format is data, read from its text, or code, run from its path. */
export interface Format {
  extensions: string[];
  contentType?: RegExp;
  read?: Reader;
  run?: Reader;
}

const data =
  (parse: (text: string, context: Context) => Promise<Tree>): Reader =>
  async (text, context) =>
    text.trim() ? enumsOfData(await parse(text, context), context) : [];
const table: Reader = (text, context) => enumsOfTable(text, context, false);

export const formats: Record<SourceFormat, Format> = {
  json: { extensions: ['json', 'jsonc'], contentType: /json/, read: data(parseJSON) },
  yaml: { extensions: ['yaml', 'yml'], contentType: /yaml|oai\.openapi/, read: data(parseYAML) },
  toml: { extensions: ['toml'], contentType: /toml/, read: data(parseTOML) },
  csv: { extensions: ['csv'], contentType: /csv/, read: table },
  tsv: { extensions: ['tsv'], contentType: /tab-separated/, read: table },
  txt: { extensions: ['txt'], read: (text, context) => enumsOfTable(text, context, true) },
  ts: { extensions: ['ts', 'mts', 'cts'], run: enumsOfModule },
  js: { extensions: ['js', 'mjs', 'cjs'], run: enumsOfModule },
  python: { extensions: ['py'], run: enumsOfPythonFile },
};

/** The format with this name or extension, in any letter case. */
export function formatCalled(word: string): Format | undefined {
  const wanted = word.replace(/^\./, '').toLowerCase();
  return Object.entries(formats).find(
    ([name, { extensions }]) => name === wanted || extensions.includes(wanted),
  )?.[1];
}
