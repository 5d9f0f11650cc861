// Keeps the numbers of a list steady from one run of `generate` to the next.

import { refuse } from '../../core/errors.js';
import { greatest, isInteger } from '../../core/integers.js';
import { narrow, show } from '../../core/text.js';
import { describeEnum } from '../../schema/describe.js';
import type { DescriptionFile, EnumDescription, Json, RetiredMember } from '../../schema/description.js';
import { fromDescription } from '../../schema/from-description.js';
import { tagged } from '../../schema/tags.js';
import { type Declaration, writableDescription } from '../model/declaration.js';
import { withKindOf } from '../model/kinds.js';
import { membersOf, restored } from '../model/members.js';
import { named, spellingKey } from '../model/names.js';

export interface Continued {
  enums: EnumDescription[];
  retired: RetiredMember[];
  /** Written values that would give stored numbers another meaning. */
  conflicts: string[];
  /** Some member got a number that the baseline does not hold yet. */
  unrecorded: boolean;
}

const asBigint = (value: unknown): bigint | undefined => (isInteger(value) ? BigInt(value) : undefined);

/** The integers of an enum by name, aliases included. */
function numbersOf(description: EnumDescription | undefined): Map<string, bigint> {
  const numbers = new Map<string, bigint>();
  for (const { name, value, alias } of description ? membersOf(description) : []) {
    const number = alias === undefined ? asBigint(value) : numbers.get(alias);
    if (number !== undefined) numbers.set(name, number);
  }
  return numbers;
}

/** Gives each automatic member its old number or, if it is new, one above every number ever used. */
function renumber(
  description: EnumDescription,
  automatic: ReadonlySet<string>,
  old: EnumDescription | undefined,
  used: bigint[],
): EnumDescription {
  const [earlier, current] = [numbersOf(old), numbersOf(description)];
  const written = [...current].flatMap(([name, number]) => (automatic.has(name) ? [] : number));
  let highest = greatest([...used, ...earlier.values(), ...written]);
  const isFlags = description.kind.endsWith('flag');
  for (const name of current.keys()) {
    if (!automatic.has(name)) continue;
    if (!earlier.has(name))
      highest = isFlags ? (highest ? 1n << BigInt(highest.toString(2).length) : 1n) : highest + 1n;
    current.set(name, earlier.get(name) ?? highest);
  }
  const kept = new Map(
    [...current].flatMap(([name, number]) =>
      automatic.has(name) && earlier.has(name) ? [[number, name] as const] : [],
    ),
  );
  for (const [name, number] of current) {
    if (automatic.has(name) || !kept.has(number) || earlier.get(name) === number) continue;
    refuse(
      description.name,
      'VALUE_COLLISION',
      `${show(name)} is given ${number}, which the baseline keeps for ${show(kept.get(number))}`,
    );
  }
  const hadBigints = [old, description].some(
    (one) => one && membersOf(one).some(({ value }) => typeof value === 'bigint'),
  );
  const isWide = isFlags && (hadBigints || highest >= 2n ** 31n);
  const members = description.members.map((one) => {
    const number = current.get(one.name);
    return number === undefined || one.alias !== undefined
      ? one
      : { ...one, value: tagged(isWide ? number : narrow(number)) as Json };
  });
  return describeEnum(fromDescription({ ...description, members }));
}

/** Members whose number stored data knows as another member. A name that is gone may pass its on: a rename. */
function conflictsOf(
  description: EnumDescription,
  old: EnumDescription | undefined,
  retired: RetiredMember[],
): string[] {
  const [earlier, current] = [numbersOf(old), numbersOf(description)];
  const holders = new Map(retired.map(({ name, value }) => [asBigint(restored(value)), name]));
  for (const { name, alias } of old?.members ?? []) {
    if (alias === undefined && current.has(name)) holders.set(earlier.get(name), name);
  }
  return [...current].flatMap(([name, number]) => {
    const holder = holders.get(number);
    if (holder === undefined || current.get(holder) === number) return [];
    return `${description.name}: ${show(name)} would take ${number}, which stored data knows as ${show(holder)}.`;
  });
}

/** Describes the enums so that they carry on from a baseline, and retires the numbers that are gone. */
export function continueFrom(baseline: DescriptionFile, found: Declaration[]): Continued {
  const result: Continued = { enums: [], retired: [], conflicts: [], unrecorded: false };
  const stillUsed = new Map<string, Set<bigint | undefined>>();
  const retiredOf = (name: string): RetiredMember[] =>
    (baseline.retired ?? []).filter((one) => spellingKey(one.enum) === spellingKey(name));

  for (const one of found) {
    const [old] = named(baseline.enums, one.name);
    const retired = retiredOf(one.name);
    const used = retired.flatMap(({ value }) => asBigint(restored(value)) ?? []);
    let description = writableDescription(old ? withKindOf(one, old) : one);
    if (one.automatic?.length && description.kind !== 'str' && (used.length || numbersOf(old).size)) {
      description = renumber(description, new Set(one.automatic), old, used);
    }
    result.enums.push(description);
    const recorded = numbersOf(old);
    result.unrecorded ||= [...numbersOf(description).keys()].some((name) => !recorded.has(name));
    result.conflicts.push(...conflictsOf(description, old, retired));
    const valueAliases = membersOf(description).flatMap(({ attributes }) => attributes?.valueAliases ?? []);
    stillUsed.set(
      spellingKey(one.name),
      new Set([...numbersOf(description).values(), ...valueAliases.map(asBigint)]),
    );
  }

  const formerly = baseline.enums.flatMap(({ name, members }) =>
    members.flatMap(({ name: member, value = null, attributes }) =>
      [value, ...((attributes?.valueAliases ?? []) as Json[])].map((one) => ({
        enum: name,
        name: member,
        value: one,
      })),
    ),
  );
  result.retired = [...(baseline.retired ?? []), ...formerly].filter((one) => {
    const number = asBigint(restored(one.value));
    return number !== undefined && !stillUsed.get(spellingKey(one.enum))?.has(number);
  });
  return result;
}

/** The baseline's enums, with one of them replaced or added. */
export function withTheRest({ enums }: DescriptionFile, updated: Declaration): Declaration[] {
  const [replaced] = named(enums, updated.name);
  const all = enums.map(
    (one): Declaration =>
      one === replaced
        ? updated
        : { name: one.name, description: one, place: { file: 'the baseline' }, language: 'data' },
  );
  return replaced ? all : [...all, updated];
}
