// Description files, which serve as lock files.

import { describeEnum } from '../../schema/describe.js';
import type { DescriptionFile, RetiredMember } from '../../schema/description.js';
import { fromDescription } from '../../schema/from-description.js';
import { FORMAT } from '../../schema/tags.js';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import { emptyReading, type Reading, unreadOf } from '../model/reading.js';
import { isScalar, plainOf, type Tree } from './tree.js';

/** Whether this is a description file, or one description alone. */
export function isDescription(root: Map<string, Tree>): boolean {
  const format = root.get('format');
  if (isScalar(format) && format.text.startsWith('enumerant/')) return true;
  return isScalar(root.get('kind')) && isScalar(root.get('name')) && Array.isArray(root.get('members'));
}

/** The file, validated and whole: it may remember members of enums that it no longer has. */
export function openDescriptionFile(root: Tree, context: Context): DescriptionFile {
  const file = plainOf(root) as DescriptionFile;
  const { retired = [] } = file;
  try {
    const enums = [fromDescription(file)].flat().map(describeEnum);
    const isSound = (one: RetiredMember): boolean =>
      typeof one?.enum === 'string' && typeof one.name === 'string' && 'value' in one;
    if (Array.isArray(retired) && retired.every(isSound)) return { format: FORMAT, enums, retired };
  } catch (error) {
    const { code = 'BAD_CONTENT', reason } = unreadOf(error, { file: context.label });
    fail(context, code, reason);
  }
  return fail(context, 'BAD_CONTENT', '"retired" must list objects with an enum, a name and a value');
}

export function enumsOfDescription(root: Tree, context: Context): Reading {
  const { enums, retired = [] } = openDescriptionFile(root, context);
  const declarations = enums.map((description) => ({
    name: description.name,
    description,
    place: { file: context.label },
    language: 'data',
    retired: retired.filter((one) => one.enum === description.name),
  }));
  return { ...emptyReading(), declarations };
}
