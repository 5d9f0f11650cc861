// Finds the bodies of a file's functions, classes and object types by their brackets, without parsing it. Only a parser
// can tell JSX text or a regular expression for sure, so brackets that do not all pair up give no bodies.

/** The offsets of a pair of brackets. */
export type Body = [open: number, close: number];

/** A quote after a letter is an apostrophe in JSX text, and `//` after a scheme is part of an address there. */
const STRING = String.raw`(?<!\w)(?:'(?:[^'\\\n]|\\[^])*'|"(?:[^"\\\n]|\\[^])*")`;
const COMMENT = String.raw`(?<!https?:)//.*|/\*[^]*?(?:\*/|$)`;
const PATTERN = String.raw`/(?<=(?:[(,=:[!&|?{;]|=>|\breturn)\s*/)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+/`;

const skipperTo = (stops: string): RegExp =>
  new RegExp(`(?:[^${stops}'"/]+|${STRING}|${COMMENT}|${PATTERN}|['"/])*`, 'y');

const IN_BRACKETS = skipperTo('{}()`');
const AT_TOP = skipperTo('{}()`;\n');
const IN_TEMPLATE = /(?:[^`\\$]+|\\.|\$(?!\{))*\$?/sy;

/** Statements in which any braces are a body. */
const DEFINITION =
  /(?:export (?:default )?)?(?:(?:async )?function[ *]|(?:abstract )?class |(?:interface|type) \w)/y;
/** Statements in which only a function's are. Others, such as a UMD wrapper, may export from within a function. */
const VARIABLE = /(?:export )?(?:const|let|var) /y;
const FUNCTION_BODY = /(?<==>\s*)[{(]|(?<=\) ?)\{/y;

const MAX_DEPTH = 200;

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

const statementAt = (text: string, offset: number): RegExp | undefined =>
  [DEFINITION, VARIABLE].find((start) => matchesAt(start, text, offset));

/** The outermost bodies in the statements that start at the margin, in order. */
export function bodiesIn(text: string): Body[] {
  const bodies: Body[] = [];
  const closers: string[] = [];
  let statement = statementAt(text, 0);
  let body: { open: number; depth: number } | undefined;
  for (let at = 0; ; at++) {
    const awaited = closers[closers.length - 1];
    const skipper = awaited === '`' ? IN_TEMPLATE : awaited ? IN_BRACKETS : AT_TOP;
    matchesAt(skipper, text, at);
    at = skipper.lastIndex;
    const mark = text[at];
    if (mark === undefined) return awaited ? [] : bodies;
    if (closers.length > MAX_DEPTH) return [];
    if (mark === awaited) {
      closers.pop();
      if (body?.depth !== closers.length) continue;
      bodies.push([body.open, at]);
      body = undefined;
      // A definition's last brace ends it, and the same line may go on with another statement.
      if (!closers.length) statement = undefined;
    } else if (mark === '{' || mark === '(') {
      if (!body && statement && !closers.includes('`')) {
        const isBody = statement === DEFINITION ? mark === '{' : matchesAt(FUNCTION_BODY, text, at);
        if (isBody) body = { open: at, depth: closers.length };
      }
      closers.push(mark === '{' ? '}' : ')');
    } else if (mark === '`') closers.push(mark);
    else if (mark === '\n') statement = statementAt(text, at + 1);
    else if (mark === ';') statement = undefined;
    else return [];
  }
}
