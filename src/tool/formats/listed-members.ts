// Members as a data file lists them, and the choice of kind that turns them into an enum.

import { integerOf, narrow, show } from '../../core/text.js';
import type { KindName } from '../../types/enum.js';
import type { Context } from '../model/context.js';
import type { Facts } from '../model/declaration.js';
import { fail } from '../model/errors.js';
import { describeMembers, type PlainMember } from '../model/members.js';
import { addEnum, emptyReading, type Reading } from '../model/reading.js';
import type { Scalar } from './tree.js';

export interface ListedMember {
  name: string;
  value?: Scalar | undefined;
  attributes?: PlainMember['attributes'];
  line?: number | undefined;
}

/** Digits with the marks that spreadsheets add, as in `1,000`, `2.0` and `1E+15`; wide digits; error cells. */
const FROM_A_SPREADSHEET = /^[-+−]?\d+([.,'\s]\d+|E\+?\d+)+$|^[０-９]+$|^#(N\/A|[A-Z/0]+[!?])$/i;

const isInteger = ({ value }: Scalar): boolean => typeof value === 'bigint' || Number.isSafeInteger(value);

/** A column of integers that a spreadsheet has reformatted must not silently turn into text. */
function refuseDoubtfulText(values: Scalar[], context: Context): void {
  const others = values.filter((value) => !isInteger(value));
  if (!others.every(({ isGuess, text }) => isGuess && FROM_A_SPREADSHEET.test(text))) return;
  if (
    others.length < values.length ||
    others.every(({ text }) => Number.isInteger(Number(text.normalize('NFKC'))))
  ) {
    const { text, line } = others[0] as Scalar;
    fail(
      context,
      'AMBIGUOUS',
      `${show(text)} may be a number or text. Write plain digits, or give --kind str`,
      line,
    );
  }
}

function kindFor(values: Scalar[], context: Context): KindName {
  if (values.every(isInteger)) return 'int';
  refuseDoubtfulText(values, context);
  return values.every(({ isGuess, value }) => isGuess || typeof value === 'string') ? 'str' : 'enum';
}

function valueFor(kind: KindName, { name, value }: ListedMember, context: Context): unknown {
  if (!value) return undefined;
  if (kind === 'str') return value.text;
  if (kind === 'enum' || kind === 'enumeration' || isInteger(value)) return value.value;
  const integer = value.text.length > 2000 ? undefined : integerOf(value.text.trim());
  if (integer !== undefined) return narrow(integer);
  return fail(
    context,
    'BAD_CONTENT',
    `${show(name)} has the value ${show(value.text)}, which is not an integer`,
    value.line,
  );
}

function checkNamesDiffer(members: ListedMember[], context: Context): void {
  const lines = new Map<string, number | undefined>();
  for (const { name, line } of members) {
    const earlier = lines.get(name) ? ` from line ${lines.get(name)}` : '';
    if (lines.has(name)) fail(context, 'AMBIGUOUS', `the name ${show(name)} is repeated${earlier}`, line);
    lines.set(name, line);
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
  const place = { file: context.label, line };
  addEnum(reading, { name, place, language: 'data', isUnnamed: !ownName, ...facts }, () => {
    const members = list();
    checkNamesDiffer(members, context);
    const written = members.flatMap(({ value }) => value ?? []);
    const { start, kind: chosen } = context.options;
    const kind = chosen ?? (written.length ? kindFor(written, context) : start === undefined ? 'str' : 'int');
    const plain = members.map((one) => ({
      name: one.name,
      value: valueFor(kind, one, context),
      attributes: one.attributes,
    }));
    return {
      description: describeMembers(name, plain, { kind, start }),
      automatic: members.flatMap((one) => (one.value ? [] : [one.name])),
      isKindGuessed: !chosen && !written.length,
    };
  });
  return reading;
}
