// From the name of a source to the enums in it.

import { basename, extname } from 'node:path';
import { unescape as decodeURL } from 'node:querystring';
import { show } from '../../core/text.js';
import type { AnyEnum, KindName } from '../../types/enum.js';
import { type Format, formatCalled, formats } from '../formats/index.js';
import { fail, located, withoutSecrets } from '../model/errors.js';
import { named, namesOf, pascalCase } from '../model/names.js';
import type { Context, Found, LoadOptions } from '../model/source.js';
import { collect, readBytes } from './bytes.js';
import { decode, refuseWorkbook } from './decode.js';
import { enumsAtURL } from './http.js';
import { enumsInDatabase } from './postgres.js';
import { enumsOfPythonModule } from './run/python.js';

export const KINDS: readonly string[] = ['enum', 'int', 'str', 'flag', 'int-flag'];

const FORMAT_NAMES = Object.keys(formats).join(', ');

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
    fallbackName: source === '-' ? (options.enum ?? 'Input') : pascalCase(stem) || 'Unnamed',
  };
  if (options.kind !== undefined && !KINDS.includes(options.kind)) {
    fail(context, 'UNKNOWN_FORMAT', `${show(options.kind)} is not one of the kinds ${KINDS.join(', ')}`);
  }
  return context;
}

async function enumsInFile(path: string, chosen: Format | undefined, context: Context): Promise<Found[]> {
  if (/^\.(xls[xmb]?|ods|numbers)$/i.test(extname(path))) refuseWorkbook(context);
  // Code is read too: that checks that it is there, and not too large.
  const bytes = await readBytes(path, context);
  const format = chosen ?? formatCalled(extname(path));
  if (format?.read) return format.read(decode(bytes, context), context);
  return (
    format?.run?.(path, context) ??
    fail(context, 'UNKNOWN_FORMAT', `cannot tell the format. Give --from with one of ${FORMAT_NAMES}`)
  );
}

async function enumsIn(source: string, context: Context): Promise<Found[]> {
  const { from } = context.options;
  const format =
    from &&
    (formatCalled(from) ??
      fail(context, 'UNKNOWN_FORMAT', `${show(from)} is not one of the formats ${FORMAT_NAMES}`));
  if (/^https?:\/\//i.test(source)) return enumsAtURL(source, format, context);
  if (/^postgres(ql)?:\/\//i.test(source)) return enumsInDatabase(source, context);
  if (source.includes('://'))
    fail(context, 'UNKNOWN_FORMAT', 'a URL must start with http://, https:// or postgres://');
  if (source.startsWith('python:')) return enumsOfPythonModule(source.slice('python:'.length), context);
  if (source !== '-') return enumsInFile(source, format, context);
  if (!format?.read) fail(context, 'UNKNOWN_FORMAT', 'give --from with a data format, such as --from json');
  return format.read(decode(await collect(process.stdin, context), context), context);
}

/** Every enum in a source; there is at least one. */
export async function findEnums(source: string, context: Context): Promise<Found[]> {
  const found = await enumsIn(source, context).catch((error) => located(error, context));
  for (const one of found) {
    const load = one.load.bind(one);
    one.load = (usualKind?: KindName): AnyEnum => {
      try {
        return load(usualKind);
      } catch (error) {
        return located(error, context);
      }
    };
  }
  return found.length ? found : fail(context, 'NO_ENUM', 'no enum was found');
}

/** Applies the `enum` option. */
export function chosen(found: Found[], context: Context): Found[] {
  const wanted = context.options.enum;
  if (wanted === undefined) return found;
  const matches = named(found, wanted);
  if (!matches.length)
    fail(context, 'NO_ENUM', `no enum is called ${show(wanted)}. Choose ${namesOf(found)}`);
  return [only(matches, context)];
}

export function only(found: Found[], context: Context): Found {
  if (found.length > 1)
    fail(context, 'AMBIGUOUS', `it has ${found.length} enums. Choose one with --enum: ${namesOf(found)}`);
  return found[0] as Found;
}
