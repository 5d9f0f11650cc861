import { refuse } from '../core/errors.js';
import { show } from '../core/text.js';
import type { AnyEnum, Member } from '../types/enum.js';
import { defineEnumField, type FieldOptions, type ModeFieldOptions } from './field.js';
import { contentMakerOf, guardOf } from './guard.js';
import type { AnyMode } from './mode.js';

/** A decorator for a standard `accessor`, or for a property under `experimentalDecorators`. */
export interface EnumeratedDecorator<M> {
  <This, Value>(
    target: ClassAccessorDecoratorTarget<This, Value>,
    context: ClassAccessorDecoratorContext<This, Value> &
      ([M] extends [Value] ? unknown : { 'must hold every member': M }),
  ): ClassAccessorDecoratorResult<This, Value>;
  (prototype: object, key: string | symbol, descriptor?: PropertyDescriptor): void;
}

/** Gives each instance a `Mode` of its own, as `defineEnumField` does. */
export function enumerated<M extends AnyMode>(
  mode: M,
  options?: ModeFieldOptions<M['$value']>,
): EnumeratedDecorator<M>;
/**
 * Guards a class's property as `defineEnumField` does.
 *
 * @example
 * class Pen { @enumerated(Color) accessor color: Member<typeof Color> = Color.RED; }
 */
export function enumerated<E extends AnyEnum>(
  enumeration: E,
  options?: FieldOptions<E>,
): EnumeratedDecorator<Member<E>>;
export function enumerated(choices: unknown, options: object = {}): unknown {
  const contentFor = contentMakerOf('enumerated', choices, options);
  return (
    target: object,
    context: DecoratorContext | PropertyKey,
    descriptor?: PropertyDescriptor,
  ): unknown => {
    if (typeof context === 'object') {
      if (context.kind !== 'accessor' || context.private) {
        refuse('enumerated', 'BAD_FIELD', `${show(context.name)} must be a public "accessor"`);
      }
      const { accessor, attach } = guardOf(contentFor(context.name, options), context.name);
      function init(this: object, given: unknown): unknown {
        return attach(this, given);
      }
      return { get: accessor.get, set: accessor.set, init };
    }
    const stored = descriptor?.get;
    if (!stored) return void defineEnumField(target, context, choices as AnyEnum, options);
    // Under experimentalDecorators an `accessor` keeps its initial value in a #private field. A prototype has
    // none, and Vue's proxy reaches it only by way of the raw object.
    const written = (instance: object & { __v_raw?: object }): unknown =>
      Object.hasOwn(instance, 'constructor') ? undefined : stored.call(instance.__v_raw ?? instance);
    return guardOf(contentFor(context, options), context, written).accessor;
  };
}
