// From what an enum assigns to its members, as its bases, its `__new__` and its `__init__` would make them.

import { unknowable } from '../../constants.js';
import { FUNCTIONS, titled } from '../evaluate/builtins.js';
import { follow } from '../evaluate/methods.js';
import {
  type Definition,
  equalityKey,
  type Instance,
  is,
  isDefinition,
  itemsOf,
  type Member,
  printed,
  tolerantly,
  type Unknown,
  type Value,
} from '../evaluate/values.js';
import type { Project } from '../project.js';
import type { Expression } from '../syntax/tree.js';
import { about, type Entry, entriesOf } from './entries.js';
import { type Traits, traitsOf, traitsOfValue } from './traits.js';

export interface MadeMember extends Entry {
  /** The earlier member with the same value. */
  aliasOf?: string | undefined;
  label?: string | Unknown | undefined;
}

export type Members = Map<string, MadeMember> | Unknown;

/** Whether calling this with names makes an enum. */
export function isEnumBase(value: Value, project: Project): boolean {
  if (!traitsOfValue(value, project).isEnum) return false;
  const members = isDefinition(value) ? membersOf(value, project) : undefined;
  return !members || (members instanceof Map && !members.size);
}

/** Django takes a last item that is text for the label, and else makes one from the name. */
function splitLabel({ name, value }: Entry, { dataType, construct }: Traits): [value: Value, label: Value] {
  const items = Array.isArray(value) || is(value, 'list') ? itemsOf(value) : [];
  const last = items.length > 1 ? (items.at(-1) as Value) : null;
  if (typeof last === 'string' || is(last, 'translated')) return [items.slice(0, -1), last];
  if (!is(last, 'unknown') && !is(last, 'imported') && !is(last, 'either') && !is(last, 'member'))
    return [value, tolerantly(() => titled(name.replaceAll('_', ' ')))];
  // Whatever follows the one argument of `str` or `int` can only be a label.
  return dataType && !construct && items.length === 2
    ? [items.slice(0, 1), last]
    : unknowable('may or may not end in a label');
}

function converted(value: Value, args: Value[], { dataType, foreignBase }: Traits): Value {
  if (foreignBase) unknowable(`is made by ${foreignBase}, whose code is not at hand`);
  if (!dataType) return value;
  const result = dataType === 'tuple' ? args : FUNCTIONS.get(`builtins.${dataType}`)?.(...args);
  return result === undefined ? unknowable(`is no plain ${dataType}`) : result;
}

function labelOf(
  member: Instance,
  given: Value | undefined,
  traits: Traits,
  project: Project,
): string | undefined {
  let label = member.attributes.has('label') ? member.attributes.get('label') : given;
  const inClass = traits.label && project.evaluate(traits.label);
  if (is(inClass, 'function')) label = inClass.decorators.length ? follow(inClass, [member], project) : label;
  else if (is(inClass, 'descriptor')) unknowable('is worked out by code');
  else if (label === undefined) label = is(inClass, 'marked') ? inClass.value : inClass;
  if (label === undefined || label === null) return undefined;
  return is(label, 'translated') ? label.text : printed(label);
}

/** An `__init__` that cannot be followed does no harm unless it touches the value or the label. */
function initialize(method: Expression, member: Instance, args: Value[], project: Project): void {
  if (method.type !== 'function') unknowable('is worked out by __init__');
  if (!method.code) return;
  const before = member.attributes.get('_value_');
  const outcome = tolerantly(() => follow(method, [member, ...args], project));
  if (is(outcome, 'unknown')) {
    if (method.code.touchesValue) unknowable(outcome.reason);
    for (const name of member.attributes.keys())
      if (!/^_(value|name)_$/.test(name)) member.attributes.set(name, outcome);
    if (method.code.touchesLabel) member.attributes.set('label', outcome);
  }
  // Versions of Python differ on which of the two values the member is then found by.
  if (equalityKey(member.attributes.get('_value_') as Value) !== equalityKey(before as Value))
    unknowable('is replaced by __init__');
}

function construct(entry: Entry, earlier: Value, traits: Traits, project: Project): MadeMember {
  const [written, givenLabel] = traits.isChoices ? splitLabel(entry, traits) : [entry.value];
  const args = Array.isArray(written) ? written : [written];
  let member: Value | undefined = { type: 'instance', attributes: new Map() };
  if (traits.construct) {
    const owner: Instance = { type: 'instance', attributes: new Map([['__members__', earlier]]) };
    member = follow(traits.construct, [owner, ...(traits.dataType === 'tuple' ? [args] : args)], project);
  }
  if (!is(member, 'instance')) return unknowable('is worked out by __new__');
  const { attributes } = member;
  if (!attributes.has('_value_')) {
    // Where `__new__` leaves the value unset, versions of Python differ on what a data type makes of it.
    if (
      traits.construct &&
      traits.dataType &&
      (args.length !== 1 || equalityKey(converted(written, args, traits)) !== equalityKey(args[0] as Value))
    )
      unknowable('is worked out by __new__');
    attributes.set('_value_', converted(written, args, traits));
  }
  attributes.set('_name_', entry.name);

  if (traits.initialize) initialize(traits.initialize, member, args, project);
  const label = tolerantly(() => labelOf(member, givenLabel, traits, project));
  return { ...entry, value: attributes.get('_value_') as Value, label };
}

function makeMembers(definition: Definition, project: Project): Map<string, MadeMember> {
  const traits = traitsOf(definition, project);
  const entries = entriesOf(definition, traits, project);
  if (traits.doubt && entries.length) unknowable(traits.doubt);
  const members = new Map<string, MadeMember>();
  const namesByValue = new Map<string, string>();
  const earlier: Value = { type: 'dict', pairs: [] };
  const hasLabelMember = entries.some(({ name }) => name === 'label');
  for (const entry of entries) {
    const { name } = entry;
    about(`the value of ${name}`, () => {
      const member = construct(entry, earlier, traits, project);
      const key = equalityKey(member.value);
      members.set(name, {
        ...member,
        aliasOf: namesByValue.get(key),
        ...(hasLabelMember && { label: undefined }),
      });
      if (!namesByValue.has(key)) namesByValue.set(key, name);
    });
    earlier.pairs.push([name, { type: 'unknown', reason: 'is worked out by code' }]);
  }
  return members;
}

export function membersOf(definition: Definition, project: Project): Members {
  if (!project.members.has(definition)) {
    project.members.set(definition, { type: 'unknown', reason: 'it refers to itself' });
    project.members.set(
      definition,
      tolerantly(() => makeMembers(definition, project)),
    );
  }
  return project.members.get(definition) as Members;
}

/** `Color.RED`, or `undefined` if the class is no enum or has no such member. */
export function memberNamed(definition: Definition, name: string, project: Project): Member | undefined {
  const traits = traitsOf(definition, project);
  const isUnsure = !traits.isEnum && (traits.foreignBase || traits.doubt);
  const isInnerClass =
    definition.type === 'class' && definition.body.byName.get(name)?.at(-1)?.value.type === 'class';
  if (isInnerClass || (!traits.isEnum && !isUnsure)) return undefined;
  const members = isUnsure ? undefined : membersOf(definition, project);
  if (!(members instanceof Map)) return unknowable(`refers to ${name} of a class that could not be read`);
  const member = members.get(name);
  if (!member) return undefined;
  const isItsValue = (traits.dataType === 'int' || traits.dataType === 'str') && !traits.construct;
  return {
    type: 'member',
    name: member.aliasOf ?? name,
    value: member.value,
    isItsValue,
    printsValue: traits.printsValue === true,
  };
}
