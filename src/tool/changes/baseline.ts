// Keeps the numbers of a list steady from one run of `generate` to the next.

import { isInteger } from '../../core/integers.js';
import type { RetiredMember } from '../../schema/description.js';
import type { Integer } from '../../types/options.js';
import type { Lock, LockedDeclaration } from '../formats/description-file.js';
import { type Declaration, writableDescription } from '../model/declaration.js';
import { isFlagKind, restored } from '../model/members.js';
import { spellingKey } from '../model/names.js';
import type { Change } from './change.js';
import { compareAsGiven } from './compare.js';
import { explain, nameText, valueText } from './explain.js';
import { holdersOf, isOneBit, valueKey } from './holders.js';
import { hasBigints, keepNumbers } from './numbering.js';
import { checkSomePair, lookalikes, type Pairing, pairUp } from './pair.js';
import { canReserve } from './reserved.js';
import { retiredAfter } from './retired.js';

export interface BaselineOptions {
  start?: Integer | undefined;
  /** The result replaces the baseline. */
  isOutput: boolean;
  /** Some enums were left out, so those that the sources lack are not gone. */
  isPartial: boolean;
  /** The baseline's enums that stay as they are. */
  skipped: Declaration[];
}

export interface Continued extends Lock {
  /** Why nothing may be written: sentences, each with its remedy. */
  conflicts: string[];
  /** Some member got a number that the baseline does not hold yet. */
  hasUnrecorded: boolean;
}

const NEW_VALUE = 'Use a value that was never used.';

/** A baseline lets a member go, and retires its value. It never lets stored data mean something else. */
function conflictOf(change: Change, old: Declaration): string | undefined {
  const { name, breaks, before, after, nowMeans, reuses, reserved } = change;
  const taking = (taker: string, value: unknown, holder: string): string =>
    `${valueText(taker)} would take ${valueText(valueKey(value)).replace(/n$/, '')}, which stored data knows as ${valueText(holder)}. ${NEW_VALUE}`;
  if (reserved) return `${Object.values(explain(change)).join('. ')}.`;
  if (reuses !== undefined) return taking(name, after, reuses);
  if (nowMeans === undefined || !breaks.includes('values')) return undefined;
  // The bits of a combination mean what they did, whatever becomes of its name.
  return isFlagKind(old.description.kind) && !isOneBit(before) ? undefined : taking(nowMeans, before, name);
}

/** No list of retired values can stand for every combination, so flags stay flags, and other numbers stay apart. */
function flagsConflictOf(old: Declaration, current: Declaration): string | undefined {
  const [was, is] = [old.description.kind, current.description.kind];
  if (isFlagKind(was) === isFlagKind(is)) return undefined;
  if (isFlagKind(was))
    return `as the kind ${is} it would lose stored combinations of flags. Keep the kind ${was}.`;
  const lost = retiredAfter({ ...old, retired: [] }, current).find(
    ({ value }) => isInteger(restored(value)) && !isOneBit(restored(value)),
  );
  return (
    lost && `as flags it would read stored ${nameText(lost.name)} as a combination. Keep the kind ${was}.`
  );
}

/** JSON writes a bigint as a string, so flags must not outgrow numbers unasked. */
function wideningOf(old: Declaration, current: Declaration, start: Integer | undefined): string | undefined {
  const [was, is] = [old.description, current.description];
  const isUnasked = current.language === 'data' && current.automatic?.length && typeof start !== 'bigint';
  if (!isUnasked || !isFlagKind(is.kind) || !was.members.length || hasBigints(was) || !hasBigints(is))
    return undefined;
  return 'a flag past the 31st makes every value a bigint, which JSON holds as a string. Give --start 1n to accept that.';
}

/** An enum that lost its name would lose its numbers with it, and those that it has retired. */
function unpairedRenames(pairings: Pairing[], { isOutput, isPartial }: BaselineOptions): string[] {
  const hasNumbers = ({ description, retired }: Declaration): boolean =>
    !!retired?.length || description.members.some(({ value = null }) => isInteger(restored(value)));
  const gone = pairings.flatMap(([old, current]) => (old && !current && hasNumbers(old) ? old : []));
  const added = pairings
    .flatMap(([old, current]) => (current && (!old || old.isDeparted) ? current : []))
    .filter(({ automatic, isUnnamed }) => (isPartial ? isUnnamed : isOutput || automatic?.length));
  return [...lookalikes(added, gone)].flatMap(([current, [old]]) => {
    if (!old) return [];
    const [was, is] = [nameText(old.name), nameText(current.name)];
    return (
      `${is}: it shares a member with the baseline's ${was}. If it is that enum, give --rename ${was}=${is}. ` +
      `If not, generate it together with ${was}, or once ${was} has left the baseline.`
    );
  });
}

function withoutRepeats(retired: RetiredMember[]): RetiredMember[] {
  const seen = new Set<unknown>();
  const isFirst = (key: unknown): boolean => !seen.has(key) && !!seen.add(key);
  return retired.filter(({ value }) => isFirst(valueKey(restored(value))));
}

/** One enum as it carries on from its earlier versions, of which the first gives the numbers. */
function carryOn(
  found: Declaration,
  olds: LockedDeclaration[],
  start: Integer | undefined,
  result: Continued,
): void {
  const [first] = olds;
  const description = first ? keepNumbers(found, first, start) : found.description;
  const current: LockedDeclaration = { ...found, description };
  writableDescription(current);
  const retired = olds.flatMap((old) => {
    // A number stays taken when it becomes a bigint.
    const { changes } = compareAsGiven({ ...old, hasOneIntegerType: true }, current, 'values');
    for (const conflict of [
      flagsConflictOf(old, current),
      wideningOf(old, current, start),
      ...changes.map((one) => conflictOf(one, old)),
    ])
      if (conflict) result.conflicts.push(`${nameText(found.name)}: ${conflict}`);
    return retiredAfter(old, current, changes);
  });
  const recorded = first && holdersOf(first.description).valueOf;
  for (const [name, value] of holdersOf(description).valueOf)
    result.hasUnrecorded ||= isInteger(value) && !recorded?.has(name);
  result.declarations.push({
    ...current,
    isKindChosen:
      current.isKindChosen || (description.kind !== found.description.kind && first?.isKindChosen),
    keepsNumbers: description.kind !== 'str',
    retired: withoutRepeats([
      ...retired,
      ...(found.retired ?? []).map((one) => ({ ...one, enum: found.name })),
    ]),
    reserved: canReserve(found) ? found.reserved : first?.reserved,
    databaseName: found.databaseName ?? first?.databaseName,
  });
}

/** Describes the enums so that they carry on from a baseline, and retires the values that are gone. */
export function continueFrom(baseline: Lock, found: Declaration[], options: BaselineOptions): Continued {
  const { isOutput, isPartial, start } = options;
  const skipped = new Set(isPartial ? [] : options.skipped);
  const judged = baseline.declarations.filter((one) => !skipped.has(one));
  const pairings = pairUp(judged, found, { departed: baseline.departed, isPartial });
  const conflicts = unpairedRenames(pairings, options);
  if (isOutput && !isPartial && !conflicts.length) checkSomePair(pairings);

  const result: Continued = { declarations: [], departed: [], conflicts, hasUnrecorded: false };
  const earlier = new Map(found.map((current): [Declaration, LockedDeclaration[]] => [current, []]));
  for (const [old, current] of pairings) {
    if (old && current) earlier.get(current)?.[old.name === current.name ? 'unshift' : 'push'](old);
  }
  // Updating some enums of a lock file leaves the others where they are.
  const keepsRest = isOutput && isPartial;
  for (const [old, current] of keepsRest ? pairings : found.map((one): Pairing => [undefined, one])) {
    if (current) carryOn(current, earlier.get(current) ?? [], start, result);
    else result.declarations.push(old as Declaration);
  }
  for (const one of isOutput ? skipped : []) result.declarations.push(one);

  const names = new Set(found.map(({ name }) => spellingKey(name)));
  result.departed = baseline.departed.filter(({ name }) => !names.has(spellingKey(name)));
  for (const [old, current] of keepsRest ? [] : pairings)
    if (old && !current) result.departed.push({ ...old, retired: retiredAfter(old) });
  return result;
}
