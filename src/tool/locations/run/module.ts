// The enums that a TypeScript or JavaScript module exports, once it has been imported into this process.

import { extend } from '../../../compose/extend.js';
import { pairsOf } from '../../../core/pairs.js';
import { isEnum } from '../../../core/table-of.js';
import { isRecord } from '../../../schema/tags.js';
import type { AnyEnum } from '../../../types/enum.js';
import { fail, reasonOf } from '../../model/errors.js';
import { describeMembers } from '../../model/members.js';
import { addEnum, emptyReading, type Reading } from '../../model/reading.js';
import { describeAny } from './describe-any.js';
import { importFresh } from './import.js';

/** A module to import, and what parsing it has shown. */
export interface ModuleJob {
  path: string;
  label: string;
  fallbackName: string;
  /** The enums that it declares with values that only running can tell. */
  declared: string[];
  /** The exports that parsing followed to their declarations. */
  knownExports: string[];
  filesRead: string[];
}

/**
 * A numeric enum shows in its reverse mappings. A string enum is like any other object at run time, so its
 * declaration decides or, for a re-export that parsing could not follow, a name in PascalCase.
 */
function isNativeEnum(name: string, value: unknown, { declared, knownExports }: ModuleJob): boolean {
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return false;
  const values = Object.values(value);
  if (!values.length || !values.every((item) => typeof item === 'string' || typeof item === 'number'))
    return false;
  if (declared.includes(name)) return true;
  if (values.some((item) => typeof item === 'number'))
    return values.every((item) => typeof item === 'string' || value[value[item] as string] === item);
  return /^\p{Lu}.*\p{Ll}/u.test(name) && !knownExports.includes(name);
}

/** Each exported value under its first name. A CommonJS module's exports may all sit under `default`. */
function namesByExport(module: unknown, fallbackName: string): Map<unknown, string> {
  const main: unknown = isEnum(module) ? module : Object(module).default;
  const inner = (holder: unknown): [string, unknown][] =>
    isRecord(holder) && !isEnum(holder) ? Object.entries(holder) : [];
  // ES modules list their exports by name and transpiled ones as written; sorting makes them agree.
  const listed = [...inner(module), ...inner(main)]
    .filter(([name]) => name !== 'default')
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const names = new Map<unknown, string>();
  for (const [name, value] of [...listed, [fallbackName, main] as const])
    if (!names.has(value)) names.set(value, name);
  return names;
}

export async function importEnums(job: ModuleJob): Promise<Reading & { live: Map<string, AnyEnum> }> {
  const module = await importFresh(job.path, job.filesRead).catch((error) =>
    fail(job, 'UNREADABLE', `importing it failed: ${reasonOf(error)}`),
  );
  const exported = namesByExport(module, job.fallbackName);
  const uses = new Map<string, number>();
  for (const { $name } of [...exported.keys()].filter(isEnum)) uses.set($name, (uses.get($name) ?? 0) + 1);
  const reading = { ...emptyReading(), live: new Map<string, AnyEnum>() };
  const facts = { place: { file: job.label }, language: 'typescript' };

  for (const [value, exportName] of exported) {
    if (isEnum(value)) {
      // A subset has its base's name, and an Enumeration may have none: these go by the name of their export.
      const name = value.$name === 'Enumeration' || uses.get(value.$name) !== 1 ? exportName : value.$name;
      addEnum(reading, { ...facts, name }, () => {
        const own = name === value.$name ? value : (extend(value, name, []) as AnyEnum);
        reading.live.set(name, own);
        return describeAny(own);
      });
    } else if (isNativeEnum(exportName, value, job)) {
      addEnum(reading, { ...facts, name: exportName }, () => {
        const members = pairsOf(value, exportName).map(([name, one]) => ({ name, value: one }));
        return { description: describeMembers(exportName, members) };
      });
    }
  }
  return reading;
}
