// The functions and methods whose results are known without running them.

import { checkResultSize, unknowable } from '../../constants.js';
import { integer, numeric } from './operators.js';
import { is, itemsOf, plain, printed, refuse, type Value } from './values.js';

/** Gives `undefined` for arguments that it cannot be sure of. */
type Builtin = (...args: Value[]) => Value | undefined;

export function stringOf(written: Value): string {
  const value = plain(written);
  return typeof value === 'string' ? value : refuse(value);
}

/** A few letters, such as `ß`, have a title case that JavaScript does not know. */
function capitalized(word: string): string {
  const [first = '', ...rest] = word;
  const upper = first.toUpperCase();
  if (upper.length !== first.length || /[\u01C4-\u01CC\u01F1-\u01F3\u10D0-\u10FF]/.test(first))
    unknowable('changes the case of a rare letter');
  return upper + (first + rest.join('')).toLowerCase().slice(first.toLowerCase().length);
}

export const titled = (text: string): string => text.replace(/\p{Cased}+/gu, capitalized);

function range(...args: Value[]): Value | undefined {
  const [start = 0n, end = 0n, step = 1n] = (args.length === 1 ? [0n, ...args] : args).map(integer);
  if (!step) return undefined;
  checkResultSize((end - start) / step);
  const items: bigint[] = [];
  for (let item = start; step > 0n ? item < end : item > end; item += step) items.push(item);
  return { type: 'range', items };
}

export function toInteger(written: Value): Value | undefined {
  const value = plain(written);
  if (typeof value === 'string') return /^-?\d+$/.test(value) ? BigInt(value) : undefined;
  const number = numeric(value);
  if (typeof number === 'bigint') return number;
  return Number.isFinite(number) ? BigInt(Math.trunc(number)) : undefined;
}

const withOne =
  (work: (value: Value) => Value | undefined): Builtin =>
  (...args) =>
    args.length === 1 ? work(args[0] as Value) : undefined;

/** The text is the last argument, after any context. */
const translate: Builtin = (...args) => ({ type: 'translated', text: stringOf(args.at(-1) ?? null) });

const auto: Builtin = (...args) => (args.length ? undefined : { type: 'auto' });

/** By their dotted names. */
export const FUNCTIONS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ['builtins.str', withOne(printed)],
  ['builtins.int', withOne(toInteger)],
  ['builtins.float', withOne((value) => Number(numeric(value)))],
  ['builtins.tuple', withOne(itemsOf)],
  ['builtins.list', withOne((value) => ({ type: 'list', items: itemsOf(value) }))],
  ['builtins.len', withOne((value) => BigInt(itemsOf(value).length))],
  [
    'builtins.ord',
    withOne((value) =>
      /^.$/su.test(stringOf(value)) ? BigInt(stringOf(value).codePointAt(0) ?? 0) : undefined,
    ),
  ],
  ['builtins.range', range],
  ['enum.auto', auto],
  ['aenum.auto', auto],
  ['enum.member', withOne((value) => ({ type: 'marked', isMember: true, value }))],
  ['enum.nonmember', withOne((value) => ({ type: 'marked', isMember: false, value }))],
  ['gettext.gettext', translate],
  ...[
    'gettext',
    'gettext_lazy',
    'gettext_noop',
    'ugettext',
    'ugettext_lazy',
    'pgettext',
    'pgettext_lazy',
  ].map((name): [string, Builtin] => [`django.utils.translation.${name}`, translate]),
]);

/** Calls of these give something that is never a member. */
export const DESCRIPTORS: ReadonlySet<string> = new Set([
  'builtins.property',
  'builtins.classmethod',
  'builtins.staticmethod',
  'enum.property',
  'functools.cached_property',
  'functools.partialmethod',
  'types.DynamicClassAttribute',
]);

function formatted(template: string, args: Value[]): string {
  let next = 0;
  return template.replace(/\{\{|\}\}|\{(\d*)\}|[{}]/g, (whole, index?: string) => {
    if (whole === '{{' || whole === '}}') return whole.slice(1);
    const value = index === undefined ? undefined : args[index ? Number(index) : next++];
    return value === undefined ? unknowable('formats a value') : printed(value);
  });
}

export function methodResult(receiver: Value, method: string, args: Value[]): Value | undefined {
  const text = plain(receiver);
  if (is(text, 'unknown')) refuse(text);
  if (typeof text !== 'string') return undefined;
  const [first = null, second = null] = args;
  if (method === 'format') return formatted(text, args);
  switch (`${method}/${args.length}`) {
    case 'lower/0':
      return text.toLowerCase();
    case 'upper/0':
      return text.toUpperCase();
    case 'title/0':
      return titled(text);
    case 'capitalize/0':
      return capitalized(text);
    case 'split/0':
      return /^[ -~\t\n]*$/.test(text) ? { type: 'list', items: text.match(/\S+/g) ?? [] } : undefined;
    case 'split/1':
      return first ? { type: 'list', items: text.split(stringOf(first)) } : undefined;
    case 'join/1':
      return joined(itemsOf(first).map(stringOf), text);
    case 'replace/2':
      return first ? joined(text.split(stringOf(first)), stringOf(second)) : undefined;
    default:
      return undefined;
  }
}

export function joined(pieces: string[], separator = ''): string {
  checkResultSize(pieces.reduce((size, piece) => size + piece.length + separator.length, 0));
  return pieces.join(separator);
}
