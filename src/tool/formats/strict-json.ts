// The quick way through JSON without comments or errors, which large documents are. `JSON.parse` judges the
// grammar. It would hide repeated keys, reorder integer keys, round large integers and forget lines, so the tree
// comes from a pass that only has to find where each value starts and ends.

import type { Context } from '../model/context.js';
import { EnumSourceError } from '../model/errors.js';
import type { Tree } from './tree.js';
import { TreeBuilder } from './tree-builder.js';

const codeOf = (character: string): number => character.charCodeAt(0);
const SPACE = codeOf(' ');
const NEWLINE = codeOf('\n');
const QUOTE = codeOf('"');
const COLON = codeOf(':');
const COMMA = codeOf(',');
const OPEN_MAP = codeOf('{');
const CLOSE_MAP = codeOf('}');
const OPEN_LIST = codeOf('[');
const CLOSE_LIST = codeOf(']');
const LITERAL = /[\w.+-]*/y;

function build(text: string, builder: TreeBuilder): void {
  let [line, backslash] = [1, text.indexOf('\\')];
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    while (code === SPACE) code = text.charCodeAt(++at);
    if (code === NEWLINE) line++;
    else if (code === QUOTE) {
      let end = text.indexOf('"', at + 1);
      const hasEscapes = backslash >= 0 && backslash < end;
      for (; backslash >= 0 && backslash < end; backslash = text.indexOf('\\', backslash + 2))
        if (backslash + 1 === end) end = text.indexOf('"', end + 1);
      if (end < 0) return;
      const string: string = hasEscapes ? JSON.parse(text.slice(at, end + 1)) : text.slice(at + 1, end);
      let next = end + 1;
      while (text.charCodeAt(next) <= SPACE) next++;
      if (text.charCodeAt(next) === COLON) builder.addKey(string, line);
      else builder.addScalar(string, string, line);
      at = end;
    } else if (code === OPEN_MAP) builder.open(new Map(), line);
    else if (code === OPEN_LIST) builder.open([], line);
    else if (code === CLOSE_MAP || code === CLOSE_LIST) builder.close();
    else if (code > SPACE && code !== COLON && code !== COMMA) {
      LITERAL.lastIndex = at;
      const [literal] = LITERAL.exec(text) as RegExpExecArray;
      builder.addScalar(literal, JSON.parse(literal), line);
      at += literal.length - 1;
    }
  }
}

/** Gives `undefined` for any text that it is not sure of. */
export function parseStrictJSON(text: string, context: Context): Tree | undefined {
  const builder = new TreeBuilder(context);
  try {
    // In this order, so that limits stop a text for which `JSON.parse` would have no room.
    build(text, builder);
    JSON.parse(text);
    return builder.root;
  } catch (error) {
    if (error instanceof EnumSourceError && error.code === 'TOO_LARGE') throw error;
    return undefined;
  }
}
