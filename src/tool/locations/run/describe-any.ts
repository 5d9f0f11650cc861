import { inspect } from 'node:util';
import { EnumDefinitionError } from '../../../core/errors.js';
import { tableOf } from '../../../core/table-of.js';
import { describeEnum } from '../../../schema/describe.js';
import { copyJSON } from '../../../schema/json-copy.js';
import type { AnyEnum } from '../../../types/enum.js';
import type { Declaration } from '../../model/declaration.js';
import { describeMembers, mapValues, type PlainMember } from '../../model/members.js';

/** Plain data as it is, and anything else as the text that Node prints for it. */
function standInFor(value: unknown): unknown {
  try {
    return copyJSON(
      value,
      (item) => item,
      (problem) => {
        throw problem;
      },
    );
  } catch {
    return { printed: inspect(value, { depth: 8, breakLength: Infinity }) };
  }
}

/** Describes an enum, even one that holds what JSON cannot carry, such as a class or a component. */
export function describeAny(enumeration: AnyEnum): Pick<Declaration, 'description' | 'notSerializable'> {
  try {
    return { description: describeEnum(enumeration) };
  } catch (error) {
    if (!(error instanceof EnumDefinitionError && error.code === 'NOT_SERIALIZABLE')) throw error;
    const { name, kind, rows, options } = tableOf(enumeration, 'describeEnum');
    const members = rows.map((row): PlainMember => {
      const { label, valueAliases } = row.attributes ?? {};
      const attributes = { label: typeof label === 'string' ? label : undefined, valueAliases };
      const meaning = row.first === row ? { value: row.value } : { alias: row.first.name };
      return mapValues({ name: row.name, ...meaning, attributes }, standInFor);
    });
    const { order, boundary } = options;
    const json = kind.options?.json && options.json;
    const description = describeMembers(name, members, { kind: kind.id, order, json, boundary });
    return {
      description: { ...description, ...(kind.allowsUnknown && { allowUnknown: true }) },
      notSerializable: error.message,
    };
  }
}
