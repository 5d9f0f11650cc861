import type { CST, Document, LineCounter, ParsedNode } from 'yaml';
import { show } from '../../core/text.js';
import type { Context } from '../model/context.js';
import { fail, reasonOf } from '../model/errors.js';
import { checkDepth, checkNewKey, isScalar, plainInteger, type Scalar, type Tree } from './tree.js';

type Yaml = typeof import('yaml');

/** How many nodes aliases may repeat: a small file of nested aliases can stand for billions. */
const MAX_REPEATED = 1_000_000;

/** The steps of `parseAllDocuments`, taken one by one so that deep nesting is refused as it is met. */
function documentsOf(yaml: Yaml, text: string, lines: LineCounter, context: Context): Document.Parsed[] {
  function* tokens(): Generator<CST.Token> {
    const parser = new yaml.Parser(lines.addNewLine);
    lines.addNewLine(0);
    for (const lexeme of new yaml.Lexer().lex(text)) {
      yield* parser.next(lexeme);
      // The stack also holds the document and a scalar.
      checkDepth(parser.stack.length - 2, context, lines.lineStarts.length);
    }
    yield* parser.end();
  }
  // The library's own check for repeated keys takes quadratic time.
  return [...new yaml.Composer({ uniqueKeys: false, schema: 'core' }).compose(tokens())];
}

/** An unquoted scalar is a number only if it reads back as typed: `010` and `1.10` are text. */
function scalarOf(text: string, value: unknown, isPlain: boolean, line: number): Scalar {
  if (!isPlain) return { text, value: text, line };
  if (!text) return { text, value: undefined, line };
  const isTyped =
    value === null || typeof value === 'boolean' || (Number.isFinite(value) && String(value) === text);
  return {
    text,
    value: plainInteger(text) ?? (isTyped ? (value as Scalar['value']) : text),
    isGuess: true,
    line,
  };
}

export async function parseYAML(text: string, context: Context): Promise<Tree> {
  const yaml = await import('yaml');
  const lines = new yaml.LineCounter();
  const lineAt = (offset: number): number => lines.linePos(offset).line;
  const documents = documentsOf(yaml, text, lines, context);
  const [error] = documents.flatMap((document) => document.errors);
  if (error) fail(context, 'BAD_CONTENT', `not valid YAML: ${reasonOf(error)}`, lineAt(error.pos[0]));
  const [first, second] = documents.filter(
    ({ contents }) => contents && !(yaml.isScalar(contents) && !contents.source),
  );
  if (second)
    fail(
      context,
      'AMBIGUOUS',
      'a second YAML document starts here; keep one in a file',
      lineAt(second.range[0]),
    );

  const anchors = new Map<string, ParsedNode>();
  let repeated = 0;

  function convert(node: ParsedNode | null, depth: number, isRepeat: boolean): Tree {
    if (!node) return { text: '', value: undefined };
    const line = lineAt(node.range[0]);
    if (isRepeat && ++repeated > MAX_REPEATED)
      fail(context, 'TOO_LARGE', 'its aliases repeat too much', line);
    if (yaml.isAlias(node)) {
      const target =
        anchors.get(node.source) ??
        fail(context, 'BAD_CONTENT', `no anchor is called ${show(node.source)}`, line);
      return convert(target, depth, true);
    }
    if (node.anchor && !isRepeat) anchors.set(node.anchor, node);
    if (yaml.isScalar(node))
      return scalarOf(node.source, node.value, node.type === 'PLAIN' && !node.tag?.endsWith(':str'), line);
    checkDepth(depth, context, line);
    if (yaml.isSeq(node)) return node.items.map((item) => convert(item as ParsedNode, depth + 1, isRepeat));

    const map = new Map<string, Tree>();
    const merged: Tree[] = [];
    for (const pair of node.items) {
      const key = convert(pair.key, depth + 1, isRepeat);
      if (!isScalar(key)) return fail(context, 'BAD_CONTENT', 'a key must be text or a number', line);
      const value = convert(pair.value, depth + 1, isRepeat);
      checkNewKey(map, key.text, context, key.line);
      if (key.text === '<<' && key.isGuess && !isScalar(value)) merged.unshift(...[value].flat().reverse());
      else map.set(key.text, value);
    }
    return merged.length
      ? new Map([...merged.flatMap((one) => (one instanceof Map ? [...one] : [])), ...map])
      : map;
  }

  return convert(first?.contents ?? null, 1, false);
}
