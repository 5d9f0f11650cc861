import { describeEnum } from '../../schema/describe.js';
import type { DescriptionFile, RetiredMember } from '../../schema/description.js';
import { fromDescription } from '../../schema/from-description.js';
import { FORMAT } from '../../schema/tags.js';
import type { AnyEnum } from '../../types/enum.js';
import { readBytes } from '../locations/bytes.js';
import { decode } from '../locations/decode.js';
import { fail, located } from '../model/errors.js';
import { ready } from '../model/ready.js';
import type { Context, Found } from '../model/source.js';
import { parseJSON } from './json.js';
import { isScalar, plainOf, type Tree } from './tree.js';

/** Whether this is a description file, or one description alone. */
export function isDescription(root: Map<string, Tree>): boolean {
  const format = root.get('format');
  if (isScalar(format) && format.text.startsWith('enumerant/')) return true;
  return isScalar(root.get('kind')) && isScalar(root.get('name')) && Array.isArray(root.get('members'));
}

function open(root: Tree, context: Context): { enums: AnyEnum[]; retired: RetiredMember[] } {
  const file = plainOf(root) as DescriptionFile;
  const { retired = [] } = file;
  try {
    const enums = [fromDescription(file)].flat();
    const isSound = (one: RetiredMember): boolean =>
      typeof one?.enum === 'string' && typeof one.name === 'string' && 'value' in one;
    if (Array.isArray(retired) && retired.every(isSound)) return { enums, retired };
  } catch (error) {
    located(error, context);
  }
  return fail(context, 'BAD_CONTENT', '"retired" must list objects with an enum, a name and a value');
}

export function enumsOfDescription(root: Tree, context: Context): Found[] {
  const { enums, retired } = open(root, context);
  return enums.map((enumeration) => ({
    ...ready(enumeration.$name, context, () => enumeration),
    retired: retired.filter((one) => one.enum === enumeration.$name),
  }));
}

/** A baseline, whole: it may remember members of enums that it no longer has. */
export async function readDescriptionFile(path: string): Promise<DescriptionFile> {
  const context = { label: path, fallbackName: '', options: {} };
  const root = await parseJSON(decode(await readBytes(path, context), context), context);
  if (!(root instanceof Map && isDescription(root))) {
    fail(context, 'BAD_CONTENT', 'a baseline must be a description file, as --to json writes');
  }
  const { enums, retired } = open(root, context);
  return { format: FORMAT, enums: enums.map(describeEnum), retired };
}
