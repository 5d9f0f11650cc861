import { EnumValueError, refuse, type ValueErrorCode } from '../core/errors.js';
import { reject } from '../core/messages.js';
import { OWNER, readSymbol, type Table } from '../core/table.js';
import { tableOf } from '../core/table-of.js';
import { listFirst, show } from '../core/text.js';
import type { AnyEnum } from '../types/enum.js';
import { FORMAT, tagged, untagged } from './tags.js';

/** Writes and reads JSON that holds object members and bigints. */
export interface EnumCodec {
  stringify(this: void, document: unknown, indent?: number | string): string;
  parse(this: void, text: string): unknown;
  /** For `JSON.stringify`. */
  replacer(this: unknown, key: string, value: unknown): unknown;
  /** For `JSON.parse`. */
  reviver(this: void, key: string, value: unknown): unknown;
}

/**
 * Makes a codec under which the object members of these enums, anywhere in a document, come back as the
 * same singletons. Members are stored by name.
 *
 * @example
 * const codec = enumCodec(Color);
 * codec.parse(codec.stringify({ color: Color.RED })); // { color: Color.RED }
 */
// @__NO_SIDE_EFFECTS__
export function enumCodec(...enums: AnyEnum[]): EnumCodec {
  const tables = new Map<unknown, Table>();
  for (const table of enums.map((one) => tableOf(one, 'enumCodec'))) {
    if ((tables.get(table.name) ?? table) !== table)
      refuse(table.name, 'DUPLICATE_NAME', 'a codec needs distinct names');
    tables.set(table.name, table);
  }

  function fail(code: ValueErrorCode, enumName: unknown, input: unknown, problem: string): never {
    throw new EnumValueError(
      code,
      `enumCodec: ${problem}.`,
      typeof enumName === 'string' ? enumName : '',
      input,
    );
  }
  const unknownEnum = (name: unknown, input: unknown): never =>
    fail(
      'UNKNOWN_ENUM',
      name,
      input,
      `${show(name)} is not among its enums: ${listFirst([...tables.keys()])}`,
    );

  function tagOf(value: unknown): object | undefined {
    if (Object(value) !== value) return undefined;
    for (const table of tables.values()) {
      const row = table.lookups.member(value);
      if (!row) continue;
      // A flag's name may hold a bar, and then a combination's name would read back as something else.
      if (table.lookups.name(row.name)?.member !== value)
        fail('AMBIGUOUS', table.name, value, `${show(row.name)} is ambiguous`);
      return { $enum: table.name, name: row.name };
    }
    const owner = readSymbol<Table>(value, OWNER);
    return owner && unknownEnum(owner.name, value);
  }

  function memberOf(tag: Record<string, unknown>): unknown {
    const { $enum, name, format = FORMAT, ...others } = tag;
    if (format !== FORMAT)
      fail('UNKNOWN_FORMAT', $enum, tag, `this version reads ${FORMAT}, not ${show(format)}`);
    if (typeof $enum !== 'string' || typeof name !== 'string' || Object.keys(others).length) {
      fail('BAD_TAG', $enum, tag, `a tag with the keys ${listFirst(Object.keys(tag))} is malformed`);
    }
    const table = tables.get($enum) ?? unknownEnum($enum, tag);
    return (table.lookups.name(name) ?? reject(table, 'INVALID_NAME', name)).member;
  }

  function replacer(this: unknown, key: string, value: unknown): unknown {
    // `value` has been through toJSON already; the holder still has the member.
    return tagOf((this as Record<string, unknown> | undefined)?.[key]) ?? tagOf(value) ?? tagged(value);
  }
  const reviver = (_key: string, value: unknown): unknown => untagged(value, memberOf);

  return {
    replacer,
    reviver,
    stringify: (document, indent) => JSON.stringify(document, replacer, indent),
    parse: (text) => JSON.parse(text, reviver),
  };
}
