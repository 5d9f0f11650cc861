// Whether a generated file still says what its sources do.

import type { DescriptionFile } from '../../schema/description.js';
import type { Declaration } from '../model/declaration.js';
import { spellingKey } from '../model/names.js';
import { withoutAnnotations } from '../targets/contents.js';
import { type TargetName, targets } from '../targets/index.js';
import type { FileToWrite } from '../targets/target.js';
import { isDocumented, withoutHeader } from './header.js';

export interface Generated {
  target: TargetName;
  file: FileToWrite;
  declarations: Declaration[];
  /** The retired values are a baseline's, and not a source's. */
  hasBaseline: boolean;
}

/** The languages whose doc comments and deprecation marks version 0.1.0 passed over. */
const ONCE_UNDOCUMENTED = ['typescript', 'python', 'json-schema'];
const FIRST_LANGUAGES = [...ONCE_UNDOCUMENTED, 'javascript', 'data', 'sql'];

/** Whether only the header can tell this file from one of version 0.1.0. TypeScript has its `@__PURE__` marks. */
export function needsDocumentedMark(target: TargetName, declarations: Declaration[]): boolean {
  const carriesAttributes = target === 'python' || target === 'json' || target === 'json-schema';
  return carriesAttributes && declarations.some(({ language }) => ONCE_UNDOCUMENTED.includes(language));
}

/** What version 0.1.0 would have written, if it could read these sources. */
function asFirstVersion({ target, file, declarations, hasBaseline }: Generated): string | undefined {
  if (!declarations.every(({ language }) => FIRST_LANGUAGES.includes(language))) return undefined;
  return targets[target].write({
    ...file,
    isBare: true,
    enums: declarations.map(withoutAnnotations),
    retired: (hasBaseline && file.retired) || [],
    // A type's real name is no mere addition: SQL that lacks it makes another type.
    facts: (target === 'sql' && file.facts) || [],
  });
}

/** The order of a lock file's retired values says nothing, nor does the spelling of their enum's name. */
function lockSubstance(text: string): string {
  try {
    const { comment: _, retired = [], ...rest }: DescriptionFile = JSON.parse(text);
    const entries = retired.map((one) => JSON.stringify([spellingKey(one.enum), one.name, one.value]));
    return JSON.stringify([rest, [...new Set(entries)].sort()]);
  } catch {
    return text;
  }
}

export function isUpToDate(existing: string, generated: Generated): boolean {
  const substanceOf = generated.target === 'json' ? lockSubstance : withoutHeader;
  const substance = substanceOf(existing);
  if (substance === substanceOf(targets[generated.target].write(generated.file))) return true;
  const earlier = isDocumented(existing) ? undefined : asFirstVersion(generated);
  return earlier !== undefined && substance === substanceOf(earlier);
}
