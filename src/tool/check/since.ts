// The verdicts on what has changed since a revision.

import { type Finding, findChanges } from '../changes/findings.js';
import { type Followed, followEnums } from '../changes/follow.js';
import { pathInLabel } from '../locations/context.js';
import type { Declaration, Place } from '../model/declaration.js';
import { groupBy } from '../model/group-by.js';
import type { Unread } from '../model/reading.js';
import { sharedMembers } from '../model/same-members.js';
import { areNamesAkin, nameKeysOf } from './name-keys.js';
import type { Copy } from './vocabulary.js';

export interface PlacedFinding {
  finding: Finding;
  /** The enum as it is now or, if it is gone, as it was. */
  declaration: Declaration;
  place: Place;
}

export interface Version {
  declarations: Declaration[];
  unread: Unread[];
  /** The lists that have a copy in another language. */
  sharedLists: Set<Declaration>;
  /** Copies of a protobuf enum. One may go, as generated code does, since the `.proto` says what is stored. */
  generated: Set<Declaration>;
}

const contentOf = (declaration: Declaration): string => JSON.stringify({ ...declaration, place: undefined });
const sizeOf = ({ description }: Declaration): number => description.members.length;

/** The enum that one became, if it was renamed or merged into another: data does not hold an enum's name. */
function heirOf(
  old: Declaration,
  candidates: Declaration[],
  added: Set<Declaration>,
): Declaration | undefined {
  let [heir, best]: [Declaration | undefined, number] = [undefined, 0];
  for (const one of candidates) {
    const share = sharedMembers(old, one) / sizeOf(old);
    const isAkin =
      areNamesAkin(nameKeysOf(one), nameKeysOf(old)) || (added.has(one) && one.place.file === old.place.file);
    const isWhole =
      share === 1 && (sizeOf(one) === sizeOf(old) || (sizeOf(old) > 2 && sizeOf(one) <= sizeOf(old) * 2));
    const score = share + Number(isAkin) / 2 + Number(added.has(one)) / 4 + 1 / (8 + sizeOf(one));
    const isRenamed = added.has(one) && share >= 3 / 4 && sizeOf(old) > 3 && sizeOf(one) <= sizeOf(old) + 2;
    if (((isAkin && share >= 1 / 2) || isWhole || isRenamed) && score > best) [heir, best] = [one, score];
  }
  return heir;
}

function followLanguage(before: Declaration[], after: Declaration[]): Followed[] {
  const pairs = followEnums(before, after, ({ place }) => place.file);
  const added = new Set(pairs.flatMap(([old, current]) => (old ? [] : (current as Declaration))));
  if (pairs.every(([, current]) => current)) return pairs;
  const members = after.flatMap((one) =>
    one.description.members.flatMap(({ name, value }) => [name, value].map((key) => ({ key, one }))),
  );
  const holders = groupBy(
    members.filter(({ key }) => typeof key === 'string'),
    ({ key }) => key,
  );
  const followed = pairs.map(([old, current]): Followed => {
    if (!old || current) return [old, current];
    const keys = old.description.members.flatMap(({ name, value }) => [name, value]);
    return [
      old,
      heirOf(old, [...new Set(keys.flatMap((key) => (holders.get(key) ?? []).map(({ one }) => one)))], added),
    ];
  });
  const heirs = new Set(followed.flatMap(([old, current]) => (old && current) || []));
  return followed.filter(([old, current]) => old || !heirs.has(current as Declaration));
}

/** `before` has the labels that the work tree would give it. */
export function changesBetween(
  before: Version,
  after: Version,
  storedOf: (one: Declaration) => Copy['stored'],
): PlacedFinding[] {
  const [old, current] = [
    groupBy(before.declarations, ({ language }) => language),
    groupBy(after.declarations, ({ language }) => language),
  ];
  // What could not be read is named as such, and is not called gone or new.
  const unreadIn = ({ unread }: Version): Set<string> =>
    new Set(unread.map(({ name, place }) => name ?? pathInLabel(place.file)));
  const [unreadBefore, unreadNow] = [unreadIn(before), unreadIn(after)];
  const isAmong = (unread: Set<string>, { name, place }: Declaration): boolean =>
    unread.has(name) || unread.has(place.file);
  const counts = (one: Declaration | undefined): boolean =>
    !!one && (!one.isList || before.sharedLists.has(one) || after.sharedLists.has(one));

  return [...new Set([...old.keys(), ...current.keys()])]
    .flatMap((language) => followLanguage(old.get(language) ?? [], current.get(language) ?? []))
    .flatMap(([was, is]) => {
      const declaration = (is ?? was) as Declaration;
      const stored = storedOf(declaration) ?? (was && storedOf(was)) ?? declaration.stored ?? 'values';
      const isUnknown =
        (!is && isAmong(unreadNow, declaration)) || (!was && isAmong(unreadBefore, declaration));
      if (
        stored === 'none' ||
        isUnknown ||
        (!is && before.generated.has(declaration)) ||
        !(counts(was) || counts(is))
      )
        return [];
      const isUnchanged = was && is && contentOf(was) === contentOf(is);
      return isUnchanged
        ? []
        : findChanges(was, is, { stored }).map((finding) => ({
            finding,
            declaration,
            place: declaration.place,
          }));
    });
}
