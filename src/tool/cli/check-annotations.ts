// The findings of `check` as GitHub Actions' workflow commands, which it shows beside the code.

import { findingText } from '../changes/findings.js';
import type { CheckResult } from '../check/check.js';
import { unreadText } from '../locations/demands.js';
import { type Place, placeText } from '../model/declaration.js';
import { headingOf, notesOn } from './check-wording.js';

const percent = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
const escapeData = (text: string): string => text.replace(/[%\p{Cc}]/gu, percent);
const escapeProperty = (text: string): string => text.replace(/[%:,\p{Cc}]/gu, percent);

/** The runner obeys a line that starts with `::`, and `##[` anywhere, so neither may come from users' text. */
export const withoutCommands = (text: string): string =>
  text.replace(/^(\s*):(?=:)/gm, '$1\\:').replaceAll('##[', '##\\[');

/** `fileFor` gives a file's path in the repository, or `undefined` for a source from outside. */
export function annotationsOf(
  result: CheckResult,
  isStrict: boolean,
  fileFor: (file: string) => string | undefined,
): string {
  const annotation = (fails: boolean, place: Place, title: string, message: string): string => {
    const file = fileFor(place.file);
    const properties = Object.entries({ file, line: file && place.line, title }).filter(([, value]) => value);
    const listed = properties.map(([key, value]) => `${key}=${escapeProperty(String(value))}`).join(',');
    return `::${fails ? 'error' : 'warning'} ${listed}::${escapeData(message)}\n`;
  };
  const drift = result.drift
    .toSorted((a, b) => Number(b.verdict === 'fails') - Number(a.verdict === 'fails'))
    .flatMap((one) => {
      const notes = notesOn(one);
      const lines = one.copies.map(({ declaration }, at) => `${placeText(declaration.place)} ${notes[at]}`);
      return one.copies.flatMap(({ declaration, newlyLacks }, at) =>
        newlyLacks.length || notes[at]?.includes('only here')
          ? annotation(
              one.verdict === 'fails',
              declaration.place,
              headingOf(one),
              [`This copy ${notes[at]}.`.replace('This copy only', 'Only'), ...lines.slice(0, 10)].join('\n'),
            )
          : [],
      );
    });
  const changes = result.changes
    .filter(({ finding, isAccepted }) => finding.fails && !isAccepted)
    .map(({ finding, place }) =>
      annotation(true, place, 'A change breaks stored data', findingText(finding)),
    );
  const unread = result.unread.map((one) => annotation(isStrict, one.place, 'Not read', unreadText(one)));
  return [...changes, ...drift, ...unread].join('');
}
