// The report of `check`, for people.

import { clip } from '../../core/text.js';
import { findingText } from '../changes/findings.js';
import type { CheckResult, Drift } from '../check/check.js';
import { placeText } from '../model/declaration.js';
import { groupBy } from '../model/group-by.js';
import { spellingKey } from '../model/names.js';
import { count, headingOf, notesOn } from './check-wording.js';
import { widthOf } from './table.js';
import type { Paint } from './terminal.js';

export interface Screen {
  paint: Paint;
  /** Lines are broken to fit, where that leaves paths and values whole. */
  columns: number;
}

const MAX_WHOLE_WARNINGS = 3;
const MAX_PLACES = 8;

/** Breaks text between words, but never inside quotes. */
function wrap(text: string, indent: string, columns: number, more = indent): string[] {
  const lines: string[] = [];
  for (const word of text.match(/(?:"(?:[^"\\]|\\.)*"|\S)+/g) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(`${last} ${word}`) <= columns)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push((last === undefined ? indent : more) + word);
  }
  return lines;
}

/** Generators may write dozens of copies that are all alike. */
const abridged = (places: string[], isLong: boolean): string[] =>
  isLong && places.length > 3 ? [...places.slice(0, 2), `and ${places.length - 2} more`] : places;

function driftLines(drift: Drift, { paint, columns }: Screen): string[] {
  const notes = notesOn(drift);
  const places = drift.copies.map(({ declaration: { name, place } }) =>
    spellingKey(name) === spellingKey(drift.name) ? placeText(place) : `${placeText(place)} ${clip(name)}`,
  );
  const width = places.reduce((most, place) => Math.max(most, widthOf(place)), 0) + 5;
  const isLong = places.length > MAX_PLACES;
  const isSideBySide = !isLong && notes.every((note) => 2 + width + widthOf(note) <= columns);
  const colour = drift.verdict === 'fails' ? 'red' : 'yellow';
  const painted = (note: string, line: string): string =>
    note.startsWith('has') ? line : paint(colour, line);
  const noteAt = (at: number): string => notes[at] as string;
  // Where a line has no room for both, each note stands once, under the places that it is true of.
  const lines = isSideBySide
    ? places.map(
        (place, at) =>
          `  ${place}${noteAt(at) && ' '.repeat(width - widthOf(place))}${painted(noteAt(at), noteAt(at))}`,
      )
    : [...groupBy(places.keys(), noteAt)].flatMap(([note, indexes]) => [
        ...abridged(
          indexes.map((at) => places[at] as string),
          isLong,
        ).flatMap((place) => wrap(place, '  ', columns, '    ')),
        ...wrap(note || 'is as accepted', '      ', columns).map((line) => painted(note, line)),
      ]);
  return [
    paint('bold', headingOf(drift)) +
      (drift.verdict === 'warns' ? paint('yellow', ' (warning: one language)') : ''),
    ...lines,
  ];
}

function changeBlocks({ changes }: CheckResult, { paint, columns }: Screen): string[][] {
  // A new enum is no news, and there may be hundreds.
  const shown = changes.filter(
    ({ finding, isAccepted }) => !isAccepted && !(finding.wholeEnum && finding.type === 'added'),
  );
  return [...groupBy(shown, ({ declaration }) => declaration)].map(([{ place }, own]) => [
    paint('bold', placeText(place)),
    ...own.flatMap(({ finding }) =>
      wrap(findingText(finding), '  ', columns, '    ').map((line) =>
        finding.fails ? paint('red', line) : line,
      ),
    ),
  ]);
}

function summaryOf(
  { declarations, groups, drift, changes, unread }: CheckResult,
  since: string | undefined,
): string {
  const languages = new Set(declarations.map(({ language }) => language)).size;
  const withVerdict = (verdict: Drift['verdict']): number =>
    drift.filter((one) => one.verdict === verdict).length;
  const [failing, warning, accepted] = [withVerdict('fails'), withVerdict('warns'), withVerdict('accepted')];
  const breaking = changes.filter(({ finding, isAccepted }) => finding.fails && !isAccepted).length;
  const asides = [
    warning && `${count(warning, 'warning')} within one language`,
    accepted && `${accepted} accepted`,
    unread.length && `${unread.length} not read`,
  ].filter(Boolean);
  return [
    `Read ${count(declarations.length, 'enum')} in ${count(languages, 'language')}; ${count(groups, 'has', 'have')} copies; ${count(failing, 'disagrees', 'disagree')}.`,
    asides.length && `Besides: ${asides.join('; ')}.`,
    since !== undefined &&
      `Since ${clip(since)}: ${count(changes.length, 'change')}, ${breaking} breaking stored data.`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** A few warnings are given whole. Many would bury what fails, so they are only named. */
function warningBlocks(warnings: Drift[], screen: Screen): string[][] {
  if (warnings.length <= MAX_WHOLE_WARNINGS) return warnings.map((one) => driftLines(one, screen));
  const heading = `Warning: ${warnings.length} enums disagree within one language. --json has their copies.`;
  return [
    [
      screen.paint('yellow', heading),
      ...wrap(warnings.map(({ name }) => clip(name, 200)).join(', '), '  ', screen.columns),
    ],
  ];
}

export function reportOf(result: CheckResult, since: string | undefined, screen: Screen): string {
  const withVerdict = (verdict: Drift['verdict']): Drift[] =>
    result.drift.filter((one) => one.verdict === verdict);
  // What fails comes last, where a terminal leaves it in view.
  const blocks = [
    ...warningBlocks(withVerdict('warns'), screen),
    ...withVerdict('fails').map((one) => driftLines(one, screen)),
    ...changeBlocks(result, screen),
    [summaryOf(result, since)],
  ];
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
