// Which branches run on Python 3.11 and later, where the text alone can tell. Back-ports are written this way.

import { partsOf, type SyntaxNode } from '../../tree-sitter.js';
import { expressionOf, fieldOf, type Site, textOf } from './expressions.js';
import { dottedName, type Expression } from './tree.js';

export interface Branch {
  block: SyntaxNode;
  /** `script` is the block under `if __name__ == "__main__"`. */
  runs: 'always' | 'maybe' | 'script';
}

const VERSIONS = [
  [3n, 11n, 0n],
  [3n, 99n, 0n],
];

const SIGNS: Record<string, number[]> = { '<': [-1], '<=': [-1, 0], '>': [1], '>=': [0, 1] };

function versionTest(test: Expression): boolean | undefined {
  if (test.type !== 'operator' || test.operands.length !== 2) return undefined;
  const [left, right] = test.operands as [Expression, Expression];
  const signs = SIGNS[test.operator];
  if (!signs || dottedName(left).at(-1) !== 'version_info' || right.type !== 'tuple') return undefined;
  const wanted = right.items.map((item) => (item.type === 'constant' ? item.value : undefined));
  if (!wanted.every((part) => typeof part === 'bigint')) return undefined;
  const [oldest, newest] = VERSIONS.map((version) => {
    const difference = wanted.map((part, index) => (version[index] ?? 0n) - part).find(Boolean);
    // `version_info` is the longer tuple, and so the greater of two that start alike.
    return signs.includes(Math.sign(Number(difference ?? 1)));
  });
  return oldest === newest ? oldest : undefined;
}

export function branchesOfIf(statement: SyntaxNode, site: Site): Branch[] {
  const clauses = [statement, ...statement.childrenForFieldName('alternative')];
  const branches: Branch[] = [];
  let isSure = true;
  for (const clause of clauses) {
    const condition = clause.childForFieldName('condition');
    const block = fieldOf(clause, condition ? 'consequence' : 'body');
    const written = condition ? textOf(condition, site) : '';
    if (/^__name__ *== *(["'])__main__\1$/.test(written)) {
      branches.push({ block, runs: 'script' });
      continue;
    }
    // What is there for type checkers alone still declares its aliases, unless another branch replaces it.
    if (/^(\w+\.)?TYPE_CHECKING$/.test(written) && clauses.length > 1) continue;
    const holds = condition ? versionTest(expressionOf(condition, site)) : true;
    if (holds === false) continue;
    isSure &&= holds === true;
    branches.push({ block, runs: isSure ? 'always' : 'maybe' });
    if (holds) break;
  }
  return branches;
}

export function branchesOfTry(statement: SyntaxNode, site: Site): Branch[] {
  const [body, ...clauses] = partsOf(statement) as [SyntaxNode, ...SyntaxNode[]];
  const cannotFail = partsOf(body).every((one) =>
    /^(from (enum|typing) import\b|import (enum|typing)( as \w+)?$)/.test(textOf(one, site)),
  );
  const runs = cannotFail ? 'always' : 'maybe';
  const others = clauses.filter(({ type }) => !cannotFail || !type.startsWith('except'));
  return [body, ...others.map((clause) => partsOf(clause).at(-1) as SyntaxNode)].map((block) => ({
    block,
    runs,
  }));
}
