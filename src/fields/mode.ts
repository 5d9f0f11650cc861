import { autoName } from '../core/auto-rules.js';
import { isProperty } from '../core/define.js';
import { tableOf } from '../core/table-of.js';
import { StrEnum } from '../kinds/str-enum.js';
import { initialFor } from './rule.js';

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

/**
 * Makes a cell of names with no numbers. It starts at the first name.
 *
 * @example
 * const mode = Mode('started', 'done');
 * mode.$set('done');
 * mode.done; // true
 */
export function Mode<const Name extends string>(...names: Name[]): Mode<Name> {
  const choices = StrEnum('Mode', names as string[], { auto: autoName });
  const table = tableOf(choices, 'Mode');
  let current = initialFor(table, undefined) as string;
  // Everything goes through `this.$value`, where a reactive proxy can see it.
  const mode = {
    $names: choices.$names,
    get $value(): string {
      return current;
    },
    set $value(name: string) {
      current = choices.$fromName(name);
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
  for (const name of names.filter((one) => isProperty(table, one))) {
    Object.defineProperty(mode, name, {
      enumerable: true,
      get(this: typeof mode): boolean {
        return this.$value === name;
      },
    });
  }
  return mode as unknown as Mode<Name>;
}
