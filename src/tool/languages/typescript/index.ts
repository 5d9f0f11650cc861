import type { Files } from '../../model/context.js';
import { emptyReading, mergeReadings, type Reading, type Unread } from '../../model/reading.js';
import type { Language, ModuleReading } from '../language.js';
import { enumsIn } from './enums/in-module.js';
import { exportsOfModule } from './modules/exports.js';
import { addEnums, withExports } from './modules/naming.js';
import { isModule, newProject, type Project } from './modules/project.js';
import { readExports } from './modules/read-module.js';
import type { Module } from './names/scope.js';
import { type Abridged, abridge } from './syntax/abridge.js';
import { mayHoldEnum } from './syntax/cheap-test.js';
import { loadParser, type Parse } from './syntax/parse.js';

/** Searching a file for more names than this would take longer than parsing it. */
const MAX_WATCHED = 200;

/** Parses a file and reads it. Each gets a project of its own, so that no syntax tree outlives its turn. */
function readParsed(
  path: string,
  files: Files,
  text: string,
  parse: Parse,
  read: (module: Module, project: Project) => ModuleReading,
): ModuleReading {
  const failed = (unread: Unread): ModuleReading => ({
    ...emptyReading(),
    unread: [unread],
    leavesOpen: unread.reason,
  });
  try {
    const project = newProject(files, parse);
    const module = project.load(path, text);
    return isModule(module) ? read(module, project) : failed(module);
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error;
    return failed({
      place: { file: files.labelOf(path) },
      reason: 'it is nested too deeply to read',
      code: 'TOO_LARGE',
    });
  }
}

function readOwnEnums(module: Module, project: Project): Reading {
  const [reading, enums] = [emptyReading(), enumsIn(module, project)];
  if (enums.length) addEnums(reading, withExports(enums, exportsOfModule(module).list), module.path, false);
  return reading;
}

/** Gives `undefined` if the whole file might read otherwise, or if there is a problem to word. */
function readAbridged(
  path: string,
  files: Files,
  { text, omitted }: Abridged,
  parse: Parse,
): Reading | undefined {
  let watched: string[] = [];
  const reading = readParsed(path, files, text, parse, (module, project) => {
    const own = readOwnEnums(module, project);
    watched = [...module.watchedNames];
    return own;
  });
  const rest = watched.length ? omitted.join('\n') : '';
  const isInDoubt = watched.length > MAX_WATCHED || watched.some((name) => rest.includes(name));
  return isInDoubt || reading.unread.length ? undefined : reading;
}

async function readFiles(paths: string[], files: Files): Promise<Reading> {
  const readings: Reading[] = [];
  let parse: Parse | undefined;
  for (const path of paths) {
    const text = files.textOf(path);
    if (text === undefined || !mayHoldEnum(text, path)) continue;
    const abridged = abridge(text);
    if (abridged && !mayHoldEnum(abridged.text, path)) continue;
    parse ??= await loadParser();
    readings.push(
      (abridged && readAbridged(path, files, abridged, parse)) ??
        readParsed(path, files, text, parse, readOwnEnums),
    );
  }
  return mergeReadings(readings);
}

async function readModule(path: string, files: Files): Promise<ModuleReading> {
  const text = files.textOf(path);
  return text === undefined ? emptyReading() : readParsed(path, files, text, await loadParser(), readExports);
}

export const typescript: Language = {
  name: 'typescript',
  extensions: ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs'],
  leftOut: ['**/*.min.js', '**/.yarn/**', '**/.pnp.*'],
  isPerFile: true,
  readFiles,
  readModule,
};
