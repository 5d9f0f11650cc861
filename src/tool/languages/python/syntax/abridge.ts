// A large file in which each function that has no bearing on an enum is `def name(): pass`, over the same lines, and the
// fields of models have no arguments.
// If a function's end is misjudged, as at a dedented line within brackets, what is left does not parse.

import { lineEndsOf, MIN_ABRIDGED_LENGTH, unlessTooDeep } from '../../abridge.js';

const STRING = String.raw`"""(?:[^"\\]+|\\[^]|"(?!""))*(?:"""|$)|'''(?:[^'\\]+|\\[^]|'(?!''))*(?:'''|$)|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'`;
const OPAQUE = String.raw`${STRING}|#[^\n]*|\\\n`;

const FUNCTION = String.raw`([ \t]*)(?:async )?def (\w+)(?=\()`;
/** As Django, SQLAlchemy and Pydantic write one. No such call has a value that can be worked out. */
const FIELD = String.raw`[ \t]+\w+(?::[^=\n"'#]+)? = [\w.]*(?:Field|Column|ForeignKey|mapped_column|relationship)(?=\()`;
const HEAD = new RegExp(String.raw`\n(?:${FUNCTION}|${FIELD})`, 'y');

/** These stop at a quote that starts no string, and so never fail. */
const TO_NEXT_HEAD = new RegExp(String.raw`(?:[^"'#\\\n]+|${OPAQUE}|(?!${HEAD.source})\n)*`, 'y');
const TO_NEXT_BRACKET = new RegExp(String.raw`(?:[^"'#\\()]+|${OPAQUE})*`, 'y');

const bodySkippers = new Map<string, RegExp>();

/** Goes to the end of the last line of code that is indented further than this. */
function bodySkipperFor(indent: string): RegExp {
  const nextLine = String.raw`\n(?:[ \t]*(?:#[^\n]*)?\n)*${indent}[ \t]+(?=[^\s#])`;
  if (!bodySkippers.has(indent))
    bodySkippers.set(indent, new RegExp(String.raw`(?:[^"'#\\\n]+|${OPAQUE}|${nextLine})*`, 'y'));
  return bodySkippers.get(indent) as RegExp;
}

function skip(skipper: RegExp, text: string, offset: number): number {
  skipper.lastIndex = offset;
  return skipper.test(text) ? skipper.lastIndex : offset;
}

/** The offset after the bracket that closes the one at `open`. */
function endOfBrackets(text: string, open: number): number | undefined {
  for (let [at, depth] = [open, 0]; text[at] === '(' || text[at] === ')'; ) {
    depth += text[at] === '(' ? 1 : -1;
    if (!depth) return at + 1;
    at = skip(TO_NEXT_BRACKET, text, at + 1);
  }
  return undefined;
}

/** The last line of a return type that is laid out over several. */
const END_OF_HEADER = /\n[ \t]*[\])]+:/y;

function endOfFunction(text: string, open: number, indent: string): number | undefined {
  const afterParameters = endOfBrackets(text, open);
  if (afterParameters === undefined) return undefined;
  const skipper = bodySkipperFor(indent);
  const first = skip(skipper, text, afterParameters);
  const end = skip(skipper, text, skip(END_OF_HEADER, text, first));
  return text[end] === '\n' ? end : undefined;
}

/** A field has no name. */
type IsNeeded = (name: string, source: string) => boolean;

function withoutBodies(whole: string, isNeeded: IsNeeded): string | undefined {
  // With these line ends, a first function is found like any other, and only a string that is left open reaches the end.
  const text = `\n${whole}\n`;
  let [kept, copied] = ['', 1];
  for (let at = skip(TO_NEXT_HEAD, text, 0); at < text.length; at = skip(TO_NEXT_HEAD, text, at)) {
    if (text[at] !== '\n') return undefined;
    HEAD.lastIndex = at;
    const [, indent = '', name = ''] = HEAD.exec(text) as RegExpExecArray;
    const open = HEAD.lastIndex;
    const end = name ? endOfFunction(text, open, indent) : endOfBrackets(text, open);
    if (end === undefined) return undefined;
    const source = text.slice(open, end);
    at = end;
    if (isNeeded(name, source)) continue;
    kept += `${text.slice(copied, open)}(${lineEndsOf(source)})${name && ': pass'}`;
    copied = end;
  }
  return kept ? kept + text.slice(copied, -1) : undefined;
}

/** Gives `undefined` for a file that must be parsed whole. */
export function abridge(whole: string, isNeeded: IsNeeded): string | undefined {
  return whole.length < MIN_ABRIDGED_LENGTH ? undefined : unlessTooDeep(() => withoutBodies(whole, isNeeded));
}
