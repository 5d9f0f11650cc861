import { isDescription, type Lock, type LockedDeclaration, openLock } from '../formats/description-file.js';
import { parseJSON } from '../formats/json.js';
import { withName } from '../model/declaration.js';
import { fail } from '../model/errors.js';
import { spellingKey } from '../model/names.js';
import type { LoadOptions } from '../model/options.js';
import { readBytes } from './bytes.js';
import { decode } from './decode.js';
import { renamesOf } from './select.js';

/** A baseline that has the new name was written with the rename already made. */
function withRenames({ declarations, departed }: Lock, options: LoadOptions): Lock {
  const present = new Set(declarations.map(({ name }) => name));
  const names = new Map(
    renamesOf(options).flatMap(([from, to]) => (present.has(to) ? [] : [[spellingKey(from), to]])),
  );
  const renamed = (one: LockedDeclaration): LockedDeclaration => {
    const name = names.size ? names.get(spellingKey(one.name)) : undefined;
    return name === undefined ? one : withName(one, name);
  };
  return { declarations: declarations.map(renamed), departed: departed.map(renamed) };
}

export async function readBaselineFile(path: string, options: LoadOptions): Promise<Lock> {
  const context = { label: path, fallbackName: '', options: {} };
  const root = await parseJSON(decode(await readBytes(path, context), context), context);
  if (!(root instanceof Map && isDescription(root))) {
    fail(context, 'BAD_CONTENT', 'a baseline must be a description file, as --to json writes');
  }
  return withRenames(openLock(root, context), options);
}
