// Values that stored data may hold though no member has them, and the one rule on their coming back.

import { isInteger } from '../../core/integers.js';
import type { EnumDescription, Json, RetiredMember } from '../../schema/description.js';
import { tagged } from '../../schema/tags.js';
import type { Declaration } from '../model/declaration.js';
import { isFlagKind, restored } from '../model/members.js';
import type { Change } from './change.js';
import { type Holders, holdersOf, isOneBit, valueKey } from './holders.js';

/** What a value means in an enum. Flags take any integer that is not one bit for a combination, now or later. */
function readerOf({ kind }: EnumDescription, { byValue }: Holders): (key: unknown) => string | undefined {
  const isCombination = (key: unknown): boolean => isFlagKind(kind) && isInteger(key) && !isOneBit(key);
  return (key) => byValue.get(key)?.name ?? (isCombination(key) ? 'a combination of flags' : undefined);
}

/** Each retired value that has come back as anything but the member that had it. */
export function reusesOf(old: Declaration, current: Declaration): Change[] {
  if (!old.retired?.length) return [];
  const [earlier, later] = [holdersOf(old.description), holdersOf(current.description)];
  const [meant, means] = [readerOf(old.description, earlier), readerOf(current.description, later)];
  return old.retired.flatMap(({ name: reuses, value: json }): Change | [] => {
    const value = restored(json);
    const key = current.holdsOnly === 'text' ? String(value) : valueKey(value);
    const name = means(key);
    // What already had a meaning is judged with the members, and a combination by its bits.
    if (name === undefined || name === later.memberNamed.get(reuses) || meant(key) !== undefined) return [];
    return { type: 'added', name, breaks: ['values'], after: later.byValue.get(key)?.value ?? value, reuses };
  });
}

/** What stays retired after these changes, and what they retire, under the names that the members now have. */
export function retiredAfter(
  old: Declaration,
  current?: Declaration,
  changes: Change[] = [],
): RetiredMember[] {
  const renamed = new Map(changes.flatMap((one) => (one.type === 'renamed' ? [[one.name, one.after]] : [])));
  // Text that is its own name can only come back as itself.
  const formerly = [...holdersOf(old.description).byValue.values()]
    .filter(({ name, value }) => isInteger(value) || (typeof value === 'string' && value !== name))
    .map(({ name, value }) => ({ name, value: tagged(value) as Json }));
  const inUse = current && holdersOf(current.description).byValue;
  return [...(old.retired ?? []), ...formerly]
    .filter(({ value }) => !inUse?.has(valueKey(restored(value))))
    .map(({ name, value }) => ({
      enum: (current ?? old).name,
      name: String(renamed.get(name) ?? name),
      value,
    }));
}
