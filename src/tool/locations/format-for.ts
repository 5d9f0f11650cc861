import { extname } from 'node:path';
import { formatCalled } from '../formats/index.js';
import { languageCalled } from '../languages/index.js';
import type { SourceFormat } from '../model/options.js';
import { disk } from './disk.js';

export const isCode = (word: string): boolean => !formatCalled(word) && !!languageCalled(word);

/** Whether only `from` can say what a source holds. `.txt` says little, and is given to files of any format. */
function needsFormat(source: string): boolean {
  if (/^(python:|postgres(ql)?:\/\/)/i.test(source) || disk.statOf(source)?.kind === 'folder') return false;
  const extension = extname(source.replace(/^\w+:\/\/[^/]*([^?#]*).*/s, '$1'));
  return /^\.txt$/i.test(extension) || !(formatCalled(extension) ?? languageCalled(extension));
}

/** The format to force on one of a command's sources: `from` overrides an extension only if it has no other use. */
export function formatFor(
  source: string,
  all: string[],
  from: SourceFormat | undefined,
): SourceFormat | undefined {
  if (!from || all.length === 1 || needsFormat(source)) return from;
  return all.some(needsFormat) || (isCode(extname(source)) && !isCode(from)) ? undefined : from;
}
