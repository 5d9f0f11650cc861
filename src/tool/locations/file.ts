// One file, named on its own.

import { extname } from 'node:path';
import { type Format, formatCalled, formats } from '../formats/index.js';
import { languageCalled, languages } from '../languages/index.js';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import type { LoadOptions } from '../model/options.js';
import { MAX_BYTES, readBytes, refuseSize } from './bytes.js';
import { type CodeReading, readCodeFile } from './code-file.js';
import { contextOf } from './context.js';
import { decode, refuseWorkbook } from './decode.js';
import type { Root } from './file-tree.js';
import { type LocalReading, openFiles } from './open-files.js';
import type { Runner } from './run/index.js';

/** What `from` can name. TypeScript's reader answers to two extensions. */
export const FORMAT_NAMES: string[] = [
  ...Object.keys(formats),
  ...languages.flatMap(({ name, extensions }) =>
    name === 'typescript' ? ['ts', 'js'] : formatCalled(extensions[0] as string) ? [] : name,
  ),
];

/** A file on disk may be a pipe, which has no size and can be read only once. */
async function bytesOf({ tree, revision }: Root, path: string, context: Context): Promise<Buffer> {
  if (!revision) return readBytes(path, context);
  if ((tree.statOf(path)?.size ?? 0) > MAX_BYTES) refuseSize(context);
  return tree.bytesOf(path);
}

export async function readDataFile(
  root: Root,
  path: string,
  label: string,
  options: LoadOptions,
): Promise<LocalReading> {
  const files = openFiles(root, MAX_BYTES);
  const context = { ...contextOf(label, options), file: { path, files } };
  const format = formatCalled(options.from ?? extname(path)) as Format;
  const reading = files.complete(
    await format.read(decode(await bytesOf(root, path, context), context), context),
  );
  return { ...reading, filesRead: root.revision ? [] : [path, ...(reading.filesRead ?? [])] };
}

export async function readFile(
  root: Root,
  path: string,
  context: Context,
  runner: Runner,
): Promise<CodeReading> {
  if (/^\.(xls[xmb]?|ods|numbers)$/i.test(extname(path))) refuseWorkbook(context);
  const word = context.options.from ?? extname(path);
  if (formatCalled(word)) return readDataFile(root, path, context.label, context.options);
  const bytes = await bytesOf(root, path, context);
  const language =
    languageCalled(word) ??
    fail(
      context,
      'UNKNOWN_FORMAT',
      `cannot tell the format. Give --from with one of ${FORMAT_NAMES.join(', ')}`,
    );
  return readCodeFile({ root, path, bytes, language }, context, root.revision ? undefined : runner);
}
