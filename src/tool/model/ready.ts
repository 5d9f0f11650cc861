import { isInteger } from '../../core/integers.js';
import { alias, member } from '../../core/markers.js';
import type { Pair } from '../../core/table.js';
import { tableOf } from '../../core/table-of.js';
import { definers } from '../../schema/from-description.js';
import type { AnyEnum, KindName } from '../../types/enum.js';
import type { Context, Found } from './source.js';

/** The same names, aliases and attributes as another kind, or with `widen` with bigints for integers. */
export function recast(enumeration: AnyEnum, kind: KindName, widen = false): AnyEnum {
  const { name, rows, options, kind: was } = tableOf(enumeration, 'recast');
  const isFlags = kind.endsWith('flag');
  const isWide =
    widen || (isFlags && rows.some(({ value }) => typeof value === 'bigint' || (value as number) >= 2 ** 31));
  const convert = (value: unknown): unknown => {
    if (!isInteger(value)) return value;
    return kind === 'str' ? String(value) : isWide ? BigInt(value) : value;
  };
  const pairs = rows.map((row): Pair => {
    const valueAliases = row.attributes?.valueAliases?.map(convert);
    const attributes = { ...row.attributes, ...(valueAliases && { valueAliases }) };
    return [row.name, member(row.first === row ? convert(row.value) : alias(row.first.name), attributes)];
  });
  const json = was.id === kind && was.options?.json ? options.json : undefined;
  return definers[kind](name, pairs, {
    order: options.order,
    boundary: isFlags ? options.boundary : undefined,
    json,
  });
}

/** An enum of a source that states its kind. The `kind` option converts it. */
export function ready(name: string, { options }: Context, make: () => AnyEnum): Found {
  return {
    name,
    load() {
      const made = make();
      return options.kind && options.kind !== tableOf(made, 'loadEnums').kind.id
        ? recast(made, options.kind)
        : made;
    },
  };
}
