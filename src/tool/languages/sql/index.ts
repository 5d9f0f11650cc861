import type { Files } from '../../model/context.js';
import { emptyReading, type Reading } from '../../model/reading.js';
import type { Language } from '../language.js';
import { mayTouchTypes, mayWriteLabels } from './cheap-tests.js';
import { withoutDownSections } from './down.js';
import { setsOf } from './sets.js';

async function readSets(sets: string[][], files: Files): Promise<Reading> {
  const reading = emptyReading();
  for (const paths of sets) {
    const set = paths.flatMap((path) => {
      const text = withoutDownSections(files.textOf(path) ?? '').replace(/^\ufeff/, '');
      return mayTouchTypes(text) ? { file: files.labelOf(path), text } : [];
    });
    if (!set.some(({ text }) => mayWriteLabels(text))) continue;
    const { addEnumsOfSet } = await import('./database.js');
    await addEnumsOfSet(set, reading);
  }
  return reading;
}

export const sql: Language = {
  name: 'sql',
  extensions: ['sql'],
  readFiles: (paths, files) => readSets(setsOf(paths, files), files),
  // A file that is named on its own is wanted, even if it is a down migration.
  readModule: (path, files) => readSets([[path]], files),
};
