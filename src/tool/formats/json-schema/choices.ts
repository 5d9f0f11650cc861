// The values that one schema lists, with the names and attributes that its extensions give them.

import { Unknowable } from '../../model/reading.js';
import { isMapping, isScalar, type List, type Scalar, type Tree } from '../tree.js';
import { listAt, type Schema, textAt, typesOf } from './keywords.js';

export interface Choice {
  value: Scalar;
  name?: string | undefined;
  /** The name is the title of a branch. */
  isTitled?: boolean | undefined;
  /** Version 0.1.0 did not see the name, and called it by its value. */
  wasUnnamed?: boolean | undefined;
  description?: string | undefined;
  /** Version 0.1.0 did not see the description. */
  wasUndescribed?: boolean | undefined;
  isDeprecated?: boolean | undefined;
}

const isNull = (tree: Tree): boolean => isScalar(tree) && (tree.value ?? null) === null;

/** YAML's unquoted scalars follow the schema's type. Without one, `1.0` is a number, and `010` still a code. */
export function typedBy(schema: Schema, choices: Choice[]): Choice[] {
  if (!choices.some(({ value }) => value.isGuess)) return choices;
  const types = typesOf(schema);
  return choices.map((choice) => {
    const { value } = choice;
    if (!value.isGuess) return choice;
    if (types.includes('string'))
      return { ...choice, value: { ...value, value: value.text, isGuess: false } };
    const isNumber = types.includes('integer') || types.includes('number') || !/^0\d+$/.test(value.text);
    return isNumber && value.asNumber !== undefined
      ? { ...choice, value: { ...value, value: value.asNumber } }
      : choice;
  });
}

function textsFor(schema: Schema, keyword: string, values: List): (string | undefined)[] | undefined {
  const texts = listAt(schema, keyword);
  if (!texts) return undefined;
  const present = values.filter((value) => !isNull(value));
  if (!texts.every(isScalar) || (texts.length !== values.length && texts.length !== present.length))
    throw new Unknowable(`${keyword} needs one text for each value`);
  const kept = texts.length === present.length ? texts : texts.filter((_, at) => !isNull(values[at] as Tree));
  return kept.map(({ text }) => text);
}

/** AutoRest's `x-ms-enum` lists `{ value, name, description }` in any order. */
function withAutoRestNames(extension: Schema, choices: Choice[]): Choice[] {
  const entries = new Map(
    (listAt(extension, 'values') ?? []).filter(isMapping).map((one) => [textAt(one, 'value'), one]),
  );
  return choices.map((choice) => {
    const entry = entries.get(choice.value.text);
    const [name, description] = entry ? [textAt(entry, 'name'), textAt(entry, 'description')] : [];
    return {
      ...choice,
      ...(name && choice.name === undefined && { name, wasUnnamed: true }),
      ...(description && !choice.description && { description, wasUndescribed: true }),
    };
  });
}

/** `null` is left out: it says that there may be no member. */
export function choicesOf(schema: Schema, values: List): Choice[] {
  const present = values.filter((value) => !isNull(value));
  if (!present.every(isScalar)) throw new Unknowable('a list or an object among the values has no name');
  const names = textsFor(schema, 'x-enum-varnames', values) ?? textsFor(schema, 'x-enumNames', values);
  const descriptions = textsFor(schema, 'x-enum-descriptions', values);
  const choices = present.map(
    (value, at): Choice => ({ value, name: names?.[at], description: descriptions?.[at] }),
  );
  const extension = schema.get('x-ms-enum');
  return isMapping(extension) ? withAutoRestNames(extension, choices) : choices;
}
