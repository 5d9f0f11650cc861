// From the name of a source to the enums in it.

import { basename, extname } from 'node:path';
import { unescape as decodeURL } from 'node:querystring';
import { show } from '../../core/text.js';
import { formatCalled, formats } from '../formats/index.js';
import type { Context } from '../model/context.js';
import type { Declaration } from '../model/declaration.js';
import { fail, withoutSecrets } from '../model/errors.js';
import { asKind, KINDS } from '../model/kinds.js';
import { named, namesOf, pascalCase } from '../model/names.js';
import { type LoadOptions, listOf } from '../model/options.js';
import { addEnum, type Reading } from '../model/reading.js';
import { collect, readBytes } from './bytes.js';
import { decode, refuseWorkbook } from './decode.js';
import { enumsAtURL } from './http.js';
import { enumsInDatabase } from './postgres.js';
import { enumsOfModule, type LiveReading } from './run/module.js';
import { enumsOfPythonFile, enumsOfPythonModule } from './run/python.js';

export const FORMAT_NAMES: string = [...Object.keys(formats), 'ts', 'js', 'python'].join(', ');

function runnerCalled(word: string): typeof enumsOfModule | undefined {
  if (/^\.?[mc]?[jt]s$/i.test(word)) return enumsOfModule;
  return /^\.?py(thon)?$/i.test(word) ? enumsOfPythonFile : undefined;
}

export function contextOf(source: string, options: LoadOptions): Context {
  const label = source === '-' ? 'standard input' : withoutSecrets(source);
  // Everything from the first dot is an extension: status.schema.json gives Status.
  const stem = (label.includes('://') ? decodeURL(basename(label)) : basename(label)).replace(
    /^\.+|\.\D.*$/g,
    '',
  );
  const context = {
    label,
    options,
    fallbackName: source === '-' ? (listOf(options.enum)[0] ?? 'Input') : pascalCase(stem) || 'Unnamed',
  };
  if (options.kind !== undefined && !KINDS.includes(options.kind)) {
    fail(context, 'UNKNOWN_FORMAT', `${show(options.kind)} is not one of the kinds ${KINDS.join(', ')}`);
  }
  return context;
}

async function enumsInFile(path: string, context: Context): Promise<Reading> {
  if (/^\.(xls[xmb]?|ods|numbers)$/i.test(extname(path))) refuseWorkbook(context);
  // Code is read too: that checks that it is there, and not too large.
  const bytes = await readBytes(path, context);
  const word = context.options.from ?? extname(path);
  return (
    formatCalled(word)?.read(decode(bytes, context), context) ??
    runnerCalled(word)?.(path, context) ??
    fail(context, 'UNKNOWN_FORMAT', `cannot tell the format. Give --from with one of ${FORMAT_NAMES}`)
  );
}

async function enumsIn(source: string, context: Context): Promise<LiveReading> {
  const { from } = context.options;
  const format = from && formatCalled(from);
  if (from && !format && !runnerCalled(from))
    fail(context, 'UNKNOWN_FORMAT', `${show(from)} is not one of the formats ${FORMAT_NAMES}`);
  if (/^https?:\/\//i.test(source)) {
    if (runnerCalled(from ?? extname(context.label)))
      fail(
        context,
        'UNKNOWN_FORMAT',
        'code is never run from a URL. Download it, read it, and give the file',
      );
    return enumsAtURL(source, format, context);
  }
  if (/^postgres(ql)?:\/\//i.test(source)) return enumsInDatabase(source, context);
  if (source.includes('://'))
    fail(context, 'UNKNOWN_FORMAT', 'a URL must start with http://, https:// or postgres://');
  if (source.startsWith('python:')) return enumsOfPythonModule(source.slice('python:'.length), context);
  if (source !== '-') return enumsInFile(source, context);
  if (!format) fail(context, 'UNKNOWN_FORMAT', 'give --from with a data format, such as --from json');
  return format.read(decode(await collect(process.stdin, context), context), context);
}

/** Every enum in a source, as the kind that the options ask for; there is at least one. */
export async function findEnums(source: string, context: Context): Promise<LiveReading> {
  const found = await enumsIn(source, context);
  if (!found.declarations.length && !found.unread.length) fail(context, 'NO_ENUM', 'no enum was found');
  const { kind } = context.options;
  if (!kind) return found;
  const converted = { ...found, declarations: [] };
  for (const one of found.declarations) {
    if (one.description.kind !== kind) found.live?.delete(one.name);
    addEnum(converted, one, () => ({ description: asKind(one.description, kind) }));
  }
  return converted;
}

/** Applies the `enum` option. Fails if one of the enums that it leaves could not be read. */
export function selectEnums({ declarations, unread }: Reading, context: Context): Declaration[] {
  const [wanted] = listOf(context.options.enum);
  const all = [...declarations, ...unread.map((one) => ({ ...one, name: one.name ?? '' }))];
  const matches = wanted === undefined ? all : named(all, wanted);
  if (!matches.length) fail(context, 'NO_ENUM', `no enum is called ${show(wanted)}. Choose ${namesOf(all)}`);
  return (wanted === undefined ? matches : [theOnlyEnum(matches, context)]).map((one) =>
    'reason' in one
      ? fail({ label: one.place.file }, one.code ?? 'BAD_CONTENT', one.reason, one.place.line)
      : one,
  );
}

export function theOnlyEnum<T extends { name: string }>(found: T[], context: Context): T {
  if (found.length > 1)
    fail(context, 'AMBIGUOUS', `it has ${found.length} enums. Choose one with --enum: ${namesOf(found)}`);
  return found[0] as T;
}
