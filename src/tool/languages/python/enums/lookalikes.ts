// Classes that look like enums, but whose base is not at hand.

import type { Facts } from '../../../model/declaration.js';
import { addEnum, type Reading } from '../../../model/reading.js';
import { unknowable } from '../../constants.js';
import { type ClassDefinition, type Expression, lastName } from '../syntax/tree.js';
import { isNamedLikeEnum } from './traits.js';

/** SQLAlchemy's `Enum` is a type of column. */
export const MAKES_NO_ENUMS =
  /^(sqlalchemy\w*|sqlmodel|django|pydantic\w*|typing|unittest|rest_framework)\.(?!.*Choices$)|(Exception|Error)$|^(dict|list)$/;

const callsAuto = (value: Expression): boolean =>
  value.type === 'call' && !value.args.length && lastName(value.callee) === 'auto';

/** How much a class looks like an enum, going by its own text. */
export function likenessOf({
  args: [firstBase, secondBase],
  body,
}: ClassDefinition): 'strong' | 'weak' | undefined {
  const values = body.bindings.filter(({ name, value }) => name[0] !== '_' && value.type !== 'function');
  if (!firstBase || !values.length) return undefined;
  const areConstants = values.every(({ name }) => /^[A-Z][A-Z\d_]*$/.test(name));
  const isMixedIn = secondBase && /^(str|int)$/.test(lastName(firstBase));
  if (values.some(({ value }) => callsAuto(value)) || (isMixedIn && areConstants)) return 'strong';
  const types = new Set(
    values.map(({ value }) => (value.type === 'constant' ? typeof value.value : value.type)),
  );
  const isUniform = types.size === 1 && /^(string|bigint|tuple)$/.test([...types].join());
  return areConstants && isUniform && values.length > 1 && values[0] === body.bindings[0]
    ? 'weak'
    : undefined;
}

export const foreignBaseReason = (base: string): string =>
  `its base ${base} is neither a known enum nor in this project`;

/** A likely enum is unread. A class of constants, which is as often something else, gets a warning. */
export function addLookalike(
  reading: Reading,
  facts: Facts,
  definition: ClassDefinition,
  base: string,
  isBaseSuspect: boolean,
): void {
  if (MAKES_NO_ENUMS.test(base)) return;
  const likeness = likenessOf(definition);
  const { bindings, dynamicLine } = definition.body;
  const hasValues = bindings.some(
    ({ name, value }) => name[0] !== '_' && value.type !== 'function' && value.type !== 'class',
  );
  if (likeness === 'strong' || ((isBaseSuspect || isNamedLikeEnum(base)) && (hasValues || dynamicLine)))
    addEnum(reading, facts, () => unknowable(foreignBaseReason(base)));
  else if (likeness)
    reading.warnings.push({
      place: facts.place,
      text: `${facts.name} is not taken for an enum: ${foreignBaseReason(base)}`,
    });
}
