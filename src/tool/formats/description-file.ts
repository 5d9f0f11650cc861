// Description files, which serve as lock files.

import { isInteger } from '../../core/integers.js';
import { show } from '../../core/text.js';
import { describeEnum } from '../../schema/describe.js';
import type {
  DescriptionFile,
  EnumDescription,
  RetiredMember,
  SourceFacts,
} from '../../schema/description.js';
import { fromDescription } from '../../schema/from-description.js';
import { FORMAT, isRecord } from '../../schema/tags.js';
import type { KindName } from '../../types/enum.js';
import type { Context } from '../model/context.js';
import type { Declaration } from '../model/declaration.js';
import { fail } from '../model/errors.js';
import { restored } from '../model/members.js';
import { spellingKey } from '../model/names.js';
import { emptyReading, type Reading, unreadOf } from '../model/reading.js';
import { isScalar, plainOf, type Tree } from './tree.js';

/** A declaration, with what only a lock file can say of it. */
export interface LockedDeclaration extends Declaration {
  /** Its kind and its numbers are on record, so nothing is left to guess. */
  isLocked?: boolean | undefined;
  isKindChosen?: boolean | undefined;
  keepsNumbers?: boolean | undefined;
  /** It has left the file, which remembers only its retired values. */
  isDeparted?: boolean | undefined;
  /** The enums that have left its file. */
  departed?: LockedDeclaration[] | undefined;
}

export interface Lock {
  declarations: LockedDeclaration[];
  departed: LockedDeclaration[];
}

/** The enums that have left the lock files which these declarations come from. */
export const departedFrom = (declarations: LockedDeclaration[]): LockedDeclaration[] =>
  [...new Set(declarations.map(({ departed }) => departed))].flatMap((list) => list ?? []);

export const holdsIntegers = (kind: KindName): boolean => kind !== 'str' && kind !== 'enum';

type Test = (value: unknown) => boolean;
const isText: Test = (value) => typeof value === 'string';
const isBoolean: Test = (value) => typeof value === 'boolean';
const isListOf = (list: unknown, test: Test): boolean => Array.isArray(list) && list.every(test);
const isRange: Test = (range) =>
  Array.isArray(range) && range.length === 2 && range.every(Number.isInteger) && range[0] <= range[1];

const isTwoTexts: Test = (pair) => isListOf(pair, isText) && (pair as string[]).length === 2;

/** The facts that a lock file keeps, each with a test of what it may be. */
export const LOCKED_FACTS: Record<Exclude<keyof SourceFacts, 'enum'>, Test> = {
  localName: isText,
  isUnnamed: isBoolean,
  holdsOnly: (value) => value === 'values' || value === 'text',
  hasTitlesAsNames: isBoolean,
  stored: (value) => value === 'names' || value === 'both',
  hasOneIntegerType: isBoolean,
  isKindChosen: isBoolean,
  keepsNumbers: isBoolean,
  databaseName: (value) =>
    isRecord(value) && isText(value.name) && (!('schema' in value) || isText(value.schema)),
  reserved: (value) => isRecord(value) && isListOf(value.names, isText) && isListOf(value.ranges, isRange),
  jsonForm: (value) => isRecord(value) && isBoolean(value.isBestEffort) && isListOf(value.names, isTwoTexts),
  usedAs: (value) => isListOf(value, isText),
};

/** Whether this is a description file, or one description alone. */
export function isDescription(root: Map<string, Tree>): boolean {
  const format = root.get('format');
  if (isScalar(format) && format.text.startsWith('enumerant/')) return true;
  return isScalar(root.get('kind')) && isScalar(root.get('name')) && Array.isArray(root.get('members'));
}

function checkedDescriptions(file: DescriptionFile, context: Context): EnumDescription[] {
  const { format = FORMAT, enums, retired = [] } = file;
  const isRetired: Test = (one) => isRecord(one) && isText(one.enum) && isText(one.name) && 'value' in one;
  if (!isListOf(retired, isRetired))
    fail(context, 'BAD_CONTENT', '"retired" must list objects with an enum, a name and a value');
  try {
    for (const { value } of retired) restored(value);
    // One at a time, since a live enum takes far more memory than its description.
    const parts =
      Array.isArray(enums) && enums.length ? enums.map((one) => ({ format, enums: [one] })) : [file];
    return parts.flatMap((part) => [fromDescription(part)].flat().map(describeEnum));
  } catch (error) {
    const { code = 'BAD_CONTENT', reason } = unreadOf(error, { file: context.label });
    return fail(context, code, reason);
  }
}

/** Version 0.1.0 kept no facts, but its header shows a baseline, and a file that was made from databases alone. */
function factsFromHeader({ comment }: DescriptionFile, names: string[]): SourceFacts[] {
  const keepsNumbers = / --baseline (\S+) -o \1$/.test(String(comment));
  if (!/ enumerant generate ('?postgres(ql)?:\/\/\S+( |$))+(-[-o]|$)/.test(String(comment)))
    return keepsNumbers ? names.map((name) => ({ enum: name, keepsNumbers })) : [];
  return names.map((qualified) => {
    const [, schema, name = ''] = /^(?:([^.]+)\.)?(.+)$/s.exec(qualified) ?? [];
    return { enum: qualified, holdsOnly: 'text', databaseName: { ...(schema && { schema }), name } };
  });
}

function addFacts(byName: Map<string, LockedDeclaration>, facts: unknown, context: Context): void {
  if (!isListOf(facts, isRecord)) fail(context, 'BAD_CONTENT', '"facts" must list objects');
  for (const one of facts as SourceFacts[]) {
    const declaration = byName.get(one.enum);
    if (!declaration)
      fail(context, 'BAD_CONTENT', `"facts" names ${show(one.enum)}, which is no enum of the file`);
    for (const [key, isValid] of Object.entries(LOCKED_FACTS)) {
      const value = one[key as keyof SourceFacts];
      if (value === undefined) continue;
      if (!isValid(value))
        fail(context, 'BAD_CONTENT', `the fact "${key}" of ${show(one.enum)} is malformed`);
      Object.assign(declaration, { [key]: value });
    }
  }
}

/** A number that has been edited into something else would be given out again. */
function checkRetired(one: RetiredMember, { description }: Declaration, context: Context): void {
  const value = restored(one.value);
  if (isInteger(value) || (isText(value) && (one.isText || !holdsIntegers(description.kind)))) return;
  const problem = `the retired value of ${show(one.name)} in ${show(one.enum)} must be an integer, not ${show(value)}`;
  fail(context, 'BAD_CONTENT', problem);
}

/** The file, validated and whole: it may remember members of enums that it no longer has. */
export function openLock(root: Tree, context: Context): Lock {
  const file = plainOf(root) as DescriptionFile;
  const departed: LockedDeclaration[] = [];
  const declare = (description: EnumDescription): LockedDeclaration => ({
    name: description.name,
    description,
    place: { file: context.label },
    language: 'data',
    isLocked: true,
  });
  const declarations = checkedDescriptions(file, context).map((one) => ({ ...declare(one), departed }));
  const byName = new Map<string, LockedDeclaration>(declarations.map((one) => [one.name, one]));
  addFacts(byName, file.facts ?? factsFromHeader(file, [...byName.keys()]), context);

  const bySpelling = new Map<string, LockedDeclaration>(
    file.retired?.length ? declarations.map((one) => [spellingKey(one.name), one]) : [],
  );
  for (const one of file.retired ?? []) {
    let holder = byName.get(one.enum) ?? bySpelling.get(spellingKey(one.enum));
    if (!holder) {
      holder = { ...declare({ name: one.enum, kind: 'str', members: [] }), isDeparted: true };
      departed.push(holder);
      bySpelling.set(spellingKey(one.enum), holder);
    }
    checkRetired(one, holder, context);
    holder.retired ??= [];
    holder.retired.push({ name: one.name, value: one.value });
  }
  return { declarations, departed };
}

export function enumsOfDescription(root: Tree, context: Context): Reading {
  return { ...emptyReading(), declarations: openLock(root, context).declarations };
}
