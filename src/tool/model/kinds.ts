// The same members as another kind of enum.

import { isInteger } from '../../core/integers.js';
import type { EnumDescription } from '../../schema/description.js';
import type { KindName } from '../../types/enum.js';
import type { Integer } from '../../types/options.js';
import type { Declaration } from './declaration.js';
import { describeMembers, isFlagKind, mapValues, membersOf, restored, widened } from './members.js';

/** The kinds that the `kind` option can name. */
export const KINDS: readonly string[] = ['enum', 'int', 'str', 'flag', 'int-flag'];

/** The same names, aliases and attributes as another kind. */
export function asKind(description: EnumDescription, kind: KindName): EnumDescription {
  if (description.kind === kind) return description;
  const convert = (value: unknown): unknown => (kind === 'str' && isInteger(value) ? String(value) : value);
  return describeMembers(
    description.name,
    membersOf(description).map((one) => mapValues(one, convert)),
    { kind, order: description.order, boundary: isFlagKind(kind) ? description.boundary : undefined },
  );
}

/** The same enum with bigints for its integers. */
export function withBigints(description: EnumDescription): EnumDescription {
  const { name, kind, order, json, boundary } = description;
  const members = membersOf(description).map((one) => mapValues(one, widened));
  return describeMembers(name, members, { kind, order, json, boundary });
}

/** A list of bare names says nothing of its kind, so it is read as the kind that an earlier version had. */
export function withKindOf(declaration: Declaration, { kind }: EnumDescription): Declaration {
  const { description, isKindGuessed, name } = declaration;
  if (!isKindGuessed || kind === 'str') return declaration;
  const members = membersOf(description).map((one) => ({ name: one.name, attributes: one.attributes }));
  const start = description.start === undefined ? undefined : (restored(description.start) as Integer);
  return { ...declaration, description: describeMembers(name, members, { kind, start }) };
}
