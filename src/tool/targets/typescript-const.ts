// Enums as `as const` objects, for code that wants no dependency.

import type { EnumDescription } from '../../schema/description.js';
import { isFlagKind } from '../model/members.js';
import { membersInOrder, type Writer } from './target.js';
import { checkConstantNames, constantName, docComment, keyOf, literal } from './typescript-syntax.js';

function typeOf({ name, kind, allowUnknown }: EnumDescription, values: unknown[]): string {
  const primitives = new Set(values.map((value): string => typeof value));
  if (!primitives.size) primitives.add(kind === 'str' ? 'string' : 'number');
  // A union of the named bits would refuse their combinations.
  if (isFlagKind(kind)) return [...primitives].join(' | ');
  // `& {}` keeps the members apart from the wider type, so that an editor still offers them.
  const unknown = allowUnknown ? [...primitives].map((type) => ` | (${type} & {})`) : [];
  return `(typeof ${constantName(name)})[keyof typeof ${constantName(name)}]${unknown.join('')}`;
}

function declaration(description: EnumDescription): string {
  const members = membersInOrder(description);
  const values = new Map(members.flatMap((one) => (one.alias === undefined ? [[one.name, one.value]] : [])));
  const lines = members.map(
    (one) => `${docComment(one)}  ${keyOf(one.name)}: ${literal(values.get(one.alias ?? one.name))},\n`,
  );
  const name = constantName(description.name);
  return (
    `export const ${name} = {${lines.length ? `\n${lines.join('')}` : ''}} as const;\n` +
    `export type ${name} = ${typeOf(description, [...values.values()])};\n`
  );
}

export const writeTypeScriptConst: Writer = ({ comment, enums }) => {
  checkConstantNames(enums);
  return [`// ${comment}\n`, ...enums.map(declaration)].join('\n');
};
