import type { ValueErrorCode } from './errors.js';
import { byNameIn } from './lookups.js';
import { explainer, reject } from './messages.js';
import { type Matcher, matcherOf } from './parse.js';
import { memberSchema, type SchemaWriter, standardSchema } from './standard-schema.js';
import { type Convert, type Row, TABLE, type Table } from './table.js';
import { clip, few, show } from './text.js';

const MAX_TEXT = 65_536;

type Cases = Record<string, ((member: unknown) => unknown) | undefined>;

/** The run-time side of `EnumHelpers`, naming only what the kinds read back. */
export interface Helpers {
  $size: number;
  $names: readonly string[];
  $aliases: object;
  [helper: string | symbol]: unknown;
}

/** The helpers that every enum has. Each is bound to its table, so it works detached. */
export function helpersOf(
  table: Table,
  match: Matcher = matcherOf(table),
  schema: SchemaWriter = memberSchema(table),
): Helpers {
  const { canonical, options, lookups } = table;
  const { member, value, memberOf, nameOf, fromJSON, toJSON } = lookups;
  const { missing } = options;
  const named = byNameIn(table);
  const orMissing = (find: Convert): Convert =>
    missing ? (input) => (find(input) === undefined ? named(missing(input))?.member : find(input)) : find;
  const [$tryFrom, tryJSON] = [orMissing(memberOf), orMissing(fromJSON)];
  const explainJSON = explainer(table, options.json === 'name');
  const sure = (found: unknown, code: ValueErrorCode, input: unknown): unknown =>
    found === undefined ? reject(table, code, input) : found;
  const rowOf = (input: unknown): Row => member(input) ?? reject(table, 'NOT_A_MEMBER', input);
  const column = <T>(cell: (row: Row) => T): readonly T[] => Object.freeze(canonical.map(cell));
  const record = (rows: Row[], cell: (row: Row) => unknown): object =>
    Object.freeze(Object.fromEntries(rows.map((row) => [row.name, cell(row)])));
  const members = column((row) => row.member);
  const isText = (text: unknown): text is string => typeof text === 'string' && text.length <= MAX_TEXT;
  const $is = (input: unknown): boolean => nameOf(input) !== undefined;

  return {
    [TABLE]: table,
    [Symbol.iterator]: () => members.values(),
    [Symbol.hasInstance]: $is,
    '~standard': standardSchema(table, tryJSON, explainJSON, schema),
    $name: table.name,
    $size: members.length,
    $members: members,
    $names: column((row) => row.name),
    $values: column((row) => row.value),
    $entries: column((row) => row.entry),
    $record: record(canonical, (row) => row.value),
    $aliases: record(
      table.rows.filter((row) => row.index < 0),
      (row) => row.first.name,
    ),
    $is,
    $hasName: (name: unknown) => named(name) !== undefined,
    $hasValue: (input: unknown) => value(input) !== undefined,
    $from: (input: unknown) => sure($tryFrom(input), 'INVALID_VALUE', input),
    $tryFrom,
    $fromName: (name: unknown) => (named(name) ?? reject(table, 'INVALID_NAME', name)).member,
    $tryFromName: (name: unknown) => named(name)?.member,
    $toJSON: (input: unknown) => toJSON(rowOf(input)),
    $fromJSON(input: unknown) {
      const found = tryJSON(input);
      return found === undefined ? reject(table, 'INVALID_VALUE', input, explainJSON(input)) : found;
    },
    $entry: (input: unknown) => rowOf(input).entry,
    $nameOf: (input: unknown) => nameOf(input) ?? rowOf(input).name,
    $at: (position: number) => (Number.isInteger(position) ? members.at(position) : undefined),
    $compare: (a: unknown, b: unknown) => rowOf(a).index - rowOf(b).index,
    $parse(text: unknown) {
      if (typeof text !== 'string') return sure(memberOf(text), 'INVALID_TEXT', text);
      const fail = (code: ValueErrorCode, problem: string): never =>
        reject(table, code, text, `${show(text)} as ${clip(table.name)} ${problem}.`);
      if (!isText(text)) fail('TOO_LONG', `is over ${MAX_TEXT} characters`);
      const rows = match(text);
      if (rows[1]) fail('AMBIGUOUS', `could be ${few(rows.map((row) => row.name))}`);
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
  };
}
