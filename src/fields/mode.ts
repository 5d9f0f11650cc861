import { autoName } from '../core/auto-rules.js';
import { isProperty } from '../core/define.js';
import { readSymbol, type Table } from '../core/table.js';
import { tableOf } from '../core/table-of.js';
import { StrEnum } from '../kinds/str-enum.js';
import type { AnyEnum } from '../types/enum.js';
import { CONTENT, type Content, type ContentMaker, type GuardOptions } from './guard.js';
import { initialFor, memberFor } from './rule.js';

interface ModeHelpers<Name extends string> {
  /** The current name. Assigning any other name than the mode's own throws. */
  $value: Name;
  /** The names, in order. */
  readonly $names: readonly Name[];
  /** Changes the current name. */
  $set(name: Name): void;
  /** Whether this is the current name. A name that the mode lacks throws, so a typo cannot pass for `false`. */
  $is(name: Name): boolean;
  /** Negative, zero or positive as the current name comes before, is, or comes after this one. */
  $compare(name: Name): number;
}

/** A cell that holds one of some names. Each name is also a boolean property. */
export type Mode<Name extends string> = {
  readonly [Key in Exclude<Name, `$${string}` | '~standard'>]: string extends Name
    ? boolean | undefined
    : boolean;
} & ModeHelpers<Name>;

/** Any `Mode`, for functions that take one. */
export type AnyMode = Pick<ModeHelpers<string>, '$value' | '$names'>;

/** In a field, each instance has a cell, which stays the same object. Assigning sets its name. */
function contentOf(table: Table, current: string, key: PropertyKey, options: GuardOptions): Content {
  const nameOf = (input: unknown): string =>
    memberFor(table, readSymbol(input, CONTENT) ? (input as AnyMode).$value : input, key) as string;
  const { initial = current, onChange } = options;
  const first = nameOf(initial);
  return {
    create: (instance, given = first) => cellOf(table, nameOf(given), onChange?.bind(instance)),
    assign(_, cell, input) {
      (cell as AnyMode).$value = nameOf(input);
    },
  };
}

function cellOf(table: Table, first: string, onChange?: (name: string, previous: string) => void): object {
  const choices = table.self as AnyEnum<string>;
  let current = first;
  // Everything goes through `this.$value`, where a reactive proxy can see it.
  const mode = {
    $names: choices.$names,
    get $value(): string {
      return current;
    },
    set $value(name: string) {
      const previous = current;
      current = choices.$fromName(name);
      if (current !== previous) onChange?.(current, previous);
    },
    $set(name: string): void {
      this.$value = name;
    },
    $is(name: string): boolean {
      return this.$compare(name) === 0;
    },
    $compare(name: string): number {
      return choices.$compare(this.$value, choices.$fromName(name));
    },
    toJSON(): string {
      return this.$value;
    },
    [Symbol.toPrimitive](): string {
      return this.$value;
    },
  };
  for (const name of choices.$names.filter((one) => isProperty(table, one))) {
    Object.defineProperty(mode, name, {
      enumerable: true,
      get(this: typeof mode): boolean {
        return this.$value === name;
      },
    });
  }
  const contentFor: ContentMaker = (key, options) => contentOf(table, current, key, options);
  return Object.defineProperty(mode, CONTENT, { value: contentFor });
}

/**
 * Makes a cell of names with no numbers. It starts at the first name.
 *
 * @example
 * const mode = Mode('started', 'done');
 * mode.$set('done');
 * mode.done; // true
 */
// @__NO_SIDE_EFFECTS__
export function Mode<const Name extends string>(...names: Name[]): Mode<Name> {
  const table = tableOf(StrEnum('Mode', names as string[], { auto: autoName }), 'Mode');
  return cellOf(table, initialFor(table, undefined) as string) as Mode<Name>;
}
