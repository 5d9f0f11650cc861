import { writeDescriptionFile } from './description-file.js';
import { writeJSONSchema } from './json-schema.js';
import { writePython } from './python.js';
import { writeSQL } from './sql.js';
import type { Writer } from './target.js';
import { writeTypeScript } from './typescript.js';
import { writeTypeScriptConst } from './typescript-const.js';

/** The first whose pattern fits the output file is its default. */
export const targets = {
  ts: { file: /\.[mc]?ts$/i, write: writeTypeScript },
  'ts-const': { file: undefined, write: writeTypeScriptConst },
  python: { file: /\.py$/i, write: writePython },
  'json-schema': { file: /\.schema\.json$/i, write: writeJSONSchema },
  json: { file: /\.json$/i, write: writeDescriptionFile },
  sql: { file: /\.sql$/i, write: writeSQL },
} satisfies Record<string, { file: RegExp | undefined; write: Writer }>;

export type TargetName = keyof typeof targets;

export function targetFor(path = ''): TargetName {
  return (Object.keys(targets) as TargetName[]).find((name) => targets[name].file?.test(path)) ?? 'ts';
}
