// The same members as another kind of enum.

import { isInteger } from '../../core/integers.js';
import type { EnumDescription } from '../../schema/description.js';
import type { KindName } from '../../types/enum.js';
import type { Integer } from '../../types/options.js';
import {
  describeMembers,
  isFlagKind,
  mapValues,
  membersOf,
  type PlainMember,
  restored,
  widened,
} from './members.js';

/** The kinds that the `kind` option can name. */
export const KINDS: readonly string[] = ['enum', 'int', 'str', 'flag', 'int-flag'];

export const startOf = ({ start }: EnumDescription): Integer | undefined =>
  start === undefined ? undefined : (restored(start) as Integer);

/** Other members under a description's name, kind and options. */
export function redescribe(
  description: EnumDescription,
  members: PlainMember[],
  start?: Integer,
): EnumDescription {
  const { name, kind, order, json, boundary, allowUnknown } = description;
  const { members: described, ...options } = describeMembers(name, members, {
    kind,
    start,
    order,
    json,
    boundary,
  });
  return { ...options, ...(allowUnknown && { allowUnknown }), members: described };
}

/** The same names, aliases and attributes as another kind. */
export function asKind(description: EnumDescription, kind: KindName): EnumDescription {
  if (description.kind === kind) return description;
  const convert = (value: unknown): unknown => (kind === 'str' && isInteger(value) ? String(value) : value);
  const { name, order, boundary, allowUnknown } = description;
  const options = {
    ...(order && { order }),
    ...(boundary && isFlagKind(kind) && { boundary }),
    ...(allowUnknown && (kind === 'str' || kind === 'int') && { allowUnknown }),
  };
  const members = membersOf(description).map((one) => mapValues(one, convert));
  return redescribe({ name, kind, ...options, members: [] }, members);
}

/** The same enum with bigints for its integers. */
export function withBigints(description: EnumDescription): EnumDescription {
  return redescribe(
    description,
    membersOf(description).map((one) => mapValues(one, widened)),
  );
}
