// The verdicts on what has changed since a revision.

import { type Finding, findChanges } from '../changes/findings.js';
import { pathInLabel } from '../locations/context.js';
import type { Declaration, Place } from '../model/declaration.js';
import { groupBy } from '../model/group-by.js';
import type { Unread } from '../model/reading.js';
import { followLanguage } from './heirs.js';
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

/**
 * Whether a version could not read an enum, which is then named as unread and not called gone or new. A namesake that
 * the other version could not read either is another enum.
 */
function isUnreadIn({ unread }: Version, other: Version): (declaration: Declaration) => boolean {
  const keyOf = (file: string, name = ''): string => `${pathInLabel(file)}#${name}`;
  const keysOf = (list: Unread[]): Set<string> => new Set(list.map((one) => keyOf(one.place.file, one.name)));
  const [own, others] = [keysOf(unread), keysOf(other.unread)];
  const newNames = new Set(
    unread.filter(({ place, name }) => !others.has(keyOf(place.file, name))).map(({ name }) => name),
  );
  return ({ name, place }) =>
    newNames.has(name) || own.has(keyOf(place.file, name)) || own.has(keyOf(place.file));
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
  const [isUnreadNow, wasUnread] = [isUnreadIn(after, before), isUnreadIn(before, after)];
  const counts = (one: Declaration | undefined): boolean =>
    !!one && (!one.isList || before.sharedLists.has(one) || after.sharedLists.has(one));

  return [...new Set([...old.keys(), ...current.keys()])]
    .flatMap((language) => followLanguage(old.get(language) ?? [], current.get(language) ?? []))
    .flatMap(([was, is]) => {
      const declaration = (is ?? was) as Declaration;
      const stored = storedOf(declaration) ?? (was && storedOf(was)) ?? declaration.stored ?? 'values';
      const isUnknown = (!is && isUnreadNow(declaration)) || (!was && wasUnread(declaration));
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
