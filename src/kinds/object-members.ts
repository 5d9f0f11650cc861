// What the members of Enum and Flag have in common.

import { refuse } from '../core/errors.js';
import { entryOf } from '../core/lookups.js';
import { type OptionRules, OWNER, type Row, type Table } from '../core/table.js';
import { clip, show } from '../core/text.js';

export const OBJECT_OPTIONS: OptionRules = {
  methods: ['object'],
  statics: ['object'],
  json: ['value', 'name'],
};

type Inspect = (value: unknown, options: unknown) => string;

/** Members keep no `#private` state, because Vue's proxies throw on it. */
export class EnumMember {
  declare readonly name: string;
  declare readonly value: unknown;
  declare readonly [OWNER]: Table;

  get $enumName(): string {
    return this[OWNER].name;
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

function refuseClash(table: Table, key: string | symbol): never {
  return refuse(table.name, 'NAME_CLASH', `${show(key)} is taken`);
}

/** Copies methods and getters onto `target`, unless a member or a built-in property has the name. */
export function addBehaviour<T extends object>(
  table: Table,
  target: T,
  source: object = {},
  taken?: object,
): T {
  for (const key of Reflect.ownKeys(source)) {
    const isReserved = typeof key === 'string' && (key[0] === '$' || table.byName[key]);
    if (isReserved || (key !== 'toString' && (key in target || (taken && key in taken))))
      refuseClash(table, key);
    Object.defineProperty(target, key, {
      ...Object.getOwnPropertyDescriptor(source, key),
      enumerable: false,
    });
  }
  return target;
}

/** Returns the function that makes this enum's members. */
export function memberMaker(table: Table, shared: EnumMember): (row: Row) => Row['entry'] {
  const { methods } = table.options;
  // Enums without methods share one prototype, which keeps the code that reads members monomorphic.
  const prototype = methods
    ? addBehaviour(table, Object.create(shared), methods, entryOf({} as Row))
    : shared;
  return (row) => {
    for (const key in row.attributes) if (key in prototype) refuseClash(table, key);
    return entryOf(row, Object.defineProperty(Object.create(prototype), OWNER, { value: table }));
  };
}
