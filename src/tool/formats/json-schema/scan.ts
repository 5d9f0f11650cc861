// Finds the references and the identifiers in a schema, and follows a JSON Pointer.

import { isMapping, isScalar, type Tree } from '../tree.js';
import {
  COMBINING,
  DEFINITIONS,
  isPassedOver,
  NAMED_PLACES,
  referenceOf,
  type Schema,
  textAt,
} from './keywords.js';

export interface SchemaFile {
  path: string | undefined;
  label: string;
  url: string;
  /** Drafts before the sixth call it `id`. */
  idKey: '$id' | 'id';
}

/** A part of a file, and the URL against which the references in it resolve. */
export interface Located {
  tree: Tree;
  file: SchemaFile;
  base: string;
}

export interface Reference {
  holder: Schema;
  text: string;
  file: SchemaFile;
  base: string;
}

export interface Scanner {
  /** Gives false to leave a schema, and all that is in it, alone. */
  enter(schema: Schema): boolean;
  identify(url: string, found: Located): void;
  /** `isInner` is false for one that a named schema's own values depend on. */
  refer(reference: Reference, isInner: boolean): void;
}

export const urlOf = (text: string, base: string): URL | undefined =>
  URL.canParse(text, base) ? new URL(text, base) : undefined;

export const withoutFragment = (url: string): string => url.split('#', 1)[0] as string;

function idOf(tree: Tree, file: SchemaFile, base: string): string | undefined {
  const id = isMapping(tree) ? textAt(tree, file.idKey) : undefined;
  return id === undefined ? undefined : urlOf(id, base)?.href.replace(/#$/, '');
}

export function scan({ tree: start, file, base: outermost }: Located, scanner: Scanner): void {
  function visit(tree: Tree, outer: string, isInner: boolean): void {
    if (isScalar(tree)) return;
    if (Array.isArray(tree)) {
      for (const item of tree) visit(item, outer, isInner);
      return;
    }
    if (!scanner.enter(tree)) return;
    const id = idOf(tree, file, outer);
    const base = id === undefined ? outer : withoutFragment(id);
    if (id !== undefined) scanner.identify(id, { tree, file, base: outer });
    const anchor = textAt(tree, '$anchor') ?? textAt(tree, '$dynamicAnchor');
    if (anchor !== undefined) scanner.identify(`${base}#${anchor}`, { tree, file, base: outer });
    const text = referenceOf(tree);
    if (text !== undefined) scanner.refer({ holder: tree, text, file, base }, isInner);

    tree.forEach((child, key) => {
      if (isScalar(child)) return;
      // Two keywords that declare nothing may still refer to the values that they mean.
      if (key === 'not' || (key === 'enum' && isMapping(child))) visit(child, base, isInner);
      else if (isPassedOver(key)) return;
      else if (DEFINITIONS.has(key) || NAMED_PLACES.has(key))
        for (const item of child.values()) visit(item, base, !DEFINITIONS.has(key));
      else visit(child, base, isInner || !(COMBINING.has(key) || key === 'items'));
    });
  }
  visit(start, outermost, false);
}

export function locate(from: Located, segments: string[]): Located | undefined {
  let { tree, base } = from;
  for (const segment of segments) {
    if (isScalar(tree)) return undefined;
    const next = isMapping(tree)
      ? tree.get(segment)
      : /^\d+$/.test(segment)
        ? tree[Number(segment)]
        : undefined;
    if (!next) return undefined;
    base = withoutFragment(idOf(tree, from.file, base) ?? base);
    tree = next;
  }
  return { tree, base, file: from.file };
}
