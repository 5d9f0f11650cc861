import type { ValueErrorCode } from './errors.js';
import { LISTS, sharedEntryOf } from './lists.js';
import { byNameIn } from './lookups.js';
import { explainer, reject } from './messages.js';
import type { Matcher } from './parse.js';
import { addBehaviour } from './properties.js';
import { type SchemaWriter, standardSchema } from './standard-schema.js';
import { type Convert, type Row, TABLE, type Table } from './table.js';
import { clip, listFirst, show } from './text.js';

const MAX_TEXT = 65_536;

const isText = (text: unknown): text is string => typeof text === 'string' && text.length <= MAX_TEXT;

type Cases = Record<string, ((member: unknown) => unknown) | undefined>;

/** The helpers that every enum has, and its `statics`. Each helper is bound to its table, so it works detached. */
export function helpersOf(table: Table, match: Matcher, schema: SchemaWriter): object {
  const { canonical, options, lookups } = table;
  const { member, value, memberOf, fromJSON, toJSON } = lookups;
  const { missing } = options;
  const findName = byNameIn(table);
  const orMissing = (find: Convert): Convert =>
    missing
      ? (input) => {
          const found = find(input);
          if (found !== undefined) return found;
          const meant = missing(input);
          return (findName(meant) ?? member(meant) ?? value(meant))?.member;
        }
      : find;
  const $tryFrom = orMissing(memberOf);
  const tryJSON = orMissing(fromJSON);
  const explainJSON = explainer(table, options.json === 'name');
  const orRefuse =
    (find: Convert, code: ValueErrorCode, explain?: (input: unknown) => string): Convert =>
    (input) => {
      const found = find(input);
      return found === undefined ? reject(table, code, input, explain?.(input)) : found;
    };
  const rowOf = (input: unknown): Row => member(input) ?? reject(table, 'NOT_A_MEMBER', input);
  const $is = (input: unknown): boolean => member(input) !== undefined;

  const helpers = {
    '~standard': standardSchema(table, tryJSON, explainJSON, schema),
    $name: table.name,
    $size: canonical.length,
    $is,
    $hasName: (name: unknown) => findName(name) !== undefined,
    $hasValue: (input: unknown) => value(input) !== undefined,
    $from: orRefuse($tryFrom, 'INVALID_VALUE'),
    $tryFrom,
    $fromName: (name: unknown) => (findName(name) ?? reject(table, 'INVALID_NAME', name)).member,
    $tryFromName: (name: unknown) => findName(name)?.member,
    $toJSON: (input: unknown) => toJSON(rowOf(input)),
    $fromJSON: orRefuse(tryJSON, 'INVALID_VALUE', explainJSON),
    $entry: (input: unknown) => sharedEntryOf(rowOf(input)),
    $nameOf: (input: unknown) => rowOf(input).name,
    $at: (position: number) => (Number.isInteger(position) ? canonical.at(position)?.member : undefined),
    $compare: (a: unknown, b: unknown) => rowOf(a).index - rowOf(b).index,
    $parse(text: unknown) {
      if (typeof text !== 'string') return orRefuse(memberOf, 'INVALID_TEXT')(text);
      const fail = (code: ValueErrorCode, problem: string): never =>
        reject(table, code, text, `${show(text)} as ${clip(table.name)} ${problem}.`);
      if (!isText(text)) fail('TOO_LONG', `is over ${MAX_TEXT} characters`);
      const rows = match(text);
      if (rows[1]) fail('AMBIGUOUS', `could be ${listFirst(rows.map((row) => row.name))}`);
      return (rows[0] ?? reject(table, 'INVALID_TEXT', text)).member;
    },
    $tryParse(text: unknown) {
      if (!isText(text)) return memberOf(text);
      const rows = match(text);
      return rows[1] ? undefined : rows[0]?.member;
    },
    $match(input: unknown, cases: Cases) {
      const { name } = rowOf(input);
      const handle = (Object.hasOwn(cases, name) && cases[name]) || cases.$else;
      return handle
        ? handle(input)
        : reject(table, 'NO_CASE', input, `${clip(table.name)}.$match has no case ${show(name)}.`);
    },
    // Last, because V8 builds a literal quickly only up to its first computed key.
    [TABLE]: table,
    [Symbol.iterator]: () => table.self.$members.values(),
    [Symbol.hasInstance]: $is,
    [findName('toString') ? Symbol.toPrimitive : 'toString']: () => table.name,
  };
  return addBehaviour(table, Object.defineProperties(helpers, LISTS), options.statics);
}
