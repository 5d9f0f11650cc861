// An enum's members as a description: the same one that importing its module gives.

import type { KindName } from '../../../../types/enum.js';
import type { Declaration } from '../../../model/declaration.js';
import { describeMembers, type PlainMember } from '../../../model/members.js';
import { unknowable } from '../../constants.js';
import { stringOf } from '../evaluate/builtins.js';
import { valueInScope } from '../evaluate/names.js';
import { type Definition, equalityKey, is, itemsOf, plain, refuse, type Value } from '../evaluate/values.js';
import type { Project } from '../project.js';
import { documentationOfMembers } from './documentation.js';
import { about } from './entries.js';
import type { MadeMember } from './members.js';
import { type Traits, traitsOf } from './traits.js';

export function toJavaScript(written: Value): unknown {
  const value = plain(written);
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (typeof value === 'number' && !Number.isFinite(value)) unknowable('is not a finite number');
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value) || is(value, 'list')) return itemsOf(value).map(toJavaScript);
  if (!is(value, 'dict')) return refuse(value);
  if (value.pairs.some(([key]) => typeof plain(key) !== 'string'))
    unknowable('has keys that JSON cannot carry');
  return Object.fromEntries(value.pairs.map(([key, item]) => [stringOf(key), toJavaScript(item)]));
}

function kindOf({ isFlag, dataType }: Traits, members: MadeMember[]): KindName {
  if (isFlag) return dataType === 'int' ? 'int-flag' : 'flag';
  const areAll = (type: string): boolean => members.every(({ value }) => typeof plain(value) === type);
  if (dataType === 'int' && areAll('bigint')) return 'int';
  return dataType === 'str' && areAll('string') ? 'str' : 'enum';
}

/** A class that we generated notes here the names that are no identifiers, and its members' attributes. */
function generatedNote(definition: Definition, name: string, project: Project): unknown {
  return about(name, () => {
    const value = definition.type === 'class' ? valueInScope(definition.body, name, project) : undefined;
    // Writing the value out is bounded, and converting it is not.
    return value === undefined || !equalityKey(value) ? undefined : toJavaScript(value);
  });
}

export function describeDefinition(
  name: string,
  definition: Definition,
  members: MadeMember[],
  project: Project,
): Pick<Declaration, 'name' | 'description' | 'annotated'> {
  const traits = traitsOf(definition, project);
  const notes = new Map(Object.entries(Object(generatedNote(definition, '__enumerant__', project))));
  const noteOf = (key: string): { name?: string } => Object(notes.get(key));
  const documentation = documentationOfMembers(members.map(({ binding }) => binding));
  const described = members.map(({ name: key, value, aliasOf, label }, index): PlainMember => {
    const { name: realName = key, ...noted } = noteOf(key);
    const hasLabel = !aliasOf && typeof label === 'string' && !('label' in noted);
    const all = { ...documentation[index], ...noted, ...(hasLabel && { label }) };
    // Members without attributes are described by a quicker way.
    const attributes = Object.keys(all).length ? all : undefined;
    if (aliasOf) return { name: realName, alias: noteOf(aliasOf).name ?? aliasOf, attributes };
    return { name: realName, value: about(`the value of ${key}`, () => toJavaScript(value)), attributes };
  });
  const description = describeMembers(
    String(generatedNote(definition, '__enumerant_name__', project) ?? name),
    described,
    {
      kind: kindOf(traits, members),
      boundary: traits.isFlag ? traits.boundary : undefined,
    },
  );
  const annotated = members.flatMap(({ name: key }, index) =>
    (['description', 'deprecated'] as const)
      .filter((attribute) => documentation[index]?.[attribute] && !(attribute in noteOf(key)))
      .map((attribute) => ({ member: noteOf(key).name ?? key, attribute })),
  );
  return { name: description.name, description, ...(annotated.length > 0 && { annotated }) };
}
