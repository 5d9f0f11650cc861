import type { EnumDescription } from '../../schema/description.js';
import type { KindName } from '../../types/enum.js';
import { membersOf, type PlainMember, restored } from '../model/members.js';
import type { Writer } from './target.js';
import { checkConstantNames, constantName, docComment, keyOf, literal, quoted } from './typescript-syntax.js';

const FUNCTIONS: Record<KindName, string> = {
  enum: 'Enum',
  int: 'IntEnum',
  str: 'StrEnum',
  flag: 'Flag',
  'int-flag': 'IntFlag',
  enumeration: 'Enumeration',
};

/** A bundler drops an unused enum only if every call in its definition is marked so. */
const PURE = '/* @__PURE__ */ ';

/** The options that differ from what the members imply. */
function optionsOf(
  { kind, name, start, order, json, boundary }: EnumDescription,
  members: PlainMember[],
): object {
  const hasOnlyPrimitives = members.every(({ value }) => Object(value) !== value);
  return Object.fromEntries(
    Object.entries({
      name: kind === 'enumeration' ? name : undefined,
      start: start === undefined ? undefined : restored(start),
      order,
      json: json === (hasOnlyPrimitives ? 'value' : 'name') ? undefined : json,
      boundary: boundary === (kind === 'flag' ? 'strict' : 'keep') ? undefined : boundary,
    }).filter(([, value]) => value !== undefined),
  );
}

/** `use` records an import and gives its local name. */
function declaration(description: EnumDescription, use: (name: string) => string, isBare = false): string {
  const call = (name: string, ...given: string[]): string =>
    `${isBare ? '' : PURE}${use(name)}(${given.join(', ')})`;
  const members = membersOf(description);
  // An object would move keys that look like numbers to the front.
  const needsList = members.some(({ name }) => String(Number(name)) === name);
  const lines = members.map((one) => {
    const meaning = one.alias === undefined ? literal(one.value) : call('alias', quoted(one.alias));
    const declared = one.attributes ? call('member', meaning, literal(one.attributes)) : meaning;
    const line = needsList ? `[${quoted(one.name)}, ${declared}]` : `${keyOf(one.name)}: ${declared}`;
    return `${isBare ? '' : docComment(one)}  ${line},\n`;
  });
  const body = needsList ? `[\n${lines.join('')}]` : members.length ? `{\n${lines.join('')}}` : '[]';
  const options = literal(optionsOf(description, members));
  const closed = call(
    FUNCTIONS[description.kind],
    ...(description.kind === 'enumeration' ? [] : [quoted(description.name)]),
    body,
    ...(options === '{}' ? [] : [options]),
  );
  const name = constantName(description.name);
  return (
    `export const ${name} = ${description.allowUnknown ? call('allowUnknown', closed) : closed};\n` +
    `export type ${name} = ${use('Member')}<typeof ${name}>;\n`
  );
}

export const writeTypeScript: Writer = ({ comment, enums, isBare }) => {
  checkConstantNames(enums);
  const names = new Set(enums.map(({ name }) => name));
  const imports = new Map<string, string>();
  const use = (name: string): string => {
    // No identifier that we make starts with `$`.
    imports.set(name, names.has(name) ? `$${name}` : name);
    return imports.get(name) as string;
  };
  const declarations = enums.map((description) => declaration(description, use, isBare));
  const list = [...imports]
    .sort(([a], [b]) => (a.toLowerCase() + a < b.toLowerCase() + b ? -1 : 1))
    .map(
      ([name, local]) => `${name === 'Member' ? 'type ' : ''}${name}${local === name ? '' : ` as ${local}`}`,
    );
  return [`// ${comment}\n`, `import { ${list.join(', ')} } from 'enumerant';\n`, ...declarations].join('\n');
};
