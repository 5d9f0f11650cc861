// Tree-sitter as WebAssembly. A language lists its grammar, and the runtime, in its `assets.json`.

import { readFileSync } from 'node:fs';
import type { Node } from 'web-tree-sitter';
import { distPath } from '../model/dist-path.js';

export type SyntaxNode = Node;

/** Parses a text and lends its tree to `read`. The tree is freed afterwards, so no node may be kept. */
export type Parse = <T>(text: string, read: (root: SyntaxNode) => T) => T;

type Runtime = typeof import('web-tree-sitter');

let runtime: Promise<Runtime> | undefined;
const grammars = new Map<string, Promise<Parse>>();

const bytesOf = (file: string): Buffer => readFileSync(distPath(`vendor/${file}`));

async function startRuntime(): Promise<Runtime> {
  const library = await import('web-tree-sitter');
  await library.Parser.init({ wasmBinary: bytesOf('web-tree-sitter.wasm') });
  return library;
}

async function startParser(language: string): Promise<Parse> {
  runtime ??= startRuntime();
  const { Language, Parser } = await runtime;
  const parser = new Parser().setLanguage(await Language.load(bytesOf(`tree-sitter-${language}.wasm`)));
  return (text, read) => {
    const tree = parser.parse(text);
    if (!tree) throw new Error(`The parser of ${language} gave no tree.`);
    try {
      return read(tree.rootNode);
    } finally {
      tree.delete();
    }
  };
}

/** Loads a grammar, once in a process. */
export function loadGrammar(language: string): Promise<Parse> {
  const parse = grammars.get(language) ?? startParser(language);
  grammars.set(language, parse);
  return parse;
}

/** A node's named children, without the comments that may stand anywhere. */
export function partsOf(node: SyntaxNode): SyntaxNode[] {
  return node.namedChildren.filter((child) => !child.isExtra);
}

/** Tree-sitter recovers from errors in silence. This finds the first place where it had to. */
export function firstError(root: SyntaxNode): SyntaxNode | undefined {
  let found: SyntaxNode | undefined;
  let next = root.hasError ? root : undefined;
  while (next) {
    found = next;
    next = found.children.find((child) => child.hasError);
  }
  return found;
}
