// The grammar passes some broken code without a mark, and then moves or joins members. These checks catch that.

import { partsOf, type SyntaxNode } from '../../tree-sitter.js';

/** Thrown while a file is read. */
export class BadSyntax extends Error {
  readonly line: number;

  constructor(node: SyntaxNode) {
    super('syntax error');
    this.line = node.startPosition.row + 1;
  }
}

const BRACKETED =
  /^(string|list|tuple|set|dictionary|argument_list|type_parameter|generator_expression|parenthesized_expression|(tuple|list)_pattern)$|_comprehension$/;

/** What stands before a node on its line. */
export function lineBefore(node: SyntaxNode, text: string): string {
  return text.slice(node.startIndex - node.startPosition.column, node.startIndex).replace(/^.*\f/, '');
}

/** The statements of a block, which must be indented alike. */
export function statementsOf(block: SyntaxNode, text: string): SyntaxNode[] {
  const statements = partsOf(block);
  const [first] = statements;
  if (!first) throw new BadSyntax(block);
  const indent = lineBefore(first, text);
  for (const statement of statements) checkIndent(statement, indent, text);
  return statements;
}

export function checkIndent(statement: SyntaxNode, indent: string, text: string): void {
  const before = lineBefore(statement, text);
  if (before !== indent && !before.trim()) throw new BadSyntax(statement);
}

/** Outside brackets, only a backslash continues a line. The grammar reads `A =` and a next line `B = 2` as one. */
export function checkLineBreaks(statement: SyntaxNode, text: string): void {
  const pending = [statement];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.startPosition.row === node.endPosition.row || BRACKETED.test(node.type)) continue;
    let previous: SyntaxNode | undefined;
    for (const child of node.children) {
      if (child.isExtra) continue;
      if (previous && /(?<!\\)\n/.test(text.slice(previous.endIndex, child.startIndex)))
        throw new BadSyntax(previous);
      if (child.type === '[') break;
      pending.push(child);
      previous = child;
    }
  }
}
