// What a command demands of a selection before it goes on, and what it says about the rest.

import { clip, show } from '../../core/text.js';
import { type Declaration, placeText } from '../model/declaration.js';
import { EnumSourceError, fail } from '../model/errors.js';
import { listFirstAndMore, namesOf } from '../model/names.js';
import type { Unread, Warning } from '../model/reading.js';
import { haveSameMembers } from '../model/same-members.js';
import { pathInLabel } from './context.js';
import type { Selection } from './select.js';
import type { SourceReading } from './source.js';

/** An enum, and each place that has it with the same members. */
export type Copies = [best: Declaration, ...others: Declaration[]];

export function unreadText({ name, place, reason }: Unread): string {
  const isNamed = name === undefined || reason.startsWith(`${clip(name)}:`) || reason.startsWith(`${name}.`);
  return `${placeText(place)}: ${isNamed ? '' : `${clip(name, 200)}: `}${reason}.`;
}

export const warningText = ({ place, text }: Warning): string => `${placeText(place)}: ${text}.`;

export const waySkipping = ({ name, place }: Unread): string =>
  `To leave it out, give --skip "${clip(name ?? pathInLabel(place.file), 300)}".`;

/** The lines that tell what was not read, for a command that goes on without it. */
export function warningsOf({ warnings, passedOver, label }: Selection): string[] {
  const lines = warnings.map(warningText);
  const count =
    passedOver.length === 1
      ? '1 unexported enum or list was'
      : `${passedOver.length} unexported enums or lists were`;
  if (passedOver.length)
    lines.push(
      `${clip(label, 300)}: ${count} left out (${namesOf(passedOver)}). Give --all or --enum to read them.`,
    );
  return lines;
}

/** Fails if anything that is wanted could not be read. The error names the first, and `report` gets the others. */
export function requireAllRead(selections: Selection[], report: (line: string) => void): void {
  const [first, ...others] = selections.flatMap((one) => one.unread);
  if (!first) return;
  for (const one of others) report(unreadText(one));
  const isAlone = selections.every(({ declarations }) => !declarations.length) && !others.length;
  const way = isAlone ? '' : ` ${waySkipping(first)}`;
  throw new EnumSourceError(first.code ?? 'BAD_CONTENT', clip(unreadText(first), 800) + way);
}

export function requireAnEnum({ declarations, unread, label }: SourceReading): void {
  if (!declarations.length && !unread.length) fail({ label }, 'NO_ENUM', 'no enum was found');
}

/** What an enum reads besides its members: combinations, unknown values, or names as its JSON. */
export const optionsText = ({ description: { boundary, allowUnknown, json } }: Declaration): string =>
  [boundary, allowUnknown, json === 'name' ? json : undefined].join('');

/** Names say more than options, options more than being declared, and that more than labels. */
const richness = (one: Declaration): number =>
  (one.holdsOnly ? 0 : 8) +
  (optionsText(one) ? 4 : 0) +
  (one.isList ? 0 : 2) +
  (one.description.members.some(({ attributes }) => attributes) ? 1 : 0);

/** The best copy, with what only another knows: the type in a database, and protobuf's rules. */
function mergeCopies(copies: Copies): Declaration {
  const [best] = copies;
  if (copies.length === 1) return best;
  const { databaseName } = copies.find((one) => one.databaseName) ?? best;
  const { stored, reserved, retired, jsonForm } = copies.find((one) => one.stored === 'both') ?? best;
  return { ...best, databaseName, stored, reserved, retired: best.retired ?? retired, jsonForm };
}

/** Copies with the same name and members count once. */
export function groupCopies(declarations: Declaration[]): Copies[] {
  const byName = new Map<string, Copies[]>();
  const all: Copies[] = [];
  for (const one of declarations) {
    const versions = byName.get(one.name) ?? [];
    byName.set(one.name, versions);
    const same = versions.find(([best]) => haveSameMembers(best, one));
    if (same) same[richness(one) > richness(same[0]) ? 'unshift' : 'push'](one);
    else all.push(versions[versions.push([one]) - 1] as Copies);
  }
  return all;
}

export function refuseNamesakes(namesakes: Declaration[]): never {
  const count = namesakes.length === 2 ? 'Two' : namesakes.length;
  const name = show(namesakes[0]?.name);
  const places = listFirstAndMore(namesakes, ({ place }) => placeText(place));
  throw new EnumSourceError(
    'AMBIGUOUS',
    `${count} enums are called ${name}, and differ: ${places}. Rename one, or give --skip with the name or a file.`,
  );
}

/** One enum of each name. Fails, with their places, if some of one name differ. */
export function oneOfEachName(declarations: Declaration[]): Declaration[] {
  const distinct = groupCopies(declarations).map(mergeCopies);
  const names = new Set<string>();
  for (const { name } of distinct) {
    if (names.has(name)) refuseNamesakes(distinct.filter((one) => one.name === name));
    names.add(name);
  }
  return distinct;
}

export function theOnlyEnum({ declarations, label }: Selection): Declaration {
  const [first, ...others] = oneOfEachName(declarations);
  if (!first || others.length)
    fail(
      { label },
      'AMBIGUOUS',
      `it has ${others.length + 1} enums. Choose one with --enum: ${namesOf([first as Declaration, ...others])}`,
    );
  return first;
}
