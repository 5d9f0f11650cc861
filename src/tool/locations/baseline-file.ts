import type { DescriptionFile } from '../../schema/description.js';
import { isDescription, openDescriptionFile } from '../formats/description-file.js';
import { parseJSON } from '../formats/json.js';
import { fail } from '../model/errors.js';
import { readBytes } from './bytes.js';
import { decode } from './decode.js';

export async function readBaselineFile(path: string): Promise<DescriptionFile> {
  const context = { label: path, fallbackName: '', options: {} };
  const root = await parseJSON(decode(await readBytes(path, context), context), context);
  if (!(root instanceof Map && isDescription(root))) {
    fail(context, 'BAD_CONTENT', 'a baseline must be a description file, as --to json writes');
  }
  return openDescriptionFile(root, context);
}
