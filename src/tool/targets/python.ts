import type { EnumDescription } from '../../schema/description.js';
import { isRecord } from '../../schema/tags.js';
import type { KindName } from '../../types/enum.js';
import type { PlainMember } from '../model/members.js';
import { identifierOf } from './identifier.js';
import { mypyDirective } from './python-mypy.js';
import { checkDistinct, hex, INVISIBLE, membersInOrder, type Writer } from './target.js';

const BASES: Record<KindName, string> = {
  enum: 'Enum',
  int: 'IntEnum',
  str: 'StrEnum',
  flag: 'Flag',
  'int-flag': 'IntFlag',
  enumeration: 'IntEnum',
};

/** Keywords, the name that `enum` forbids, and the two that the generated code uses. */
const RESERVED = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from global
  if import in is lambda nonlocal not or pass raise return try while with yield mro classmethod enum`.split(
    /\s+/,
  ),
);

const identifier = (text: string): string => identifierOf(text, RESERVED);

function literal(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value).replace(INVISIBLE, (found) =>
      found.length > 1 ? `\\U${hex(found, 8)}` : `\\u${hex(found, 4)}`,
    );
  }
  if (Array.isArray(value)) return `(${value.map(literal).join(', ')}${value.length === 1 ? ',' : ''})`;
  if (isRecord(value))
    return `{${Object.entries(value)
      .map(([key, item]) => `${literal(key)}: ${literal(item)}`)
      .join(', ')}}`;
  return value === null ? 'None' : value === true ? 'True' : value === false ? 'False' : String(value);
}

/** What Python's `==` sees of a value: to it, True is 1 and the order of keys is nothing. */
function equalityKey(value: unknown): string {
  if (Array.isArray(value)) return `(${value.map(equalityKey)})`;
  if (isRecord(value))
    return `{${Object.keys(value)
      .sort()
      .map((key) => `${literal(key)}: ${equalityKey(value[key])}`)}}`;
  return literal(typeof value === 'boolean' ? Number(value) : value);
}

/** Names that are no identifiers, and attributes: Python's `enum` has no place for either. */
function notes({ name }: EnumDescription, members: PlainMember[]): string[] {
  const lines = members.flatMap((one) => {
    const note = { ...(identifier(one.name) !== one.name && { name: one.name }), ...one.attributes };
    return Object.keys(note).length ? `    ${literal(identifier(one.name))}: ${literal(note)},` : [];
  });
  return [
    ...(identifier(name) === name ? [] : ['', `__enumerant_name__ = ${literal(name)}`]),
    ...(lines.length ? ['', '__enumerant__ = {', ...lines, '}'] : []),
  ];
}

function valueAliasHook({ kind }: EnumDescription, members: PlainMember[]): string[] {
  const lines = members.flatMap(({ name, attributes }) =>
    (attributes?.valueAliases ?? []).flatMap((old) => {
      const member = `cls[${literal(identifier(name))}]`;
      return kind.endsWith('flag')
        ? [
            `    if isinstance(value, int) and value > 0 and value & ${old}:`,
            `        return cls((value ^ ${old}) | ${member}._value_)`,
          ]
        : [`    if value == ${literal(old)}:`, `        return ${member}`];
    }),
  );
  return lines.length
    ? ['', '@classmethod', 'def _missing_(cls, value):', ...lines, '    return super()._missing_(value)']
    : [];
}

function declaration(description: EnumDescription): string {
  const { name, kind, boundary } = description;
  const members = membersInOrder(description);
  const values = new Map(
    members.filter(({ alias }) => alias === undefined).map((one) => [one.name, one.value]),
  );
  checkDistinct(
    name,
    members.map((one) => one.name),
    identifier,
  );
  checkDistinct(name, [...values.keys()], (key) => equalityKey(values.get(key)));

  const holdsObjects = kind === 'enumeration' && ![...values.values()].every(Number.isInteger);
  const bases = [`enum.${holdsObjects ? 'Enum' : BASES[kind]}`];
  if (boundary && boundary !== (kind === 'flag' ? 'strict' : 'keep'))
    bases.push(`boundary=enum.${boundary.toUpperCase()}`);
  const body = [
    ...members.map(
      (one) =>
        `${identifier(one.name)} = ${one.alias === undefined ? literal(one.value) : identifier(one.alias)}`,
    ),
    ...(members.length ? [] : ['pass']),
    ...notes(description, members),
    ...valueAliasHook(description, members),
  ];
  return `class ${identifier(name)}(${bases.join(', ')}):\n${body.map((line) => `${line && `    ${line}`}\n`).join('')}`;
}

export const writePython: Writer = ({ comment, enums, isBare }) => {
  checkDistinct(
    'Python',
    enums.map(({ name }) => name),
    identifier,
  );
  // On the first two lines, Python would take "coding:" in a file name for the declaration of an encoding.
  const header = `# ${comment.replace(/coding(?=[:=])/g, "coding''")}\n\n${isBare ? '' : mypyDirective(enums)}import enum\n`;
  return [header, ...enums.map(declaration)].join('\n\n');
};
