import { tableOf } from '../core/table-of.js';
import type { AnyEnum, Member } from '../types/enum.js';
import { initialFor, type MemberInput, memberFor } from './rule.js';

/** A cell that holds one member of an enum, and nothing else. */
export interface EnumeratedValue<E extends AnyEnum> {
  /** The member. Assigning takes a member, a value or a name. */
  get value(): Member<E>;
  set value(input: MemberInput<E>);
  /** The member's name. */
  readonly name: ReturnType<E['$nameOf']>;
  /** Takes a member, a value or a name, in that order. Anything else throws and changes nothing. */
  set(input: unknown): void;
  toJSON(): ReturnType<E['$toJSON']>;
}

/**
 * Makes a cell that starts at `initial`, or at the first member. It stands in for its value in arithmetic,
 * templates and JSON.
 *
 * @example
 * const color = EnumeratedValue(Color);
 * color.value = 'GREEN';
 */
// @__NO_SIDE_EFFECTS__
export function EnumeratedValue<E extends AnyEnum>(
  enumeration: E,
  initial?: MemberInput<E>,
): EnumeratedValue<E> {
  const table = tableOf(enumeration, 'EnumeratedValue');
  let current = initialFor(table, initial);
  // Everything goes through `this.value`, where a reactive proxy can see it.
  const cell = {
    get value(): unknown {
      return current;
    },
    set value(input: unknown) {
      current = memberFor(table, input);
    },
    get name(): string {
      return enumeration.$nameOf(this.value);
    },
    set(input: unknown): void {
      this.value = input;
    },
    toJSON(): unknown {
      return enumeration.$toJSON(this.value);
    },
    [Symbol.toPrimitive](): unknown {
      const { value, name } = enumeration.$entry(this.value);
      return Object(value) === value ? name : value;
    },
  };
  return cell as unknown as EnumeratedValue<E>;
}
