// From the name of a source to all that is in it.

import { dirname, posix } from 'node:path';
import picomatch from 'picomatch';
import { show } from '../../core/text.js';
import { formatCalled } from '../formats/index.js';
import { languageCalled } from '../languages/index.js';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import { asKind, KINDS } from '../model/kinds.js';
import type { ReadOptions } from '../model/options.js';
import { addEnum } from '../model/reading.js';
import { collect } from './bytes.js';
import { type CodeReading, readCodeFile } from './code-file.js';
import { contextOf, STANDARD_INPUT } from './context.js';
import { decode } from './decode.js';
import { disk } from './disk.js';
import { FORMAT_NAMES, readFile } from './file.js';
import { absolutePath, type FileTree, labelIn, withSlashes } from './file-tree.js';
import { readFolder, readGlob } from './folder.js';
import { revisionAround } from './git.js';
import { enumsAtURL } from './http.js';
import { enumsInDatabase } from './postgres.js';
import type { Runner } from './run/index.js';
import { enumsOfPythonModule } from './run/python.js';

export interface SourceReading extends CodeReading {
  /** The source as messages name it. */
  label: string;
  /** For a folder or a glob: what the labels of its files begin with. */
  folder?: string | undefined;
}

type Found = Omit<SourceReading, 'label'>;

export const isDatabase = (source: string): boolean => /^postgres(ql)?:\/\//i.test(source);

/** A file, a folder or a glob. `typed` is as the user wrote it, and relative to `base`. */
async function readPath(
  at: { tree: FileTree; revision?: string; base: string },
  typed: string,
  context: Context,
  runner: Runner,
): Promise<Found> {
  const { tree, revision, base } = at;
  const rootAt = (label: string) => ({
    tree,
    revision,
    label,
    path: absolutePath(posix.resolve(base, withSlashes(label))),
  });
  const { path } = rootAt(typed);
  const kind = tree.statOf(path)?.kind;
  const pattern = kind ? undefined : picomatch.scan(withSlashes(typed));
  if (kind !== 'folder' && !pattern?.isGlob) {
    if (revision && kind !== 'file') fail(context, 'UNREADABLE', 'the revision has no such file or folder');
    return readFile(rootAt(dirname(typed)), path, context, runner);
  }
  const root = rootAt(pattern ? pattern.prefix + pattern.base || '.' : typed);
  if (tree.statOf(root.path)?.kind !== 'folder') fail(context, 'UNREADABLE', 'no such file or folder');
  const reading = await (pattern
    ? readGlob(root, pattern.glob, context.options)
    : readFolder(root, { output: context.options.output }));
  return { ...reading, folder: labelIn(root, `${root.path}/_`).slice(0, -1) };
}

function readRevision(source: string, context: Context, runner: Runner): Promise<Found> {
  // A revision such as `main@{2024-01-01 12:00}` has a colon of its own.
  const [, revision = '', typed] = /^git:((?:[^:{]|\{[^}]*\})*):?(.*)$/s.exec(source) ?? [];
  const path = absolutePath(picomatch.scan(typed || '.').base || '.');
  const tree = revisionAround(path, revision, context.label);
  // Git itself counts from the top of the repository, so a path that is nowhere else is looked for there.
  const base = tree.statOf(path) || disk.statOf(path) ? absolutePath('.') : tree.top;
  return readPath({ tree, revision, base }, typed || '.', context, runner);
}

async function readStandardInput(context: Context): Promise<Found> {
  const { from = fail(context, 'UNKNOWN_FORMAT', 'give --from with a format, such as --from json') } =
    context.options;
  const bytes = await collect(process.stdin, context);
  const [format, language] = [formatCalled(from), languageCalled(from)];
  if (format || !language)
    return (format as NonNullable<typeof format>).read(decode(bytes, context), context);
  const root = { tree: disk, path: absolutePath('.'), label: '.' };
  return readCodeFile(
    { root, path: absolutePath(`${context.label}.${language.extensions[0]}`), bytes, language },
    context,
    undefined,
  );
}

function readURL(source: string, context: Context): Promise<Found> {
  if (isDatabase(source)) return enumsInDatabase(source, context);
  if (!/^https?:\/\//i.test(source))
    fail(context, 'UNKNOWN_FORMAT', 'a URL must start with http://, https:// or postgres://');
  return enumsAtURL(source, context);
}

function readAnywhere(source: string, context: Context, runner: Runner): Promise<Found> {
  // As a path it would be the working folder, but it is more likely a shell variable that was not set.
  if (!source) fail({ label: '""' }, 'UNREADABLE', 'the name of the source is empty');
  if (source === STANDARD_INPUT) return readStandardInput(context);
  if (source.includes('://')) return readURL(source, context);
  if (source.startsWith('git:')) return readRevision(source, context, runner);
  if (!source.startsWith('python:'))
    return readPath({ tree: disk, base: absolutePath('.') }, source, context, runner);
  if (context.options.run === false)
    fail(
      context,
      'UNREADABLE',
      'importing a module runs it, which --no-run forbids. Give its file or folder',
    );
  return enumsOfPythonModule(source.slice('python:'.length), context);
}

function checkOptions(context: Context): void {
  const { kind, from } = context.options;
  if (kind !== undefined && !KINDS.includes(kind))
    fail(context, 'UNKNOWN_FORMAT', `${show(kind)} is not one of the kinds ${KINDS.join(', ')}`);
  if (from && !formatCalled(from) && !languageCalled(from))
    fail(context, 'UNKNOWN_FORMAT', `${show(from)} is not one of the formats ${FORMAT_NAMES.join(', ')}`);
}

/** Every enum in a source, as the kind that the options ask for. */
export async function readSource(
  source: string,
  options: ReadOptions,
  runner: Runner,
): Promise<SourceReading> {
  const context = contextOf(source, options);
  checkOptions(context);
  const found = { ...(await readAnywhere(source, context, runner)), label: context.label };
  const { kind } = options;
  if (!kind) return found;
  const converted = { ...found, declarations: [] };
  for (const one of found.declarations)
    addEnum(converted, one, () => ({ description: asKind(one.description, kind) }));
  return converted;
}
