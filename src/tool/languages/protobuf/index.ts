import { emptyReading } from '../../model/reading.js';
import type { Language } from '../language.js';

export const protobuf: Language = {
  name: 'protobuf',
  extensions: ['proto'],
  isPerFile: true,
  async readFiles(paths, files) {
    const reading = emptyReading();
    for (const path of paths) {
      const text = files.textOf(path) ?? '';
      if (!/\benum\b/.test(text)) continue;
      const { addEnumsOf } = await import('./enums.js');
      addEnumsOf(text, files.labelOf(path), reading);
    }
    return reading;
  },
};
