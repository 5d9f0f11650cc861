import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import { wordsOf } from '../model/names.js';
import { parseStrictJSON } from './strict-json.js';
import type { Tree } from './tree.js';
import { TreeBuilder } from './tree-builder.js';

/** Allows comments and trailing commas, and says where an error is. */
export async function parseLenientJSON(text: string, context: Context): Promise<Tree> {
  const { visit, printParseErrorCode } = await import('jsonc-parser');
  const builder = new TreeBuilder(context);
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => builder.open(new Map(), line + 1),
      onArrayBegin: (_offset, _length, line) => builder.open([], line + 1),
      onObjectEnd: () => builder.close(),
      onArrayEnd: () => builder.close(),
      onObjectProperty: (name, _offset, _length, line) => builder.addKey(name, line + 1),
      onLiteralValue(value, offset, length, line) {
        builder.addScalar(
          typeof value === 'string' ? value : text.slice(offset, offset + length),
          value,
          line + 1,
        );
      },
      onError(code, _offset, _length, line, column) {
        const problem = wordsOf(printParseErrorCode(code)).join(' ').toLowerCase();
        fail(context, 'BAD_CONTENT', `not valid JSON at column ${column + 1}: ${problem}`, line + 1);
      },
    },
    { allowTrailingComma: true },
  );
  return builder.root;
}

export async function parseJSON(text: string, context: Context): Promise<Tree> {
  return parseStrictJSON(text, context) ?? parseLenientJSON(text, context);
}
