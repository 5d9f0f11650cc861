// Whether a place that lists no such value accepts it all the same. Any doubt counts as no.

import { MAX_DEPTH } from '../limits.js';
import { isMapping, isScalar, type Scalar } from '../tree.js';
import type { AllowedValues } from './allowed.js';
import { referenceOf, type Schema, typesOf } from './keywords.js';
import type { View } from './views.js';

/** A pattern is not tried, since one can take for ever. */
const UNTRIED = ['pattern', 'not', 'if', 'multipleOf', 'exclusiveMinimum', 'exclusiveMaximum'];
/** Without a `type`, these still show that a schema is for objects or lists. */
const FOR_CONTAINERS = ['properties', 'additionalProperties', 'items', 'required', 'content'];

function typesFor(value: Scalar['value']): string[] {
  const isWhole = typeof value === 'bigint' || Number.isInteger(value);
  return isWhole ? ['integer', 'number'] : [typeof value];
}

function passes(schema: Schema, { value }: Scalar): boolean {
  const types = typesOf(schema);
  const isContainer = FOR_CONTAINERS.some((key) => schema.has(key) && !isScalar(schema.get(key)));
  if (types.length ? !typesFor(value).some((type) => types.includes(type)) : isContainer) return false;
  const [size, least, most] =
    typeof value === 'string'
      ? [[...value].length, 'minLength', 'maxLength']
      : [Number(value), 'minimum', 'maximum'];
  const bound = (key: string): number => Number((schema.get(key) as Scalar | undefined)?.text);
  return !UNTRIED.some((key) => schema.has(key)) && !(size < bound(least)) && !(size > bound(most));
}

/** With `needsType`, an object without a type is not taken for a schema that allows anything. */
export function accepts(start: View, scalar: Scalar, schemas: AllowedValues, needsType: boolean): boolean {
  const known = new Map<View, boolean>();
  function check(view: View, depth: number): boolean {
    if (known.has(view) || depth > MAX_DEPTH) return known.get(view) ?? false;
    known.set(view, false);
    const { isClosed, choices, problem } = schemas.allowedBy(view);
    const operands = schemas.operandsOf(view);
    const checkInner = (operand: View): boolean => check(operand, depth + 1);
    schemas.spend(1 + (isClosed ? choices.length : 0));
    let isAccepted: boolean;
    if (isClosed || problem) isAccepted = choices.some(({ value }) => value.value === scalar.value);
    else if (!isMapping(view))
      isAccepted = view.of === 'any' ? operands.some(checkInner) : operands.every(checkInner);
    else {
      const isKnown = referenceOf(view) === undefined || !!schemas.targetOf(view);
      const isSchema = !needsType || view.has('type') || operands.length > 0;
      isAccepted = isKnown && isSchema && passes(view, scalar) && operands.every(checkInner);
    }
    known.set(view, isAccepted);
    return isAccepted;
  }
  return check(start, 0);
}
