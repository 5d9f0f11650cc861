// Python's values. An int is a bigint, a float is a number, None is null, and a tuple is an array.

import { Unknowable } from '../../../model/reading.js';
import type { Call, ClassDefinition, FunctionDefinition, ModuleName, Scope } from '../syntax/tree.js';

/** A module of the project, or anything in a module that is not at hand. */
export interface Imported {
  type: 'imported';
  module: ModuleName;
}

/** A call such as `Enum("Color", "RED GREEN")`. */
export interface Functional {
  type: 'functional';
  call: Call;
  base: Value;
}

export type Definition = ClassDefinition | Functional;

export interface Member {
  type: 'member';
  name: string;
  value: Value;
  /** The member is itself the int or the str that is its value. */
  isItsValue: boolean;
  /** `str()` of it is `str()` of its value. */
  printsValue: boolean;
}

/** An object under construction in `__new__` or `__init__`, or the class that they are given. */
export interface Instance {
  type: 'instance';
  attributes: Map<string, Value>;
}

/** What could not be worked out, and need not be unless it is used. */
export interface Unknown {
  type: 'unknown';
  reason: string;
}

export type Compound =
  | Imported
  | Definition
  | FunctionDefinition
  | Member
  | Instance
  | Unknown
  | { type: 'list'; items: Value[] }
  | { type: 'range'; items: Value[] }
  | { type: 'dict'; pairs: [Value, Value][] }
  /** Gets its value when it is assigned to a member. */
  | { type: 'auto'; value?: Value }
  | { type: 'marked'; isMember: boolean; value: Value }
  /** What `gettext` and its kin give, which depends on the locale. */
  | { type: 'translated'; text: string }
  | { type: 'descriptor' }
  /** A name that several branches bind. */
  | { type: 'either'; name: string; options: Value[] };

export type Value = string | bigint | number | boolean | null | Value[] | Compound;

export function is<Type extends Compound['type']>(
  value: Value | undefined,
  type: Type,
): value is Extract<Compound, { type: Type }> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && value.type === type;
}

export const isDefinition = (value: Value | undefined): value is Definition =>
  is(value, 'class') || is(value, 'functional');

/** A class's body, or the scope that a call stands in. */
export const scopeOf = (definition: Definition): Scope =>
  definition.type === 'class' ? definition.body : definition.call.scope;

/** Gives an `Unknown` in place of failing. */
export function tolerantly<T>(work: () => T): T | Unknown {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Unknowable)) throw error;
    // The shared evaluator's reasons have a subject of their own.
    return { type: 'unknown', reason: error.message.replace(/^its value /, '') };
  }
}

/** The dotted name of something imported, such as `enum.Enum`. */
export function importedName(value: Value | undefined): string | undefined {
  if (!is(value, 'imported')) return undefined;
  const name = '.'.repeat(value.module.dots) + value.module.parts.join('.');
  return name.replace(/^typing_extensions\b/, 'typing');
}

/** Refuses a value that cannot be used as data, with a reason that continues "the value of A". */
export function refuse(value: Value): never {
  const name = importedName(value)?.replace(/^builtins\./, '');
  if (name) throw new Unknowable(`refers to ${name}, which is not a constant of this project`);
  if (is(value, 'unknown')) throw new Unknowable(value.reason);
  if (is(value, 'either')) throw new Unknowable(`refers to ${value.name}, which depends on a condition`);
  if (is(value, 'translated')) throw new Unknowable('is translated as the program runs');
  if (is(value, 'member')) throw new Unknowable('is a member of another enum, which JSON cannot carry');
  if (isDefinition(value)) throw new Unknowable('is a class, which JSON cannot carry');
  throw new Unknowable('is worked out by code');
}

/** A member of an `IntEnum` or a `StrEnum` is its value. */
export const plain = (value: Value): Value => (is(value, 'member') && value.isItsValue ? value.value : value);

/** What iterating over a value gives. */
export function itemsOf(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  if (typeof value === 'string') return [...value];
  if (is(value, 'list') || is(value, 'range')) return value.items;
  return is(value, 'dict') ? value.pairs.map(([key]) => key) : refuse(value);
}

const MAX_PARTS = 100_000;

/** The same text for values that Python's `==` finds equal: to it, 1, 1.0 and True are. */
export function equalityKey(whole: Value): string {
  // A tuple may hold another twice, and so on, which is small in memory and huge when written out.
  let size = 0;
  return (function keyOf(written: Value): string {
    const value = plain(written);
    size += typeof value === 'string' ? 1 + value.length / 100 : 1;
    if (size > MAX_PARTS) throw new Unknowable('is too large to work out');
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'boolean' || Number.isInteger(value)) return String(BigInt(value as number));
    if (typeof value !== 'object' || value === null) return String(value);
    if (Array.isArray(value)) return `(${value.map(keyOf)})`;
    if (is(value, 'list')) return `[${value.items.map(keyOf)}]`;
    if (is(value, 'dict')) return `{${value.pairs.map((pair) => pair.map(keyOf).join(':')).sort()}}`;
    return refuse(value);
  })(whole);
}

export function dictOf(written: [Value, Value][]): Value {
  const pairs = new Map<string, [Value, Value]>();
  for (const [key, value] of written) {
    const identity = equalityKey(key);
    pairs.set(identity, [pairs.get(identity)?.[0] ?? key, value]);
  }
  return { type: 'dict', pairs: [...pairs.values()] };
}

/** Python's `str()`. */
export function printed(value: Value): string {
  if (typeof value === 'string' || typeof value === 'bigint') return String(value);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (value === null) return 'None';
  // Beyond these sizes the two languages write exponents differently.
  if (typeof value === 'number' && Math.abs(value) >= 1e-4 && Math.abs(value) < 1e16)
    return Number.isInteger(value) ? `${value}.0` : String(value);
  if (!is(value, 'member')) return refuse(value);
  if (!value.printsValue) throw new Unknowable(`depends on how ${value.name} is printed`);
  return printed(value.value);
}

export function isTrue(value: Value): boolean {
  if (typeof value !== 'object' || value === null) return Boolean(value) || Number.isNaN(value);
  return itemsOf(value).length > 0;
}
