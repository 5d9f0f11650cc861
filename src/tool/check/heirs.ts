// What became of each enum of an earlier revision. Data does not hold an enum's name, so a new name is no break.

import { type Followed, followEnums } from '../changes/follow.js';
import type { Declaration } from '../model/declaration.js';
import { groupBy } from '../model/group-by.js';
import { sharedMembers } from '../model/same-members.js';
import { MANY_MEMBERS } from './copies.js';
import { areNamesAkin, nameKeysOf } from './name-keys.js';

const sizeOf = ({ description }: Declaration): number => description.members.length;
const shareOf = (old: Declaration, heir: Declaration): number => sharedMembers(old, heir) / sizeOf(old);
const textsOf = ({ description }: Declaration): string[] =>
  description.members.flatMap(({ name, value }) => (typeof value === 'string' ? [name, value] : name));

const areAkin = (a: Declaration, b: Declaration, part?: 'endings'): boolean =>
  areNamesAkin(nameKeysOf(a), nameKeysOf(b), part);

/** With nothing else to go by, a text must have been kept: names such as `sm` and `lg` recur by chance. */
function keepsAText({ description }: Declaration, heir: Declaration): boolean {
  const texts = description.members.filter(({ value }) => typeof value === 'string');
  const kept = new Set(heir.description.members.map(({ value }) => value));
  return !texts.length || texts.some(({ value }) => kept.has(value));
}

const holdsWhole = (old: Declaration, heir: Declaration): boolean =>
  shareOf(old, heir) === 1 && sizeOf(heir) <= sizeOf(old) * (sizeOf(old) > 2 ? 2 : 1);

function isRenamedTo(old: Declaration, added: Declaration): boolean {
  const share = shareOf(old, added);
  if (share >= 1 / 2 && (areAkin(old, added) || added.place.file === old.place.file)) return true;
  if (!keepsAText(old, added)) return false;
  return holdsWhole(old, added) || (share >= 3 / 4 && sizeOf(old) > 3 && sizeOf(added) <= sizeOf(old) + 2);
}

/** An enum that was there all along may have the same few members by chance, so it takes a like name too. */
function isMergedInto(old: Declaration, kept: Declaration): boolean {
  if (areAkin(old, kept)) return shareOf(old, kept) >= 1 / 2;
  return holdsWhole(old, kept) && (sizeOf(old) >= MANY_MEMBERS || areAkin(old, kept, 'endings'));
}

function likeliestHeir(old: Declaration, heirs: Declaration[]): Declaration | undefined {
  const scoreOf = (one: Declaration): number =>
    shareOf(old, one) +
    Number(areAkin(old, one) || one.place.file === old.place.file) / 2 +
    1 / (8 + sizeOf(one));
  return heirs.length ? heirs.reduce((a, b) => (scoreOf(b) > scoreOf(a) ? b : a)) : undefined;
}

/** Pairs the enums of one language by name, and then those that were renamed or merged by their members. */
export function followLanguage(before: Declaration[], after: Declaration[]): Followed[] {
  const pairs = followEnums(before, after, ({ place }) => place.file);
  const added = new Set(pairs.flatMap(([old, current]) => (old ? [] : (current as Declaration))));
  const claims = groupBy(pairs, ([, current]) => current);
  // A namesake elsewhere, which has a past of its own, is an heir only if nothing new is.
  const isUnsettled = ([old, current]: Followed): boolean =>
    !current || (old?.place.file !== current.place.file && (claims.get(current) as Followed[]).length > 1);
  if (!pairs.some(isUnsettled)) return pairs;

  const holders = groupBy(
    after.flatMap((one) => textsOf(one).map((text) => ({ text, one }))),
    ({ text }) => text,
  );
  const followed = pairs.map((pair): Followed => {
    const [old, namesake] = pair;
    if (!old || !isUnsettled(pair)) return pair;
    const others = [
      ...new Set(textsOf(old).flatMap((text) => holders.get(text)?.map(({ one }) => one) ?? [])),
    ];
    const renamed = others.filter((one) => added.has(one) && isRenamedTo(old, one));
    const merged = others.filter((one) => !added.has(one) && isMergedInto(old, one));
    return [old, likeliestHeir(old, renamed) ?? namesake ?? likeliestHeir(old, merged)];
  });
  const heirs = new Set(followed.flatMap(([old, current]) => (old && current) || []));
  return followed.filter(([old, current]) => old || !heirs.has(current as Declaration));
}
