import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { extend } from '../../../compose/extend.js';
import { pairsOf } from '../../../core/pairs.js';
import { slot, TABLE } from '../../../core/table.js';
import { definers } from '../../../schema/from-description.js';
import { isRecord } from '../../../schema/tags.js';
import type { AnyEnum } from '../../../types/enum.js';
import type { Context } from '../../model/context.js';
import { fail, reasonOf } from '../../model/errors.js';
import { addEnum, emptyReading, type Reading } from '../../model/reading.js';
import { describeAny } from './describe-any.js';

const isEnum = (value: unknown): value is AnyEnum => slot(value, TABLE) !== undefined;

/**
 * A numeric enum shows in its reverse mappings. A string enum is like any other object at run time, so the
 * module's text decides: an `enum`, a compiled one, or a re-export whose name is in PascalCase.
 */
function isNativeEnum(name: string, value: unknown, code: string): boolean {
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return false;
  const values = Object.values(value);
  if (!values.length || !values.every((item) => typeof item === 'string' || typeof item === 'number'))
    return false;
  if (values.some((item) => typeof item === 'number')) {
    return values.every((item) => typeof item === 'string' || value[value[item] as string] === item);
  }
  const word = name.replace(/[^\p{ID_Continue}]/gu, '.');
  if (new RegExp(`\\benum\\s+${word}\\s*\\{|\\b${word}\\d*\\[["'][^\\]]*\\]\\s*=`, 'u').test(code))
    return true;
  return (
    /^\p{Lu}.*\p{Ll}/u.test(name) && !new RegExp(`\\b${word}\\s*(:[^=;]*)?=|\\b${word}\\s*:`, 'u').test(code)
  );
}

function fromNative(name: string, native: unknown): AnyEnum {
  const pairs = pairsOf(native, name);
  const every = (test: (value: unknown) => boolean): boolean => pairs.every(([, value]) => test(value));
  const kind = every(Number.isSafeInteger)
    ? 'int'
    : every((value) => typeof value === 'string')
      ? 'str'
      : 'enum';
  return definers[kind](name, pairs, {});
}

/** Each exported value under its first name. A CommonJS module's exports may all sit under `default`. */
async function exportsOf(path: string, context: Context): Promise<Map<unknown, string>> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(path, { fsCache: false, moduleCache: false, interopDefault: false });
  const module = await jiti
    .import(path)
    .catch((error) => fail(context, 'UNREADABLE', `importing it failed: ${reasonOf(error)}`));
  const main: unknown = isEnum(module) ? module : Object(module).default;
  const inner = (holder: unknown): [string, unknown][] =>
    isRecord(holder) && !isEnum(holder) ? Object.entries(holder) : [];
  // ES modules list their exports by name and transpiled ones as written; sorting makes them agree.
  const listed = [...inner(module), ...inner(main)]
    .filter(([name]) => name !== 'default')
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const names = new Map<unknown, string>();
  for (const [name, value] of [...listed, [context.fallbackName, main] as const])
    if (!names.has(value)) names.set(value, name);
  return names;
}

/** What a module gave, with its own enums by name. */
export interface LiveReading extends Reading {
  live?: Map<string, AnyEnum>;
}

export async function enumsOfModule(file: string, context: Context): Promise<LiveReading> {
  const path = resolve(file);
  const [code, exported] = [await readFile(path, 'utf8'), await exportsOf(path, context)];
  const ownNames = [...exported.keys()].filter(isEnum).map(({ $name }) => $name);
  const reading = { ...emptyReading(), live: new Map<string, AnyEnum>() };
  const add = (name: string, make: () => AnyEnum): void =>
    addEnum(reading, { name, place: { file: context.label }, language: 'typescript' }, () => {
      const made = make();
      reading.live.set(name, made);
      return describeAny(made);
    });
  for (const [value, name] of exported) {
    if (!isEnum(value)) {
      if (isNativeEnum(name, value, code)) add(name, () => fromNative(name, value));
      continue;
    }
    // A subset has its base's name, and an Enumeration may have none: these go by the name of their export.
    const isShared =
      value.$name === 'Enumeration' || ownNames.indexOf(value.$name) !== ownNames.lastIndexOf(value.$name);
    if (!isShared || name === value.$name) add(value.$name, () => value);
    else add(name, () => extend(value, name, []) as AnyEnum);
  }
  return reading;
}
