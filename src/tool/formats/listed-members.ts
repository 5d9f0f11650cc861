// Members as a data file lists them, and the enum that they make.

import { EnumDefinitionError } from '../../core/errors.js';
import { show } from '../../core/text.js';
import type { EnumDescription } from '../../schema/description.js';
import type { Context } from '../model/context.js';
import type { Facts } from '../model/declaration.js';
import { fail } from '../model/errors.js';
import { describeMembers, EMPTY_NAME, type PlainMember, restored } from '../model/members.js';
import { addEnum, emptyReading, type Reading } from '../model/reading.js';
import { SKIP_ADVICE, type Warn, withoutBadRows } from './bad-rows.js';
import { memoryBudget } from './limits.js';
import type { Scalar } from './tree.js';
import { kindFor, strayText, valueFor } from './value-kinds.js';

export interface ListedMember {
  name: string;
  value?: Scalar | undefined;
  attributes?: PlainMember['attributes'];
  line?: number | undefined;
  /** What is amiss with its row. A bare name has no place for a value, and so does not lack one. */
  flaw?: 'no name' | 'no value' | 'extra cells' | undefined;
}

/** What a member takes while its enum is defined and described. */
const MEMBER_BYTES = 680;
const MAX_WARNINGS = 20;

/** A gap in a table of codes is more often a missing code than a wish to count on. */
function warnOfGivenValues(blanks: ListedMember[], { members }: EnumDescription, warn: Warn): void {
  const values = new Map(members.map(({ name, value }) => [name, value]));
  for (const { name, line } of blanks.slice(0, MAX_WARNINGS)) {
    const given = show(restored(values.get(name || EMPTY_NAME) ?? name));
    warn(`${show(name)} has no value, and was given ${given}. ${SKIP_ADVICE}`, line);
  }
  if (blanks.length > MAX_WARNINGS)
    warn(`${blanks.length - MAX_WARNINGS} more rows have no value`, blanks[MAX_WARNINGS]?.line);
}

function describeListed(
  name: string,
  members: ListedMember[],
  context: Context,
  warn: Warn,
): Partial<Facts> & { description: EnumDescription } {
  const written = members.flatMap(({ value }) => value ?? []);
  const { start, kind: chosen } = context.options;
  const kind = chosen ?? (written.length ? kindFor(written, context) : start === undefined ? 'str' : 'int');
  const stray = chosen ? undefined : strayText(written);
  if (stray)
    warn(`${show(stray.text)} is not an integer, so every value of ${name} is read as text`, stray.line);
  const plain = members.map((one) => ({
    name: one.name,
    value: one.value && valueFor(kind, one.name, one.value, context),
    attributes: one.attributes,
  }));
  const blanks =
    written.length && start === undefined ? members.filter(({ flaw }) => flaw === 'no value') : [];
  try {
    const description = describeMembers(name, plain, { kind, start });
    if (blanks.length) warnOfGivenValues(blanks, description, warn);
    return {
      description,
      automatic: members.flatMap((one) => (one.value ? [] : [one.name])),
      isKindGuessed: !chosen && !written.length,
    };
  } catch (error) {
    if (!(error instanceof EnumDefinitionError && error.code === 'VALUE_COLLISION')) throw error;
    const blank = blanks.find((one) => error.message.includes(show(one.name)));
    if (!blank) throw error;
    const problem = `${show(blank.name)} has no value, and the one that it would be given is taken`;
    return fail(context, 'BAD_CONTENT', `${problem}. ${SKIP_ADVICE}`, blank.line);
  }
}

/** One enum of a data file, named after the file if `name` is left out. What `list` refuses makes it unread. */
export function readListed(
  { name: ownName, line, ...facts }: Partial<Facts> & { line?: number | undefined },
  context: Context,
  list: () => ListedMember[],
): Reading {
  const reading = emptyReading();
  const name = ownName || context.fallbackName;
  const file = context.label;
  const warn: Warn = (text, at) => reading.warnings.push({ place: { file, line: at ?? line }, text });
  addEnum(reading, { name, place: { file, line }, language: 'data', isUnnamed: !ownName, ...facts }, () => {
    const members = list();
    memoryBudget(context)(members.length * MEMBER_BYTES);
    return describeListed(name, withoutBadRows(members, context, warn), context, warn);
  });
  return reading;
}
