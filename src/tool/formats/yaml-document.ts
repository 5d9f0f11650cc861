// From text to the one document of the `yaml` package, within limits.

import type { CST, Document, LineCounter } from 'yaml';
import type { Context } from '../model/context.js';
import { fail, reasonOf } from '../model/errors.js';
import { checkDepth, MAX_ENTRIES, memoryBudget } from './limits.js';

export type Yaml = typeof import('yaml');

/** What the package keeps for each piece of text, white space included, and for each node besides. */
const [LEXEME_BYTES, NODE_BYTES] = [80, 330];
/** A shorter text cannot reach a limit. */
const SHORT = 1_000_000;
const NODES = new Set<unknown>(['scalar', 'single-quoted-scalar', 'double-quoted-scalar', 'alias']);
const COLLECTIONS = new Set<unknown>(['flow-map-start', 'flow-seq-start', 'seq-item-ind']);

/** Parsing takes seven times as long as counting does, and a hundred times the text's size in memory. */
function checkSize(yaml: Yaml, text: string, context: Context): void {
  const spend = memoryBudget(context);
  let nodes = 0;
  for (const lexeme of new yaml.Lexer().lex(text)) {
    const type = yaml.CST.tokenType(lexeme);
    spend(LEXEME_BYTES + (NODES.has(type) || COLLECTIONS.has(type) ? NODE_BYTES : 0));
    if (NODES.has(type) && ++nodes > 2 * MAX_ENTRIES)
      fail(context, 'TOO_LARGE', 'it has over 2,000,000 keys and values');
  }
}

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
  // The package's checks for repeated keys take quadratic time, and that of `!!omap` is among its known tags.
  const options = { uniqueKeys: false, schema: 'core', resolveKnownTags: false };
  return [...new yaml.Composer(options).compose(tokens())];
}

export function onlyDocument(
  yaml: Yaml,
  text: string,
  lines: LineCounter,
  context: Context,
): Document.Parsed | undefined {
  if (text.length > SHORT) checkSize(yaml, text, context);
  const documents = documentsOf(yaml, text, lines, context);
  const lineAt = (offset: number): number => lines.linePos(offset).line;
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
  return first;
}
