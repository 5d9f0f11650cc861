import { refuse } from '../core/errors.js';
import { auto, member } from '../core/markers.js';
import { pairsOf } from '../core/pairs.js';
import { show } from '../core/text.js';
import type { DeclaredIn } from '../types/declared.js';
import type { Auto, Members, WithAttributes } from '../types/markers.js';

const compare = <T>(a: T, b: T): number => Number(a > b) - Number(a < b);

/**
 * The properties of an object whose names pass a filter, as pairs sorted by value and then by name.
 *
 * @example IntEnum('Signal', constantsOf(os.constants.signals, /^SIG/))
 */
// @__NO_SIDE_EFFECTS__
export function constantsOf<Source extends object>(
  object: Source,
  filter: RegExp | ((name: string, value: Source[keyof Source]) => boolean) = () => true,
): [name: string, value: Exclude<Source[keyof Source], undefined>][] {
  return Object.entries(object)
    .filter(([name, value]) =>
      typeof filter === 'function' ? filter(name, value) : name.search(filter) >= 0,
    )
    .sort(([nameA, a], [nameB, b]) => compare(a, b) || compare(nameA, nameB));
}

type Field<Row, Result> = keyof Row | ((row: Row) => Result);
type Pairs<Value> = [Value] extends [infer Known]
  ? [name: string, value: Known | WithAttributes<Known>][]
  : never;

interface Fields<Row, Value> {
  readonly name: Field<Row, string>;
  readonly value?: Value;
  readonly label?: Field<Row, string | null | undefined>;
}

/**
 * Pairs from the rows of a query or an API. Each field is a key or a function of the row.
 * Without `value`, values are automatic.
 *
 * @example IntEnum('Role', rowsOf(rows, { name: 'code', value: 'id', label: 'title' }))
 */
export function rowsOf<Row, Value = Auto>(
  rows: Iterable<Row>,
  fields: Fields<Row, (row: Row) => Value>,
): Pairs<Value>;
export function rowsOf<Row, Key extends keyof Row>(
  rows: Iterable<Row>,
  fields: Fields<Row, Key>,
): Pairs<Row[Key]>;
// @__NO_SIDE_EFFECTS__
export function rowsOf(rows: Iterable<unknown>, fields: Fields<never, unknown>): unknown[] {
  const unknown = Object.keys(fields).find((key) => !['name', 'value', 'label'].includes(key));
  if (unknown !== undefined) refuse('rowsOf', 'BAD_OPTION', `${show(unknown)} is not name, value or label`);
  return [...rows].map((row, index) => {
    const read = (field: unknown): unknown => {
      if (typeof field === 'function') return field(row);
      if (!((field as string) in Object(row)))
        refuse('rowsOf', 'BAD_MEMBERS', `row ${index} has no ${show(field)}`);
      return Object(row)[field as string];
    };
    const value = fields.value === undefined ? auto() : read(fields.value);
    const label = fields.label === undefined ? undefined : (read(fields.label) ?? undefined);
    return [read(fields.name), label === undefined ? value : member(value, { label: label as string })];
  });
}

/**
 * Any form of members as a list of pairs, for writing a kind of your own. A bare name is paired with `auto()`.
 *
 * @example entriesOf('A B=5') // [['A', auto()], ['B', 5]]
 */
// @__NO_SIDE_EFFECTS__
export function entriesOf<Source extends Members>(
  members: Source,
): [name: string, value: DeclaredIn<Source>][] {
  return pairsOf(members, 'entriesOf') as [string, DeclaredIn<Source>][];
}
