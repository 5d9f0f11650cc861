import { refuse } from '../core/errors.js';
import type { Row } from '../core/table.js';
import { tableOf } from '../core/table-of.js';
import { show } from '../core/text.js';
import type { AnyEnum } from '../types/enum.js';
import type { EnumDescription } from './description.js';
import { copyJSON } from './json-copy.js';
import { tagged } from './tags.js';

function withoutUndefined(object: object): object {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));
}

/**
 * An enum as plain JSON: everything but its functions, which are `methods`, `statics`, translated labels
 * and the hooks among its options. A value or attribute that JSON cannot carry back is refused by name.
 */
export function describeEnum(enumeration: AnyEnum): EnumDescription {
  const { name, kind, rows, options } = tableOf(enumeration, 'describeEnum');
  const describeRow = (row: Row): unknown => {
    const attributes = withoutUndefined(
      row.translated ? { ...row.translated, label: undefined } : { ...row.attributes },
    );
    const described = {
      name: row.name,
      ...(row.first === row ? { value: row.value } : { alias: row.first.name }),
      ...(Object.keys(attributes).length > 0 && { attributes }),
    };
    return copyJSON(described, tagged, (problem) =>
      refuse(name, 'NOT_SERIALIZABLE', `${show(row.name)} ${problem}`),
    );
  };
  return withoutUndefined({
    name,
    kind: kind.id,
    start: tagged(options.start),
    order: options.order,
    json: kind.options?.json && options.json,
    boundary: options.boundary,
    allowUnknown: kind.allowsUnknown,
    members: rows.map(describeRow),
  }) as EnumDescription;
}
