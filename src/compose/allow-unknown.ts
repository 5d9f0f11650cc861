import { define } from '../core/define.js';
import { refuse } from '../core/errors.js';
import { bigintFromJSON, valueToJSON } from '../core/integers.js';
import { sharedEntryOf } from '../core/lists.js';
import { reject } from '../core/messages.js';
import { standardSchema } from '../core/standard-schema.js';
import type { Convert, Find, JsonSchema, Kind, Row, Table } from '../core/table.js';
import { tableOf } from '../core/table-of.js';
import { clip, show } from '../core/text.js';
import type { Opened } from '../types/compose.js';
import type { AnyEnum, Shape, ShapeOf } from '../types/enum.js';
import { inheritedOptions, inheritedPairs } from './inherit.js';

type Cases = { $else?: Convert };
type Helpers = AnyEnum & { $match(input: unknown, cases: Cases): unknown };

/** For each type that an enum can keep: its name in a message, and the JSON Schema of its JSON form. */
const TYPES = {
  string: ['a string', { type: 'string' }],
  number: ['a safe integer', { type: 'integer' }],
  bigint: ['a bigint', { type: 'string', pattern: '^(0|-?[1-9][0-9]*)$' }],
} as const;

type TypeName = keyof typeof TYPES;

/** Integers keep the types that the members have, or `1n` would pass for an unknown value beside `1`. */
function typesOf({ kind, rows, options }: Table): TypeName[] {
  if (kind.id === 'str') return ['string'];
  const values = rows.length ? rows.map((row) => row.value) : [options.start ?? 0];
  return [...new Set(values.map((value) => typeof value as TypeName))];
}

/** The helpers that take the place of the `closed` ones. */
function openHelpers(table: Table, closed: Helpers): object {
  const types = typesOf(table);
  const unknownRow: Find = (value) =>
    types.includes(typeof value as TypeName) && table.kind.accepts(value)
      ? ({ name: String(value), value, member: value, index: -1 } as Row)
      : undefined;
  const unknownInJSON: Find = (input) => unknownRow(input) ?? unknownRow(bigintFromJSON(input));
  table.lookups.forField = (input) => table.lookups.name(input) ?? unknownInJSON(input);

  const wanted = types.map((type) => TYPES[type][0]).join(' or ');
  const explain = (input: unknown): string =>
    `${show(input)} is not a valid ${clip(table.name)}: it must be ${wanted}.`;
  const orRefuse = (find: Convert) => (input: unknown) =>
    find(input) ?? reject(table, 'INVALID_VALUE', input, explain(input));
  const rowOf = (input: unknown): Row =>
    unknownRow(input) ?? reject(table, 'NOT_A_MEMBER', input, explain(input));
  const orUnknown = (known: Convert, unknown: (row: Row) => unknown) => (input: unknown) =>
    closed.$is(input) ? known(input) : unknown(rowOf(input));

  const { $tryFrom: tryKnown, $entry, $nameOf, $toJSON, $match } = closed;
  const $tryFrom: Convert = (input) => tryKnown(input) ?? unknownRow(input)?.value;
  const tryJSON: Convert = (input) =>
    table.lookups.fromJSON(input) ?? tryKnown(input) ?? unknownInJSON(input)?.value;
  const rank = orUnknown(
    (input) => $entry(input).index,
    () => table.canonical.length,
  ) as (input: unknown) => number;
  const schema = (): JsonSchema => {
    const [first, second] = types.map((type) => ({ ...TYPES[type][1] }));
    return second ? { anyOf: [first, second] } : { ...first };
  };

  return {
    '~standard': standardSchema(table, tryJSON, explain, schema),
    $tryFrom,
    $from: orRefuse($tryFrom),
    $fromJSON: orRefuse(tryJSON),
    $toJSON: orUnknown($toJSON, valueToJSON),
    $nameOf: orUnknown($nameOf, (row) => row.name),
    $entry: orUnknown($entry, sharedEntryOf),
    /** Known members in their order, then unknown values by value. */
    $compare: (a: number, b: number) => rank(a) - rank(b) || Number(a > b) - Number(a < b),
    $match(input: unknown, cases: Cases) {
      if (closed.$is(input)) return $match(input, cases);
      // Never by name: an unknown "DRAFT" is not the member DRAFT.
      const { value } = rowOf(input);
      return cases.$else
        ? cases.$else(value)
        : reject(table, 'NO_CASE', input, `${clip(table.name)}.$match needs $else for ${show(input)}.`);
    },
  };
}

/** A kind of its own, so that `extend`, `pick` and `omit` of any copy of the package keep the enum open. */
function opened(kind: Kind): Kind {
  return {
    ...kind,
    allowsUnknown: true,
    complete(table) {
      const helpers = kind.complete(table);
      return Object.assign(helpers, openHelpers(table, helpers as Helpers));
    },
  };
}

type OnlyStrEnumOrIntEnum<E extends AnyEnum> = [Extract<ShapeOf<E>['kind'], 'str' | 'int'>] extends [never]
  ? { 'takes a StrEnum or an IntEnum; see the options boundary and missing': never }
  : unknown;

/**
 * Makes an enum with the same members that also keeps values it does not know, such as a newer server's.
 * `$is`, `$hasValue`, `$parse` and iteration still see only the members.
 *
 * @example
 * const Wire = allowUnknown(Status);
 * Wire.$from('archived'); // 'archived'
 */
export function allowUnknown<E extends AnyEnum>(
  enumeration: E & OnlyStrEnumOrIntEnum<E>,
): Shape extends ShapeOf<E> ? E : Opened<ShapeOf<E>>;
// @__NO_SIDE_EFFECTS__
export function allowUnknown(enumeration: AnyEnum): AnyEnum {
  const table = tableOf(enumeration, 'allowUnknown');
  const { kind, name, rows } = table;
  if (kind.allowsUnknown) return enumeration;
  if (kind.id !== 'str' && kind.id !== 'int') {
    const instead = kind.isCanonical ? "boundary: 'keep'" : 'missing';
    refuse(name, 'BAD_ARGUMENT', `allowUnknown takes a StrEnum or an IntEnum. Use the option ${instead}`);
  }
  return define(opened(kind), name, inheritedPairs(rows), inheritedOptions(table), table);
}
