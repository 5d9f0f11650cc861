// What the members of Enum and Flag have in common.

import { entryOf } from '../core/lookups.js';
import { addBehaviour, refuseClash } from '../core/properties.js';
import { OWNER, type Row, type Table } from '../core/table.js';
import { clip, show } from '../core/text.js';
import type { Entry } from '../types/enum.js';

type Inspect = (value: unknown, options: unknown) => string;

/** Members keep no `#private` state, because Vue's proxies throw on it. */
export class EnumMember {
  declare readonly name: string;
  declare readonly value: unknown;
  declare readonly [OWNER]: Table;

  get $enumName(): string {
    return this[OWNER].name;
  }

  /**
   * Deep comparisons then tell the members of two enums apart, and lodash does not clone them. The prefix keeps
   * an enum called `Date` from passing for one.
   */
  get [Symbol.toStringTag](): string {
    return `Enum ${this[OWNER]?.name}`;
  }

  toString(): string {
    return `${this.$enumName}.${this.name}`;
  }

  toJSON(): unknown {
    return this[OWNER].self.$toJSON(this);
  }

  [Symbol.toPrimitive](hint: string): string {
    if (hint !== 'number') return this.toString();
    const combine = 'union' in this ? '.union(), ' : '';
    throw new TypeError(
      `${clip(`${this.$enumName}.${this.name}`)} is not a number. Use ${combine}$compare or .value.`,
    );
  }

  [Symbol.for('nodejs.util.inspect.custom')](
    _depth: number,
    options: unknown,
    inspect: Inspect = show,
  ): string {
    return `<${clip(`${this.$enumName}.${this.name}`, 2048)}: ${inspect(this.value, options)}>`;
  }
}

/** What `methods` may replace: how a member prints, and what is there only for other tools. */
const REPLACEABLE: PropertyKey[] = [
  'toString',
  /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom'),
  Symbol.toStringTag,
  'has',
  '_init',
  '_payload',
];

/** Returns the function that makes this enum's members. */
export function memberMaker(table: Table, shared: EnumMember): (row: Row) => Entry {
  const { methods } = table.options;
  const isBuiltIn = (key: PropertyKey): boolean => key in shared && !REPLACEABLE.includes(key);
  const isTaken = (key: PropertyKey): boolean => isBuiltIn(key) || Object.hasOwn(entryOf({} as Row), key);
  // Enums without methods share one prototype, which keeps the code that reads members monomorphic.
  const prototype = methods ? addBehaviour(table, Object.create(shared), methods, isTaken) : shared;
  return (row) => {
    for (const key of Object.keys(row.attributes ?? {}))
      if (isBuiltIn(key) || key === 'toString' || Object.hasOwn(methods ?? {}, key)) refuseClash(table, key);
    const member = Object.create(prototype, { [OWNER]: { value: table } });
    if (!row.attributes) return Object.freeze(Object.assign(member, entryOf(row)));
    // Assignment would run a label's getter, and could not hide one of the prototype's.
    const facts = Object.getOwnPropertyDescriptors((row.entryOf ?? entryOf)(row));
    return Object.freeze(Object.defineProperties(member, facts));
  };
}
