import type { SyntaxNode } from '../../tree-sitter.js';
import { lineBefore } from './errors.js';
import { excerpt, expressionOf, type Site } from './expressions.js';
import { contentOf } from './functions.js';
import type { Remarks } from './tree.js';

const COMMENT_BESIDE = /[ \t]*#.*/y;

/** The comments and the docstring of the statement at an index in its block. */
export function remarksOf(statements: SyntaxNode[], index: number, site: Site): Remarks {
  const { text } = site;
  const statement = statements[index] as SyntaxNode;
  const opening = `${lineBefore(statement, text)}#`;
  const previousEnd = statements[index - 1]?.endIndex ?? 0;
  const above: string[] = [];
  for (let end = statement.startIndex - statement.startPosition.column - 1; end > previousEnd; ) {
    const start = text.lastIndexOf('\n', end - 1) + 1;
    if (start < previousEnd || !text.startsWith(opening, start)) break;
    above.unshift(excerpt(site, start, end).trim());
    end = start - 1;
  }

  COMMENT_BESIDE.lastIndex = statement.endIndex;
  const hasComment = COMMENT_BESIDE.test(text);
  const beside = hasComment ? excerpt(site, statement.endIndex, COMMENT_BESIDE.lastIndex).trim() : undefined;

  const next = statements[index + 1];
  const isString = next && /^[rRuU]?["']/.test(text.slice(next.startIndex, next.startIndex + 2));
  const content = isString ? expressionOf(contentOf(next), site) : undefined;
  return { above, beside, docstring: content?.type === 'constant' ? String(content.value) : undefined };
}
