// A data file leaves its kind, its first number and perhaps all of its numbers unsaid. An earlier version says them.

import { EnumDefinitionError, refuse } from '../../core/errors.js';
import { greatest, isInteger } from '../../core/integers.js';
import { narrow, show } from '../../core/text.js';
import type { EnumDescription } from '../../schema/description.js';
import type { Integer } from '../../types/options.js';
import type { LockedDeclaration } from '../formats/description-file.js';
import type { Declaration } from '../model/declaration.js';
import { redescribe, startOf } from '../model/kinds.js';
import { isFlagKind, membersOf, type PlainMember, restored } from '../model/members.js';
import { holdersOf } from './holders.js';

export const hasBigints = ({ members }: EnumDescription): boolean =>
  members.some(({ value }) => typeof restored(value ?? null) === 'bigint');

/** The members as the source lists them, without the values that were made up for them. */
function listedMembers({ description, automatic }: Declaration): PlainMember[] {
  const names = new Set(automatic);
  return membersOf(description).map((one) =>
    names.has(one.name) ? { name: one.name, attributes: one.attributes } : one,
  );
}

/** Notes that `--kind` gave a table its kind, so that a later command need not be told again. */
export function withChosenKind(declaration: LockedDeclaration): LockedDeclaration {
  const { language, isLocked, description, automatic = [] } = declaration;
  const hasValues = automatic.length < description.members.length;
  return language === 'data' && !isLocked && hasValues ? { ...declaration, isKindChosen: true } : declaration;
}

/** Whether a data file is to be read as the earlier version's kind: it is a bare list, or was so read before. */
function takesKindOf(current: LockedDeclaration, old: LockedDeclaration): boolean {
  if (current.isLocked || old.holdsOnly || old.description.kind === 'str') return false;
  const isTable = current.language === 'data' && current.description.kind === 'int' && !current.isKindChosen;
  return !!current.isKindGuessed || (isTable && !!old.isKindChosen);
}

/** A data file as the kind, and from the start, that its earlier version had. */
export function readLike(current: LockedDeclaration, old: LockedDeclaration): EnumDescription {
  const { name, description, automatic } = current;
  const { kind } = takesKindOf(current, old) ? old.description : description;
  const ownStart = startOf(description);
  const start = automatic?.length && kind !== 'str' ? (ownStart ?? startOf(old.description)) : ownStart;
  if (kind === description.kind && start === ownStart) return description;
  try {
    return redescribe({ name, kind, members: [] }, listedMembers(current), start);
  } catch (error) {
    // What cannot be read so any more is compared as what it is.
    if (error instanceof EnumDefinitionError && !current.isKindGuessed) return description;
    throw error;
  }
}

/** A value past 2^53 is a bigint of necessity. A smaller one is a bigint by choice, which new members follow. */
const isBigintByChoice = (value: unknown): boolean => typeof value === 'bigint' && narrow(value) !== value;

const bitAbove = (highest: bigint): bigint => (highest > 0n ? 1n << BigInt(highest.toString(2).length) : 1n);

/**
 * Gives each automatic member its old number and value aliases or, if it is new, a number above every one ever
 * used. `start` is the user's, who may ask for bigints with it.
 */
export function keepNumbers(current: Declaration, old: LockedDeclaration, start?: Integer): EnumDescription {
  const description = readLike(current, old);
  const earlier = holdersOf(old.description);
  const used = [...earlier.byValue.keys(), ...(old.retired ?? []).map(({ value }) => restored(value))];
  if (!current.automatic?.length || description.kind === 'str' || !used.some(isInteger)) return description;

  const listed = listedMembers(current);
  const written = listed.filter(({ value }) => isInteger(value));
  const oldAttributes = new Map(membersOf(old.description).map((one) => [one.name, one.attributes]));
  const isWide = typeof start === 'bigint' || [...earlier.valueOf.values()].some(isBigintByChoice);
  const keptFor = new Map<bigint, string>();
  let highest = greatest([...used, ...written.map(({ value }) => value)].filter(isInteger).map(BigInt));
  const members = listed.map((one): PlainMember => {
    if (one.value !== undefined || one.alias !== undefined) return one;
    const kept = earlier.valueOf.get(one.name);
    if (!isInteger(kept)) {
      highest = isFlagKind(description.kind) ? bitAbove(highest) : highest + 1n;
      return { ...one, value: isWide ? highest : narrow(highest) };
    }
    keptFor.set(BigInt(kept), one.name);
    const { valueAliases } = oldAttributes.get(one.name) ?? {};
    const attributes = valueAliases ? { ...one.attributes, valueAliases } : one.attributes;
    return { name: one.name, value: isWide ? BigInt(kept) : kept, attributes };
  });

  for (const { name, value } of written) {
    const [number, was] = [BigInt(value as Integer), earlier.valueOf.get(name)];
    if (!keptFor.has(number) || (isInteger(was) && BigInt(was) === number)) continue;
    const problem = `${show(name)} is given ${number}, which the baseline keeps for ${show(keptFor.get(number))}`;
    refuse(description.name, 'VALUE_COLLISION', problem);
  }
  // A list has no options of its own, so it keeps those on record.
  const { order: _, ...options } = old.description.kind === description.kind ? old.description : description;
  return redescribe({ ...options, name: description.name }, members, start);
}
