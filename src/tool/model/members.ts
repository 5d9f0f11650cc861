// Between members as plain values and an enum's description. The library's own rules judge each definition.

import { refuse } from '../../core/errors.js';
import { isInteger } from '../../core/integers.js';
import { alias, auto, member } from '../../core/markers.js';
import type { Options, Pair } from '../../core/table.js';
import { describeEnum } from '../../schema/describe.js';
import type { EnumDescription, MemberDescription } from '../../schema/description.js';
import { definers } from '../../schema/from-description.js';
import { copyJSON } from '../../schema/json-copy.js';
import { untagged } from '../../schema/tags.js';
import type { KindName } from '../../types/enum.js';
import type { Attributes } from '../../types/options.js';

/** A member whose bigints are bigints, not tags. With neither a value nor an alias, it is automatic. */
export interface PlainMember {
  name: string;
  value?: unknown;
  alias?: string | undefined;
  attributes?: (Attributes & { readonly label?: string | undefined }) | undefined;
}

export type DescribeOptions = Pick<Options, 'start' | 'order' | 'json' | 'boundary'> & {
  /** By default `int` for integers, `str` for strings, and else `enum`. */
  kind?: KindName | undefined;
};

/** The name of a member whose only text is the empty string, since a name cannot be empty. */
export const EMPTY_NAME = '_empty';

export const isFlagKind = (kind: KindName): boolean => kind.endsWith('flag');

export function restored(json: unknown): unknown {
  const fail = (): never => refuse('description', 'BAD_DESCRIPTION', 'it holds a malformed tag');
  return copyJSON(json, (value) => untagged(value, fail), fail);
}

export function membersOf({ members }: EnumDescription): PlainMember[] {
  return members.map((one) => restored(one) as PlainMember);
}

const isAutomatic = (one: PlainMember): boolean => one.value === undefined && one.alias === undefined;

function kindOf(members: PlainMember[]): KindName {
  const values = members.flatMap(({ value }) => (value === undefined ? [] : [value]));
  if (values.every((value) => typeof value === 'string')) return 'str';
  return values.every(isInteger) ? 'int' : 'enum';
}

/** Flags need bigints throughout once one bit, written or automatic, is past the 31st. */
function needsBigints(members: PlainMember[], start: number | bigint): boolean {
  let highest = -1n;
  for (const one of members) {
    if (typeof one.value === 'bigint') return true;
    if (isAutomatic(one)) highest = highest < 0n ? BigInt(start) : highest * 2n || 1n;
    else if (isInteger(one.value) && one.value > highest) highest = BigInt(one.value);
    if (highest >= 2n ** 31n) return true;
  }
  return typeof start === 'bigint';
}

/** The same member, with each of its values converted. */
export function mapValues(one: PlainMember, convert: (value: unknown) => unknown): PlainMember {
  const valueAliases = one.attributes?.valueAliases?.map(convert);
  return {
    ...one,
    ...(one.value !== undefined && { value: convert(one.value) }),
    ...(valueAliases && { attributes: { ...one.attributes, valueAliases } }),
  };
}

export const widened = (value: unknown): unknown => (isInteger(value) ? BigInt(value) : value);

const MAX_PLAIN = { members: 1_000_000, name: 1024 };

/** Distinct names with distinct strings or integers and nothing else, which leave the library nothing to judge. */
function plainMembers(members: PlainMember[], kind: KindName): MemberDescription[] | undefined {
  if ((kind !== 'str' && kind !== 'int') || members.length > MAX_PLAIN.members) return undefined;
  const [names, values] = [new Set<string>(), new Set<unknown>()];
  const plain: MemberDescription[] = [];
  for (const { name, value = name, alias, attributes } of members) {
    const fits =
      kind === 'str' ? typeof value === 'string' : Number.isSafeInteger(value) && !Object.is(value, -0);
    if (!fits || !name || name.length > MAX_PLAIN.name || alias !== undefined || attributes) return undefined;
    const count = plain.push({ name, value: value as string | number });
    if (names.add(name).size < count || values.add(value).size < count) return undefined;
  }
  return plain;
}

/**
 * Describes members as the library would define them: a repeated value makes an alias, and an automatic one is
 * numbered, or in a `str` is the name as written. Throws an `EnumDefinitionError` for what the library refuses.
 */
export function describeMembers(
  name: string,
  members: PlainMember[],
  { kind = kindOf(members), ...options }: DescribeOptions = {},
): EnumDescription {
  // A large schema has thousands of such enums, and defining each would take a fifth of the time to read it.
  const hasOptions = Object.values(options).some((option) => option !== undefined);
  const plain = name && !hasOptions ? plainMembers(members, kind) : undefined;
  if (plain) return { name, kind, members: plain };
  const isWide = isFlagKind(kind) && needsBigints(members, options.start ?? 1);
  const start = isWide && members.some(isAutomatic) ? BigInt(options.start ?? 1) : options.start;
  const pairs = members.map((written): Pair => {
    const one = isWide ? mapValues(written, widened) : written;
    const automatic = kind === 'str' ? one.name : auto();
    const value =
      one.alias !== undefined ? alias(one.alias) : one.value === undefined ? automatic : one.value;
    return [one.name || EMPTY_NAME, one.attributes ? member(value, one.attributes) : value];
  });
  return describeEnum(definers[kind](name, pairs, { ...options, start: kind === 'str' ? undefined : start }));
}

/** Describes the members of a source that has only values, each named by its own text. A repeat counts once. */
export function describeValues(name: string, members: Omit<PlainMember, 'name'>[]): EnumDescription {
  const distinct = new Map<unknown, PlainMember>();
  for (const one of members)
    if (!distinct.has(one.value)) distinct.set(one.value, { ...one, name: String(one.value) });
  return describeMembers(name, [...distinct.values()]);
}
