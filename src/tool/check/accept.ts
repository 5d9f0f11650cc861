// The text of the configuration with new acceptances, and all else as it was written.

import { visibleJSON } from '../targets/target.js';
import type { Acceptance } from './config.js';

const NEW_FILE = '{\n  "$schema": "./node_modules/enumerant/config.schema.json"\n}\n';

/** One line an enum, which reads well in a review. */
function blockOf(accepted: Record<string, Acceptance>, indent: string, end: string): string {
  const lines = Object.entries(accepted).map(([reference, parts]) => {
    const lists = Object.entries(parts).map(
      ([part, entries]) => `"${part}": [${(entries as unknown[]).map((one) => visibleJSON(one)).join(', ')}]`,
    );
    return `${indent}${indent}${visibleJSON(reference)}: { ${lists.join(', ')} }`;
  });
  return lines.length ? `{${end}${lines.join(`,${end}`)}${end}${indent}}` : '{}';
}

export async function withAcceptances(
  written: string | undefined,
  accepted: Record<string, Acceptance>,
): Promise<string> {
  const { parseTree } = await import('jsonc-parser');
  const text = written?.trim() ? written : NEW_FILE;
  // The parser does not know a byte-order mark, and a space keeps its offsets true.
  const root = parseTree(text.replace(/^\ufeff/, ' '), [], { allowTrailingComma: true });
  const { offset = 0, children: properties = [] } = root ?? {};
  const [indent, end] = [/^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ', text.includes('\r\n') ? '\r\n' : '\n'];
  const block = blockOf(accepted, indent, end);
  const splice = (at: number, length: number, inserted: string): string =>
    text.slice(0, at) + inserted + text.slice(at + length);

  const old = properties.find(({ children }) => children?.[0]?.value === 'accepted')?.children?.[1];
  if (old) return splice(old.offset, old.length, block);
  const [last, property] = [properties.at(-1), `${end}${indent}"accepted": ${block}`];
  if (!last) return splice(offset + 1, 0, property + end);
  // A comment after the last value stays on its line.
  const after = last.offset + last.length;
  const [rest = '', comma] = /^([ \t]*,)?([ \t]*\/\/[^\r\n]*)?/.exec(text.slice(after)) ?? [];
  return splice(after, rest.length, `${comma ? '' : ','}${rest}${property}`);
}
