import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import { wordsOf } from '../model/names.js';
import { checkDepth, checkNewKey, plainInteger, type Tree } from './tree.js';

/** `JSON.parse` would hide repeated keys, reorder integer keys and round large integers. */
export async function parseJSON(text: string, context: Context): Promise<Tree> {
  const { visit, printParseErrorCode } = await import('jsonc-parser');
  const document: Tree[] = [];
  const open: (Tree[] | Map<string, Tree>)[] = [document];
  let key = '';

  function add(tree: Tree): void {
    const parent = open.at(-1);
    if (parent instanceof Map) parent.set(key, tree);
    else parent?.push(tree);
  }
  function begin(container: Tree[] | Map<string, Tree>, line: number): void {
    checkDepth(open.length, context, line + 1);
    add(container);
    open.push(container);
  }

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin(new Map(), line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty(name, _offset, _length, line) {
        checkNewKey(open.at(-1) as Map<string, Tree>, name, context, line + 1);
        key = name;
      },
      onLiteralValue(value, offset, length, line) {
        const typed = typeof value === 'string' ? value : text.slice(offset, offset + length);
        add({
          text: typed,
          value: typeof value === 'number' ? (plainInteger(typed) ?? value) : value,
          line: line + 1,
        });
      },
      onError(code, _offset, _length, line, column) {
        const problem = wordsOf(printParseErrorCode(code)).join(' ').toLowerCase();
        fail(context, 'BAD_CONTENT', `not valid JSON at column ${column + 1}: ${problem}`, line + 1);
      },
    },
    { allowTrailingComma: true },
  );
  return document[0] as Tree;
}
