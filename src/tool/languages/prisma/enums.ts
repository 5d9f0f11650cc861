import type {
  EnumDeclaration,
  PrismaSchema,
  SchemaAttribute,
  TrailingComment,
} from '@loancrate/prisma-schema-parser/dist/ast.js';
import { parsePrismaSchema } from '@loancrate/prisma-schema-parser/dist/parse.js';
import { show } from '../../../core/text.js';
import type { DatabaseName } from '../../model/declaration.js';
import { reasonOf } from '../../model/errors.js';
import { describeMembers, type PlainMember } from '../../model/members.js';
import { addEnum, type Reading } from '../../model/reading.js';
import { unknowable } from '../constants.js';
import { respell, writtenName } from './respell.js';

/** The text given to an attribute such as `@map`, if the attribute is there. */
function textOf(attributes: SchemaAttribute[], name: string): string | undefined {
  const attribute = attributes.find(({ path }) => path.value.join('.') === name);
  if (!attribute) return undefined;
  const [first] = attribute.args ?? [];
  const argument = first?.kind === 'namedArgument' ? first.expression : first;
  if (argument?.kind !== 'literal' || typeof argument.value !== 'string')
    return unknowable(`@${name} is not given a string`);
  try {
    // The grammar leaves escapes as they are, and Prisma's are JSON's.
    return JSON.parse(`"${argument.value}"`);
  } catch {
    return unknowable(`@${name} has a malformed escape in ${show(argument.value)}`);
  }
}

/** Prisma has no mark for deprecation, but copies `/// @deprecated` into its client, where it is JSDoc's. */
function attributesOf(comments: TrailingComment[]): PlainMember['attributes'] {
  const text = comments.flatMap(({ kind, text }) => (kind === 'docComment' ? text.trim() : [])).join('\n');
  const mark = /(?:^|\s)@deprecated\b:?(.*)/;
  const reason = mark.exec(text)?.[1]?.trim();
  const description = text.replace(mark, '').trim();
  if (!description && reason === undefined) return undefined;
  return { ...(description && { description }), ...(reason !== undefined && { deprecated: reason || true }) };
}

function membersOf({ members, name: enumName }: EnumDeclaration): PlainMember[] {
  return members.flatMap((member, index) => {
    if (member.kind !== 'enumValue') return [];
    const before = members[index - 1];
    const above = (before?.kind === 'commentBlock' ? before.comments : []).filter(
      ({ location }) => location?.start.line !== enumName.location?.start.line,
    );
    const name = writtenName(member.name.value);
    return {
      name,
      value: textOf(member.attributes ?? [], 'map') ?? name,
      attributes: attributesOf(member.comment ? [...above, member.comment] : above),
    };
  });
}

function databaseNameOf({ members }: EnumDeclaration, name: string): DatabaseName {
  const attributes = members.filter((member) => member.kind === 'blockAttribute');
  const schema = textOf(attributes, 'schema');
  return { name: textOf(attributes, 'map') ?? name, ...(schema && schema !== 'public' && { schema }) };
}

/** Adds the enums of one file. Those of a schema in several files do not depend on each other. */
export function addEnumsOf(text: string, file: string, reading: Reading): void {
  let schema: PrismaSchema;
  try {
    schema = parsePrismaSchema(respell(text));
  } catch (error) {
    const { location, found } = Object(error);
    // The grammar's own message lists every character that it would have taken.
    const cause = location ? `unexpected ${found === null ? 'end of file' : show(found)}` : reasonOf(error);
    reading.unread.push({ place: { file, line: location?.start.line }, reason: `syntax error: ${cause}` });
    return;
  }
  for (const declaration of schema.declarations) {
    if (declaration.kind !== 'enum') continue;
    const name = writtenName(declaration.name.value);
    const place = { file, line: declaration.name.location?.start.line };
    addEnum(reading, { name, place, language: 'prisma' }, () => ({
      description: describeMembers(name, membersOf(declaration), { kind: 'str' }),
      databaseName: databaseNameOf(declaration, name),
    }));
  }
}
