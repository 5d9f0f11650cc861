// The kind of enum that a column of values makes, and the values that do not fit it.

import { integerOf, narrow, show } from '../../core/text.js';
import type { KindName } from '../../types/enum.js';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import type { Scalar } from './tree.js';

/** Digits with the marks that spreadsheets add, as in `1,000`, `2.0` and `1E+15`, and wide digits. */
const REFORMATTED = /^[-+−]?\d+([.,'\s]\d+|E\+?\d+)+$|^[０-９]+$/i;
/** What people and programs write where they have no number, a spreadsheet's error cells included. */
const NO_NUMBER =
  /^(n[/.]?a\.?|<na>|\.?nan|-?\.?inf(inity)?|null|nil|none|undefined|unknown|missing|reserved|unassigned|todo|tb[acd]|\\N|[-–—?~.]+|#(N\/A|[A-Z/0]+[!?]))$/i;
/** A number with a remark, as in `about 12`, `12*` and `12 (old)`. */
const REMARKED = /^(\p{L}+\.? |[~<>≈] ?)\d+$|^\d+( ?[*?†]| \(.*\))$/u;
const RANGE = /^(\d+|0x[\da-f]+) ?([-–]|\.\.) ?(\d+|0x[\da-f]+)$/i;

export const isInteger = ({ value }: Scalar): boolean =>
  typeof value === 'bigint' || Number.isSafeInteger(value);

const isReformatted = ({ isGuess, text }: Scalar): boolean =>
  !!isGuess && text.length < 2000 && REFORMATTED.test(text);

const integerIn = ({ text }: Scalar): bigint | undefined =>
  text.length > 2000 ? undefined : integerOf(text.trim());

/** The values that stand where an integer should: `n/a` or `104-199` in a column that otherwise holds numbers. */
export function gapsAmong(values: Scalar[], kind: KindName | undefined): Set<Scalar> {
  const others = values.filter((value) => !isInteger(value));
  if (kind === 'str' || kind === 'enum') return new Set();
  const strays = others.filter((value) => !isReformatted(value));
  if (kind) return new Set(strays.filter((value) => integerIn(value) === undefined));
  const areFew = others.length * 2 < values.length;
  const isGap = ({ isGuess, text }: Scalar): boolean =>
    !!isGuess && (NO_NUMBER.test(text) || (areFew && (RANGE.test(text) || REMARKED.test(text))));
  return new Set(others.length < values.length && strays.every(isGap) ? strays : []);
}

/** A column of integers that a spreadsheet has reformatted must not silently turn into text. */
function refuseDoubtfulText(values: Scalar[], context: Context): void {
  const others = values.filter((value) => !isInteger(value));
  if (!others.every(isReformatted)) return;
  const isWhole = ({ text }: Scalar): boolean => Number.isInteger(Number(text.normalize('NFKC')));
  if (others.length === values.length && !others.every(isWhole)) return;
  const { text, line } = others[0] as Scalar;
  fail(
    context,
    'AMBIGUOUS',
    `${show(text)} may be a number or text. Write plain digits, or give --kind str`,
    line,
  );
}

export function kindFor(values: Scalar[], context: Context): KindName {
  if (values.every(isInteger)) return 'int';
  refuseDoubtfulText(values, context);
  return values.every(({ isGuess, value }) => isGuess || typeof value === 'string') ? 'str' : 'enum';
}

/** The first of a few words that turn a column of mostly integers into text. */
export function strayText(values: Scalar[]): Scalar | undefined {
  const others = values.filter((value) => !isInteger(value));
  const isWord = (value: Scalar): boolean => !!value.isGuess && integerIn(value) === undefined;
  return others.length * 2 < values.length && others.every(isWord) ? others[0] : undefined;
}

export function valueFor(kind: KindName, name: string, value: Scalar, context: Context): unknown {
  if (kind === 'str') return value.text;
  if (kind === 'enum' || kind === 'enumeration' || isInteger(value)) return value.value;
  const problem = `${show(name)} has the value ${show(value.text)}, which is not an integer`;
  return narrow(integerIn(value) ?? fail(context, 'BAD_CONTENT', problem, value.line));
}
