import type { Files } from '../../model/context.js';
import { emptyReading, type Reading } from '../../model/reading.js';
import type { Language, ModuleReading } from '../language.js';
import { enumsIn } from './enums/in-module.js';
import { exportsOfModule } from './modules/exports.js';
import { addEnums, withExports } from './modules/naming.js';
import { isModule, newProject } from './modules/project.js';
import { readExports } from './modules/read-module.js';
import { mayHoldEnum } from './syntax/cheap-test.js';
import { loadParser, type Parse } from './syntax/parse.js';

async function readFiles(paths: string[], files: Files): Promise<Reading> {
  const reading = emptyReading();
  let parse: Parse | undefined;
  for (const path of paths) {
    const text = files.textOf(path);
    if (text === undefined || !mayHoldEnum(text, path)) continue;
    parse ??= await loadParser();
    // A project for each file, so that no syntax tree outlives its turn.
    const project = newProject(files, parse);
    const module = project.load(path, text);
    if (!isModule(module)) {
      reading.unread.push(module);
      continue;
    }
    const enums = enumsIn(module, project);
    if (enums.length) addEnums(reading, withExports(enums, exportsOfModule(module).list), path, false);
  }
  return reading;
}

async function readModule(path: string, files: Files): Promise<ModuleReading> {
  const text = files.textOf(path);
  if (text === undefined) return emptyReading();
  const project = newProject(files, await loadParser());
  const module = project.load(path, text);
  if (isModule(module)) return readExports(module, project);
  return { ...emptyReading(), unread: [module], leavesOpen: module.reason };
}

export const typescript: Language = {
  name: 'typescript',
  extensions: ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs'],
  leftOut: ['**/*.min.js', '**/.yarn/**', '**/.pnp.*'],
  isPerFile: true,
  readFiles,
  readModule,
};
