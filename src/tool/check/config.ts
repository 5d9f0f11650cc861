// Reads and validates `enumerant.config.json`.

import { listFirst, show } from '../../core/text.js';
import { isRecord } from '../../schema/tags.js';
import type { StoredForm } from '../changes/change.js';
import { parseJSON } from '../formats/json.js';
import { plainOf } from '../formats/tree.js';
import { readBytes } from '../locations/bytes.js';
import { contextOf } from '../locations/context.js';
import { decode } from '../locations/decode.js';
import { fail } from '../model/errors.js';

export const CONFIG_FILE = 'enumerant.config.json';

/** What is accepted of one enum, as the report words each member and each change. */
export interface Acceptance {
  lacks?: unknown[];
  changes?: string[];
}

export interface Config {
  include?: string[];
  ignore?: string[];
  copies?: (string | { enum: string; subset?: boolean })[][];
  unrelated?: (string | string[])[];
  stored?: Record<string, StoredForm | 'none'>;
  /** By `FILE#NAME`. */
  accepted?: Record<string, Acceptance>;
}

/** Gives what is wrong with a value, or `undefined`. */
type Rule = (value: unknown, where: string) => string | undefined;

const must =
  (what: string, holds: (value: unknown) => boolean): Rule =>
  (value, where) =>
    holds(value)
      ? undefined
      : `${where} must be ${what}, not ${Array.isArray(value) ? 'this list' : show(value)}`;

const firstOf = (problems: (string | undefined)[]): string | undefined => problems.find(Boolean);

const listOf =
  (item: Rule, least = 0): Rule =>
  (value, where) =>
    must(
      least ? `a list of at least ${least}` : 'a list',
      () => Array.isArray(value) && value.length >= least,
    )(value, where) ?? firstOf((value as unknown[]).map((one, at) => item(one, `${where}[${at}]`)));

const mapOf =
  (item: Rule): Rule =>
  (value, where) =>
    must('an object', isRecord)(value, where) ??
    firstOf(Object.entries(value as object).map(([key, one]) => item(one, `${where}[${show(key)}]`)));

const objectOf =
  (rules: Record<string, Rule>, required: string[] = []): Rule =>
  (value, where) =>
    must('an object', isRecord)(value, where || 'it') ??
    firstOf(
      [...new Set([...Object.keys(value as object), ...required])].map((key) =>
        Object.hasOwn(rules, key)
          ? rules[key]?.((value as Record<string, unknown>)[key], where ? `${where}.${key}` : key)
          : `${where && `${where} has `}${where ? 'the ' : 'it has the '}unknown key ${show(key)}. The keys are ${Object.keys(rules).join(', ')}`,
      ),
    );

const text = must('text', (value) => typeof value === 'string' && value !== '');
const reference = must('FILE#NAME', (value) => typeof value === 'string' && /.#./.test(value));
const markedCopy = objectOf(
  { enum: reference, subset: must('true or false', (value) => typeof value === 'boolean') },
  ['enum'],
);
const STORED = ['values', 'names', 'both', 'none'];

const validate = objectOf({
  $schema: text,
  include: listOf(text),
  ignore: listOf(text),
  copies: listOf(listOf((value, where) => (isRecord(value) ? markedCopy : reference)(value, where), 2)),
  unrelated: listOf((value, where) =>
    (Array.isArray(value) ? listOf(reference, 1) : reference)(value, where),
  ),
  stored: mapOf(must(`one of ${listFirst(STORED)}`, (value) => STORED.includes(value as string))),
  accepted: mapOf(objectOf({ lacks: listOf(() => undefined), changes: listOf(text) })),
});

export async function readConfig(path: string): Promise<Config> {
  const context = contextOf(path, {});
  const content = decode(await readBytes(path, context), context);
  const config = content.trim() ? plainOf(await parseJSON(content, context)) : {};
  const problem = validate(config, '');
  return problem ? fail(context, 'BAD_CONTENT', problem) : (config as Config);
}
