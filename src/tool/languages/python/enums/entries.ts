// The names that an enum assigns, and what it assigns to them, before its bases turn that into members.

import { unknowable } from '../../constants.js';
import { stringOf } from '../evaluate/builtins.js';
import { follow } from '../evaluate/methods.js';
import { binary, bitLength, integer, numeric } from '../evaluate/operators.js';
import {
  type Definition,
  type Functional,
  importedName,
  is,
  itemsOf,
  refuse,
  tolerantly,
  type Value,
} from '../evaluate/values.js';
import type { Project } from '../project.js';
import type { Binding, ClassDefinition } from '../syntax/tree.js';
import type { Traits } from './traits.js';

export interface Entry {
  name: string;
  value: Value;
  binding?: Binding | undefined;
}

const HARMLESS_SUNDERS =
  /^_(ignore|order|missing|generate_next_value|numeric_repr|iter_member\w*|repr_\w+|value|name)_$/;

/** Runs `work`, and words its failure as being about a subject, such as "the value of A". */
export function about<T>(subject: string, work: () => T): T {
  const result = tolerantly(work);
  return is(result as Value, 'unknown')
    ? unknowable(`${subject} ${(result as { reason: string }).reason}`)
    : (result as T);
}

const namesIn = (value: Value): Value[] =>
  typeof value === 'string' ? (value.match(/[^\s,]+/g) ?? []) : itemsOf(value);

/** Gives a function that takes each member's written value in turn, and fills in any `auto()`. */
function numbering(
  { auto: rule }: Traits,
  start: Value,
  project: Project,
): (name: string, value: Value) => Value {
  const earlier: Value[] = [];
  let [count, compared] = [0n, 0];
  let largest: bigint | number | undefined;

  function next(name: string): Value {
    if (!rule) return unknowable('is given by auto(), whose rule for this base is not known');
    if (typeof rule === 'object') {
      const value = follow(rule, [name, start, count, { type: 'list', items: earlier }], project);
      return value === undefined ? null : value;
    }
    if (rule === 'name') return name;
    if (rule === 'lower' || rule === 'upper')
      return rule === 'lower' ? name.toLowerCase() : name.toUpperCase();
    for (; compared < earlier.length; compared++) {
      const number = tolerantly(() => numeric(earlier[compared] as Value));
      if (typeof number === 'object') return unknowable('is given by auto() after a value that is no number');
      if (largest === undefined || number >= largest) largest = number;
    }
    if (largest === undefined) return start;
    return rule === 'count' ? binary('+', largest, 1n) : binary('<<', 1n, bitLength(integer(largest)));
  }

  return (name, written) => {
    const fill = (item: Value): Value => {
      if (!is(item, 'auto')) return item;
      if (item.value === undefined) item.value = next(name);
      earlier.push(item.value);
      return item.value;
    };
    const before = earlier.length;
    const value = Array.isArray(written) ? written.map(fill) : fill(written);
    if (earlier.length === before) earlier.push(value);
    count++;
    return value;
  };
}

/** What a binding gives its member, or `undefined` if it makes none. */
function memberValue({ value: expression }: Binding, project: Project): Value | undefined {
  if (expression.type === 'function' || expression.type === 'class') {
    const isMarked = expression.decorators.some(
      (one) => importedName(tolerantly(() => project.evaluate(one))) === 'enum.member',
    );
    return isMarked ? unknowable('is code, which JSON cannot carry') : undefined;
  }
  const value = project.evaluate(expression);
  if (is(value, 'marked')) return value.isMember ? value.value : undefined;
  return is(value, 'function') || is(value, 'descriptor') ? undefined : value;
}

function entriesOfClass({ body }: ClassDefinition, traits: Traits, project: Project): Entry[] {
  if (body.dynamicLine) unknowable(`line ${body.dynamicLine} may add members as it runs`);
  const fillIn = numbering(traits, 1n, project);
  const entries = new Map<string, Entry>();
  let ignored = new Set<Value>();
  for (const binding of body.bindings) {
    const { name } = binding;
    if (name === '_ignore_')
      ignored = about(name, () => new Set(namesIn(project.evaluate(binding.value)).map(stringOf)));
    if (/^_[^_](.*[^_])?_$/.test(name)) {
      if (!HARMLESS_SUNDERS.test(name) && binding.value.type !== 'function')
        unknowable(`${name} may change its members`);
      continue;
    }
    const isDunderOrPrivate =
      /^__[^_](.*[^_])?__$/.test(name) || (name.startsWith('__') && !name.endsWith('__'));
    if (isDunderOrPrivate || ignored.has(name)) continue;
    if (entries.has(name)) unknowable(`${name} is bound twice`);
    about(`the value of ${name}`, () => {
      const value = memberValue(binding, project);
      if (value === undefined) return;
      if (binding.isConditional) unknowable('depends on a condition or a loop');
      entries.set(name, { name, value: fillIn(name, value), binding });
    });
  }
  return [...entries.values()];
}

function entriesOfCall({ call }: Functional, traits: Traits, project: Project): Entry[] {
  const [names, first] = [call.args[1] ?? call.keywords.get('names'), call.keywords.get('start')];
  const start = first ? about('its start', () => project.evaluate(first)) : 1n;
  const { pairs, isNumbered } = about('its list of members', () => {
    const value = names ? project.evaluate(names) : unknowable('is worked out by code');
    const items = is(value, 'dict') ? value.pairs : namesIn(value);
    const isNumbered = typeof items[0] === 'string';
    const pairs = items.map((item): [string, Value] => {
      const [name = null, written, ...extra] = isNumbered ? [item, { type: 'auto' } as Value] : itemsOf(item);
      return written === undefined || extra.length ? refuse(item) : [stringOf(name), written];
    });
    return { pairs, isNumbered };
  });
  const fillIn = numbering(traits, isNumbered ? start : 1n, project);
  return pairs.flatMap(([name, value]) => {
    if (/^_[^_](.*[^_])?_$/.test(name)) unknowable(`${name} may change its members`);
    if (/^__[^_](.*[^_])?__$/.test(name) || is(value, 'function') || is(value, 'descriptor')) return [];
    return { name, value: about(`the value of ${name}`, () => fillIn(name, value)) };
  });
}

export function entriesOf(definition: Definition, traits: Traits, project: Project): Entry[] {
  return definition.type === 'class'
    ? entriesOfClass(definition, traits, project)
    : entriesOfCall(definition, traits, project);
}
