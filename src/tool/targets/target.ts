import { refuse } from '../../core/errors.js';
import { show } from '../../core/text.js';
import type { DescriptionFile, EnumDescription } from '../../schema/description.js';
import { membersOf, type PlainMember } from '../model/members.js';

export interface FileToWrite extends DescriptionFile {
  /** One printable line. */
  comment: string;
  /** Leaves out the comments that are meant for editors, bundlers and type checkers, as version 0.1.0 did. */
  isBare?: boolean;
}

/** Writes a file of descriptions in some language. */
export type Writer = (file: FileToWrite) => string;

/** The members that are no aliases, in the order in which the enum iterates. */
export function orderedMembers(description: EnumDescription): PlainMember[] {
  const members = membersOf(description).filter((one) => one.alias === undefined);
  return description.order === 'value'
    ? members.sort((a, b) => ((a.value as number) < (b.value as number) ? -1 : 1))
    : members;
}

/** Every name, in the order in which the enum iterates, and no alias before its member. */
export function membersInOrder(description: EnumDescription): PlainMember[] {
  const members = membersOf(description);
  return description.order === 'value'
    ? [...orderedMembers(description), ...members.filter(({ alias }) => alias !== undefined)]
    : members;
}

/** Refuses what a target cannot express. */
export function cannot(enumName: string, problem: string): never {
  return refuse(enumName, 'NOT_SERIALIZABLE', problem);
}

/** Refuses two names that a target would write alike. Renaming either would make it depend on the other. */
export function checkDistinct(subject: string, names: string[], written: (name: string) => string): void {
  const seen = new Map<string, string>();
  for (const name of names) {
    const other = seen.get(written(name));
    if (other !== undefined)
      cannot(subject, `${show(other)} and ${show(name)} would both be written ${show(written(name))}`);
    seen.set(written(name), name);
  }
}

/** Characters that an editor hides or a terminal obeys. Unassigned ones vary by Unicode version, so stay. */
export const INVISIBLE: RegExp = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

export const hex = (character: string, digits: number): string =>
  (character.codePointAt(0) as number).toString(16).padStart(digits, '0');

/** JSON with invisible characters escaped. */
export function visibleJSON(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(INVISIBLE, (found) =>
    found === '\n' ? found : found.replace(/./gs, (unit) => `\\u${hex(unit, 4)}`),
  );
}
