import type { DescriptionFile } from '../../schema/description.js';
import { isRecord } from '../../schema/tags.js';
import { visibleJSON } from './target.js';

function oneLine(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(oneLine).join(', ')}]`;
  if (!isRecord(value)) return visibleJSON(value);
  const properties = Object.entries(value).map(([key, item]) => `${visibleJSON(key)}: ${oneLine(item)}`);
  return properties.length ? `{ ${properties.join(', ')} }` : '{}';
}

/** Spreads a value over lines down to the members, which take one line each and so read well in a review. */
function spread(value: unknown, indent: string): string {
  const inner = `${indent}  `;
  const block = (open: string, items: string[], close: string): string =>
    `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
  if (Array.isArray(value) && value.length)
    return block(
      '[',
      value.map((item) => spread(item, inner)),
      ']',
    );
  if (!isRecord(value) || !('enums' in value || 'members' in value)) return oneLine(value);
  return block(
    '{',
    Object.entries(value).map(([key, item]) => `${visibleJSON(key)}: ${spread(item, inner)}`),
    '}',
  );
}

export function writeDescriptionFile({ format, comment, enums, retired, facts }: DescriptionFile): string {
  const file = {
    format,
    ...(comment && { comment }),
    enums,
    ...(retired?.length && { retired }),
    ...(facts?.length && { facts }),
  };
  return `${spread(file, '')}\n`;
}
