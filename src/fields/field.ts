import type { AnyEnum, Member } from '../types/enum.js';
import { contentMakerOf, type GuardOptions, guardOf } from './guard.js';
import type { AnyMode } from './mode.js';
import type { MemberInput } from './rule.js';
import { refuseShadowing } from './shadowing.js';

/** The options of a guarded field. */
export interface FieldOptions<E extends AnyEnum, Target = unknown> {
  /** What the field starts at, instead of the first member. */
  readonly initial?: MemberInput<E> | undefined;
  /** Called after the field has changed to another member. */
  readonly onChange?: ((this: Target, member: Member<E>, previous: Member<E>) => void) | undefined;
}

/** The options of a field that holds a `Mode`. */
export type ModeFieldOptions<Name, Target = unknown> = {
  readonly initial?: Name | undefined;
  readonly onChange?: ((this: Target, name: Name, previous: Name) => void) | undefined;
};

/**
 * Defines a property whose every instance has a `Mode` of its own. Assigning a name sets it.
 *
 * @example
 * defineEnumField(Job.prototype, 'status', Mode('started', 'done'));
 */
export function defineEnumField<Target extends object, Key extends PropertyKey, M extends AnyMode>(
  target: Target,
  key: Key,
  mode: M,
  options?: ModeFieldOptions<M['$value'], Target>,
): Omit<Target, Key> & Record<Key, M>;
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
): Omit<Target, Key> & Record<Key, Member<E>>;
export function defineEnumField(
  target: object,
  key: PropertyKey,
  choices: unknown,
  options?: object,
): object {
  refuseShadowing(target, key);
  const contentFor = contentMakerOf('defineEnumField', choices, options);
  const { initial = Object.getOwnPropertyDescriptor(target, key)?.value, onChange }: GuardOptions =
    options ?? {};
  const { accessor, attach } = guardOf(contentFor(key, { initial, onChange }), key);
  Object.defineProperty(target, key, accessor);
  // Now, so that the field still works if the object is sealed before its first use.
  attach(target, undefined);
  return target;
}
