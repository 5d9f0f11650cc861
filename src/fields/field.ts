import type { Table } from '../core/table.js';
import { tableOf } from '../core/table-of.js';
import type { AnyEnum, Member } from '../types/enum.js';
import { initialFor, type MemberInput, memberFor } from './rule.js';
import { refuseShadowing } from './shadowing.js';

/** The options of a guarded field. */
export interface FieldOptions<E extends AnyEnum, Target = unknown> {
  /** What the field starts at, instead of the first member. */
  readonly initial?: MemberInput<E> | undefined;
  /** Called after the field has changed to another member. */
  readonly onChange?: ((this: Target, member: Member<E>, previous: Member<E>) => void) | undefined;
}

type Holder = Record<symbol, readonly [unknown]>;

export interface Guard {
  accessor: {
    get(this: object): unknown;
    set(this: object, input: unknown): void;
    enumerable: true;
    configurable: true;
  };
  /** Gives an instance its own state, from `given` if that is not `undefined`. */
  attach(instance: object, given: unknown): unknown;
}

/** `written` reads the value that an instance was given before the guard first saw it. */
export function guardOf(
  table: Table,
  key: PropertyKey,
  { initial, onChange }: FieldOptions<AnyEnum> = {},
  written?: (instance: object) => unknown,
): Guard {
  const first = initialFor(table, initial, key);
  // State is a property, not a WeakMap entry, because `this` may be a proxy of the instance. It is defined, not
  // assigned, so that Vue reports one change and not two, and boxed and frozen so that Vue does not wrap it.
  const state = Symbol(String(key));
  const store = (instance: object, member: unknown): object =>
    Object.defineProperty(instance, state, { value: Object.freeze([member]), writable: true });

  function attach(instance: object, given: unknown): unknown {
    const member = given === undefined ? first : memberFor(table, given, key);
    // An accessor of its own makes the field show up in JSON.stringify.
    if (Object.isExtensible(instance)) Object.defineProperty(store(instance, member), key, accessor);
    return member;
  }

  const read = (instance: object): unknown =>
    Object.hasOwn(instance, state) ? (instance as Holder)[state]?.[0] : attach(instance, written?.(instance));

  const accessor: Guard['accessor'] = {
    enumerable: true,
    configurable: true,
    get() {
      return read(this);
    },
    set(input) {
      const member = memberFor(table, input, key);
      const previous = read(this);
      if (Object.is(member, previous)) return;
      store(this, member);
      onChange?.call(this, member, previous);
    },
  };
  return { accessor, attach };
}

/**
 * Defines a property, on a prototype or an object, that takes a member, a value or a name and reads back as
 * the member. Anything else throws. Each instance has its own state.
 *
 * @example
 * class Pen { declare color: Member<typeof Color>; }
 * defineEnumField(Pen.prototype, 'color', Color);
 */
export function defineEnumField<Target extends object, Key extends PropertyKey, E extends AnyEnum>(
  target: Target,
  key: Key,
  enumeration: E,
  options?: FieldOptions<E, Target>,
): Omit<Target, Key> & Record<Key, Member<E>> {
  refuseShadowing(target, key);
  const table = tableOf(enumeration, 'defineEnumField');
  const initial =
    options?.initial === undefined ? Object.getOwnPropertyDescriptor(target, key)?.value : options.initial;
  const { accessor, attach } = guardOf(table, key, { ...options, initial } as FieldOptions<AnyEnum>);
  Object.defineProperty(target, key, accessor);
  // Now, so that the field still works if the object is sealed before its first use.
  attach(target, undefined);
  return target as Target & Record<Key, Member<E>>;
}
