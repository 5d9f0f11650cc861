import { emptyReading, type Reading } from '../model/reading.js';
import type { Language } from './language.js';

interface Reader {
  addEnumsOf(text: string, file: string, reading: Reading): void;
}

/** A language whose files stand alone, and declare each enum with the word `enum`. `load` runs only if one has it. */
export function schemaLanguage(name: string, extension: string, load: () => Promise<Reader>): Language {
  return {
    name,
    extensions: [extension],
    isPerFile: true,
    async readFiles(paths, files) {
      const reading = emptyReading();
      for (const path of paths) {
        const text = files.textOf(path) ?? '';
        if (/\benum\b/.test(text)) (await load()).addEnumsOf(text, files.labelOf(path), reading);
      }
      return reading;
    },
  };
}
