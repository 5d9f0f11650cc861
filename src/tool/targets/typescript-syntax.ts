// The pieces of TypeScript that both of its targets write.

import { clip } from '../../core/text.js';
import type { EnumDescription } from '../../schema/description.js';
import { isRecord } from '../../schema/tags.js';
import type { PlainMember } from '../model/members.js';
import { identifierOf } from './identifier.js';
import { checkDistinct, visibleJSON } from './target.js';

/** Words that cannot name both a constant and a type. */
const RESERVED = new Set(
  `any arguments as await bigint boolean break case catch class const continue debugger default delete do else
  enum eval export exports extends false finally for function globalThis if implements import in infer instanceof
  interface keyof let never new null number object package private protected public readonly require return static
  string super switch symbol this throw true try typeof undefined unique unknown var void while with yield`.split(
    /\s+/,
  ),
);

export const constantName = (name: string): string => identifierOf(name, RESERVED);

export function checkConstantNames(enums: EnumDescription[]): void {
  const names = enums.map(({ name }) => name);
  checkDistinct('TypeScript', names, constantName);
}

export const quoted = (text: string): string =>
  `'${visibleJSON(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === "'" ? "\\'" : found === '\\"' ? '"' : found))}'`;

export const keyOf = (key: string): string =>
  key === '__proto__' ? "['__proto__']" : /^[A-Za-z_$][\w$]*$/.test(key) ? key : quoted(key);

export function literal(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (!isRecord(value)) return `${value}${typeof value === 'bigint' ? 'n' : ''}`;
  const properties = Object.entries(value).map(([key, item]) => `${keyOf(key)}: ${literal(item)}`);
  return properties.length ? `{ ${properties.join(', ')} }` : '{}';
}

/** Lines that can neither end a comment nor start a tag in it. */
function commentLines(text: unknown): string[] {
  if (typeof text !== 'string' || !text.trim()) return [];
  return text
    .trim()
    .split(/\r\n?|\n/)
    .map((line) => clip(line.replaceAll('\t', ' ').trimEnd(), Infinity))
    .map((line) => line.replaceAll('*/', '*\\/').replace(/(?<![\p{L}\p{N}])@/gu, '\\@'));
}

/** A member's `description` and `deprecated` as the JSDoc above its line, if it has either. */
export function docComment({ attributes }: PlainMember): string {
  const { description, deprecated } = (attributes ?? {}) as Record<string, unknown>;
  const [reason = '', ...more] = commentLines(deprecated);
  const tag = deprecated ? [`@deprecated ${reason}`.trimEnd(), ...more] : [];
  const lines = [...commentLines(description), ...tag];
  if (lines.length < 2) return lines.length ? `  /** ${lines[0]} */\n` : '';
  return `  /**\n${lines.map((line) => `   *${line && ` ${line}`}\n`).join('')}   */\n`;
}
