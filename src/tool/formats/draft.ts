// Members as a data file lists them, and the choice of kind that turns them into an enum.

import { auto, member } from '../../core/markers.js';
import type { Pair } from '../../core/table.js';
import { integerOf, narrow, show } from '../../core/text.js';
import { definers } from '../../schema/from-description.js';
import type { AnyEnum, KindName } from '../../types/enum.js';
import type { Attributes } from '../../types/options.js';
import { fail } from '../model/errors.js';
import type { Context, Found } from '../model/source.js';
import type { Scalar } from './tree.js';

export interface DraftMember {
  name: string;
  value?: Scalar | undefined;
  attributes?: Attributes | undefined;
  line?: number | undefined;
}

/** The name of a member whose only text is the empty string, since a name cannot be empty. */
export const EMPTY_NAME = '_empty';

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

function valueFor(kind: KindName, { name, value }: DraftMember, context: Context): unknown {
  if (!value) return kind === 'str' ? name : auto();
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

/** Flags need bigints throughout once one bit, written or automatic, is past the 31st. */
function needsBigints(values: unknown[], start: number | bigint): boolean {
  let highest = -1n;
  for (const value of values) {
    if (value === auto()) highest = highest < 0n ? BigInt(start) : highest * 2n || 1n;
    else if ((value as number) > highest) highest = BigInt(value as number);
    if (highest >= 2n ** 31n) return true;
  }
  return typeof start === 'bigint';
}

function build(name: string, members: DraftMember[], context: Context, usualKind: KindName = 'str'): AnyEnum {
  const lines = new Map<string, number | undefined>();
  for (const { name: key, line } of members) {
    const earlier = lines.get(key) ? ` from line ${lines.get(key)}` : '';
    if (lines.has(key)) fail(context, 'AMBIGUOUS', `the name ${show(key)} is repeated${earlier}`, line);
    lines.set(key, line);
  }
  const written = members.flatMap(({ value }) => value ?? []);
  let { start } = context.options;
  const isBare = !written.length;
  const kind =
    context.options.kind ??
    (!isBare ? kindFor(written, context) : start !== undefined && usualKind === 'str' ? 'int' : usualKind);

  let values = members.map((one) => valueFor(kind, one, context));
  if (kind.endsWith('flag') && needsBigints(values, start ?? 1)) {
    start = BigInt(start ?? 1);
    values = values.map((value) => (value === auto() ? value : BigInt(value as number)));
  }
  const pairs = members.map(
    ({ name: key, attributes }, at): Pair => [
      key || EMPTY_NAME,
      attributes ? member(values[at], attributes) : values[at],
    ],
  );
  return definers[kind](name, pairs, { start: kind === 'str' ? undefined : start });
}

/** An enum of a data file. `read` runs at most once, and only if the enum is wanted. */
export function draft(name: string | undefined, context: Context, read: () => DraftMember[]): Found {
  let members: DraftMember[] | undefined;
  const readOnce = (): DraftMember[] => {
    members ??= read();
    return members;
  };
  return {
    name: name || context.fallbackName,
    isUnnamed: !name,
    load(usualKind) {
      return build(this.name, readOnce(), context, usualKind);
    },
    get automatic() {
      return new Set(readOnce().flatMap((one) => (one.value ? [] : [one.name])));
    },
  };
}
