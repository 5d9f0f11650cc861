import { refuse } from '../core/errors.js';
import { readSymbol } from '../core/table.js';
import { tableOf } from '../core/table-of.js';
import { show } from '../core/text.js';
import { initialFor, memberFor } from './rule.js';

export interface GuardOptions {
  initial?: unknown;
  onChange?: ((this: object, now: unknown, previous: unknown) => void) | undefined;
}

/** What a field holds, and what assigning to it does. */
export interface Content {
  /** What an instance holds at first; `given` is `undefined` if it was given nothing. */
  create(instance: object, given: unknown): unknown;
  /** `store` replaces what the instance holds. */
  assign(instance: object, held: unknown, input: unknown, store: (next: unknown) => void): void;
}

export type ContentMaker = (key: PropertyKey, options: GuardOptions) => Content;

/** Leads from a `Mode` to its `ContentMaker`, so that fields do not bring modes into a bundle. */
export const CONTENT: unique symbol = /* @__PURE__ */ Symbol.for('enumerant.content');

function checkOptions(caller: string, options: GuardOptions): void {
  if (typeof options !== 'object')
    refuse(caller, 'BAD_OPTION', `options must be an object, not ${show(options)}`);
  const { initial: _, onChange, ...others } = { ...options };
  for (const option of Object.keys(others))
    refuse(caller, 'BAD_OPTION', `the option ${show(option)} is not initial or onChange`);
  if (onChange != null && typeof onChange !== 'function')
    refuse(caller, 'BAD_OPTION', `onChange takes a function, not ${show(onChange)}`);
}

/** Checks the arguments of a field at once, since a decorator learns its key later. */
export function contentMakerOf(caller: string, choices: unknown, options: GuardOptions = {}): ContentMaker {
  checkOptions(caller, options);
  const ofMode = readSymbol<ContentMaker>(choices, CONTENT);
  if (ofMode) return ofMode;
  const table = tableOf(choices, caller);
  return (key, { initial, onChange }) => {
    const first = initialFor(table, initial, key);
    return {
      create: (_, given) => (given === undefined ? first : memberFor(table, given, key)),
      assign(instance, previous, input, store) {
        const member = memberFor(table, input, key);
        if (Object.is(member, previous)) return;
        store(member);
        onChange?.call(instance, member, previous);
      },
    };
  };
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
export function guardOf(content: Content, key: PropertyKey, written?: (instance: object) => unknown): Guard {
  // State is a property, not a WeakMap entry, because `this` may be a proxy of the instance. It is defined, not
  // assigned, so that Vue reports one change and not two, and boxed and frozen so that Vue does not wrap it.
  const state = Symbol(String(key));
  const store = (instance: object, held: unknown): object =>
    Object.defineProperty(instance, state, { value: Object.freeze([held]), writable: true });

  function attach(instance: object, given: unknown): unknown {
    const held = content.create(instance, given);
    // An accessor of its own makes the field show up in JSON.stringify.
    if (Object.isExtensible(instance)) Object.defineProperty(store(instance, held), key, accessor);
    return held;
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
      content.assign(this, read(this), input, (next) => store(this, next));
    },
  };
  return { accessor, attach };
}
