import type { EnumDescription } from '../../schema/description.js';
import { isRecord } from '../../schema/tags.js';
import type { KindName } from '../../types/enum.js';
import { membersOf, type PlainMember, restored } from '../model/members.js';
import { identifierOf } from './identifier.js';
import { checkDistinct, visibleJSON, type Writer } from './target.js';

const FUNCTIONS: Record<KindName, string> = {
  enum: 'Enum',
  int: 'IntEnum',
  str: 'StrEnum',
  flag: 'Flag',
  'int-flag': 'IntFlag',
  enumeration: 'Enumeration',
};

/** Words that cannot name both a constant and a type. */
const RESERVED = new Set(
  `any arguments as await bigint boolean break case catch class const continue debugger default delete do else
  enum eval export exports extends false finally for function globalThis if implements import in infer instanceof
  interface keyof let never new null number object package private protected public readonly require return static
  string super switch symbol this throw true try typeof undefined unique unknown var void while with yield`.split(
    /\s+/,
  ),
);

const quoted = (text: string): string =>
  `'${visibleJSON(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === "'" ? "\\'" : found === '\\"' ? '"' : found))}'`;

const keyOf = (key: string): string =>
  key === '__proto__' ? "['__proto__']" : /^[A-Za-z_$][\w$]*$/.test(key) ? key : quoted(key);

function literal(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (!isRecord(value)) return `${value}${typeof value === 'bigint' ? 'n' : ''}`;
  const properties = Object.entries(value).map(([key, item]) => `${keyOf(key)}: ${literal(item)}`);
  return properties.length ? `{ ${properties.join(', ')} }` : '{}';
}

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
function declaration(description: EnumDescription, use: (name: string) => string): string {
  const members = membersOf(description);
  const declared = ({ value, alias, attributes }: PlainMember): string => {
    const bare = alias === undefined ? literal(value) : `${use('alias')}(${quoted(alias)})`;
    return attributes ? `${use('member')}(${bare}, ${literal(attributes)})` : bare;
  };
  // An object would move keys that look like numbers to the front.
  const needsList = members.some(({ name }) => String(Number(name)) === name);
  const lines = members.map((one) =>
    needsList ? `  [${quoted(one.name)}, ${declared(one)}],\n` : `  ${keyOf(one.name)}: ${declared(one)},\n`,
  );
  const body = needsList ? `[\n${lines.join('')}]` : members.length ? `{\n${lines.join('')}}` : '[]';
  const options = literal(optionsOf(description, members));
  const given = [
    ...(description.kind === 'enumeration' ? [] : [quoted(description.name)]),
    body,
    ...(options === '{}' ? [] : [options]),
  ];
  const name = identifierOf(description.name, RESERVED);
  return (
    `export const ${name} = ${use(FUNCTIONS[description.kind])}(${given.join(', ')});\n` +
    `export type ${name} = ${use('Member')}<typeof ${name}>;\n`
  );
}

export const writeTypeScript: Writer = ({ comment, enums }) => {
  const names = enums.map(({ name }) => name);
  checkDistinct('TypeScript', names, (name) => identifierOf(name, RESERVED));
  const imports = new Map<string, string>();
  const use = (name: string): string => {
    // No identifier that we make starts with `$`.
    imports.set(name, names.includes(name) ? `$${name}` : name);
    return imports.get(name) as string;
  };
  const declarations = enums.map((description) => declaration(description, use));
  const list = [...imports]
    .sort(([a], [b]) => (a.toLowerCase() + a < b.toLowerCase() + b ? -1 : 1))
    .map(
      ([name, local]) => `${name === 'Member' ? 'type ' : ''}${name}${local === name ? '' : ` as ${local}`}`,
    );
  return [`// ${comment}\n`, `import { ${list.join(', ')} } from 'enumerant';\n`, ...declarations].join('\n');
};
