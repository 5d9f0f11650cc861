// One file of code is parsed first, and run only if its text leaves something open.

import type { Language, ModuleReading } from '../languages/language.js';
import type { Context } from '../model/context.js';
import type { Declaration } from '../model/declaration.js';
import { fail, isLocated, type LocatedError } from '../model/errors.js';
import { haveSameMembers } from '../model/same-members.js';
import { MAX_BYTES } from './bytes.js';
import type { FileTree, Root } from './file-tree.js';
import { type LocalReading, openFiles } from './open-files.js';
import type { Runner, RunReading } from './run/index.js';

export interface CodeReading extends RunReading {
  /** Its unexported enums and its lists are read only on request. */
  isOneModule?: boolean | undefined;
  /** Running it might have given more enums. */
  mayHaveMore?: boolean | undefined;
  /** The enums that its text does not show, and that running it gave. */
  madeByRunning?: string[] | undefined;
}

export interface CodeFile {
  root: Root;
  path: string;
  /** Read already, since a pipe gives them only once. */
  bytes: Buffer;
  language: Language;
}

async function parse({ root, path, bytes, language }: CodeFile): Promise<ModuleReading & LocalReading> {
  const tree: FileTree = {
    ...root.tree,
    statOf: (one) => (one === path ? { kind: 'file', size: bytes.length } : root.tree.statOf(one)),
    bytesOf: (one) => (one === path ? bytes : root.tree.bytesOf(one)),
  };
  const files = openFiles({ ...root, tree }, MAX_BYTES);
  return files.complete(await (language.readModule?.(path, files) ?? language.readFiles([path], files)));
}

/** Running tells what a module exports. Parsing adds lines and comments, and what leaves no trace at run time. */
function combine(parsed: ModuleReading & LocalReading, ran: RunReading): CodeReading {
  const exported = parsed.declarations.filter(({ isPrivate }) => !isPrivate);
  const texts = new Map(exported.map((one) => [one.name, one]));
  const places = new Map([...parsed.unread, ...exported].map(({ name, place }) => [name, place]));
  const ranNames = new Set([...ran.declarations, ...ran.unread].map(({ name }) => name));
  const parsedNames = new Set([...parsed.declarations, ...parsed.unread].map(({ name }) => name));
  const best = (one: Declaration): Declaration => {
    const text = texts.get(one.name);
    const agrees =
      text &&
      !one.notSerializable &&
      text.description.kind === one.description.kind &&
      haveSameMembers(text, one);
    return agrees ? text : { ...one, place: places.get(one.name) ?? one.place };
  };
  return {
    declarations: [
      ...ran.declarations.map(best),
      ...parsed.declarations.filter(({ name }) => !ranNames.has(name)),
    ],
    unread: [...ran.unread, ...parsed.unread.filter(({ name }) => name !== undefined && !ranNames.has(name))],
    warnings: ran.warnings,
    filesRead: [...(parsed.filesRead ?? []), ...(ran.filesRead ?? [])],
    live: ran.live,
    madeByRunning: ran.declarations.map(({ name }) => name).filter((name) => !parsedNames.has(name)),
  };
}

/** What the text gave stands, and each enum that it left open stays unread. */
function withoutRun(parsed: ModuleReading, failure: LocatedError, context: Context): ModuleReading {
  const { declarations, unread, warnings } = parsed;
  if (!declarations.length && !unread.length) throw failure;
  if (unread.some(({ isPrivate }) => !isPrivate))
    return {
      ...parsed,
      unread: unread.map((one) =>
        one.isPrivate ? one : { ...one, reason: `${one.reason}, and ${failure.reason}` },
      ),
    };
  const text = `${failure.reason.replace(/\.$/, '')}. Only the enums in its text were read`;
  return { ...parsed, warnings: [...warnings, { place: { file: context.label }, text }] };
}

export async function readCodeFile(
  file: CodeFile,
  context: Context,
  runner: Runner | undefined,
): Promise<CodeReading> {
  const parsed = await parse(file);
  if (!parsed.filesRead?.length && !file.root.revision && parsed.warnings[0])
    fail(context, 'BAD_CONTENT', 'it is a binary file');
  const isOneModule = !!file.language.readModule;
  if (!runner || context.options.run === false) {
    const text = `it was not run, and may make more enums: ${parsed.leavesOpen}`;
    if (parsed.leavesOpen && !parsed.unread.length)
      parsed.warnings.push({ place: { file: context.label }, text });
    return { ...parsed, isOneModule, mayHaveMore: !!parsed.leavesOpen };
  }
  try {
    const ran = await runner(file, parsed, context);
    return { ...(ran ? combine(parsed, ran) : parsed), isOneModule };
  } catch (error) {
    if (!isLocated(error)) throw error;
    return { ...withoutRun(parsed, error, context), isOneModule, mayHaveMore: !!parsed.leavesOpen };
  }
}
