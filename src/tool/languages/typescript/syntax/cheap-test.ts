// Which texts are worth parsing. These patterns may pass a file that has no enum, and never decide what is one.
// A list that only refers to other lists needs no pattern, since those are in the same file.

import { isDeclarationFile } from './parse.js';

/** Space and comments. Each text matches in one way only, so a failure cannot backtrack far. */
const GAP = String.raw`(?:\s|//.*[\n\r\u2028\u2029]|/\*[^*]*\*+(?:[^/*][^*]*\*+)*/)*`;
const NAME = String.raw`(?:[\w$\x80-\uffff]|\\u(?:\{\w+\})?)+`;
const QUOTE = String.raw`['"\`]`;

/** In these patterns a space stands for any gap. */
function anyOf(...patterns: string[]): RegExp {
  return new RegExp(patterns.map((pattern) => pattern.replaceAll(' ', GAP)).join('|'));
}

const DECLARATION = anyOf(String.raw`\benum\b ${NAME} \{`);

const CALL = anyOf(
  'enumerant|pgEnum|allowUnknown|fromDescription',
  // The library's functions, from a file that passes them on.
  String.raw`\b(?:Str|Int)?(?:Enum|Flag|Enumeration)\b (?:\(|as\b)`,
  String.raw`\benum(?:${QUOTE} \])? [(<]`,
);

const SCHEMA = anyOf('picklist|nativeEnum', String.raw`\benum\b(?:(?<=\. enum)| as\b| :)`);

/** What ends a single value, a collection whose last item is an object, or a returned tuple: none is a list. */
const NO_LIST = String.raw`(?:[\w'"\`]|(?<!//.{0,500})(?:\}[\s,]*[\]}]|\breturn\s\[[\w\s,.]*\]))[\t\x20]*`;

const CONSTANT = anyOf(
  String.raw`\bas\b const\b(?<!${NO_LIST}\bas\sconst)`,
  '< const >',
  String.raw`\bfreeze(?:${QUOTE} \])? [(<]`,
  String.raw`\$Enums`,
);

/** A type that starts with a literal, or with the type of a constant but not of its items. */
const UNION = anyOf(
  String.raw`\btype\b ${NAME} = (?:(?:[|()]|null\b|undefined\b) )*(?:${QUOTE}|[\d.-]|typeof\b(?!\s*[\w$.]+\)?\[))`,
);

/** The argument of a compiled enum's function: `(E || ...`, `(E = N.E || ...` or `({})`. */
const COMPILED = anyOf(
  String.raw`[)}] \( (?:\{ \} \)|${NAME} (?:[=.] ${NAME} |\[ ${QUOTE}${NAME}${QUOTE} \] )*\|\|)`,
);

/** What `as const` becomes in a declaration. */
const DECLARED_CONSTANT = anyOf(String.raw`: (?:\( )*(?:[Rr]eadonly\b|[[{])`);

export const mayDeclareEnum = (text: string): boolean => DECLARATION.test(text);

export const mayCallDefiner = (text: string): boolean => CALL.test(text);

export function mayHoldEnum(text: string, path: string): boolean {
  if ([DECLARATION, CALL, SCHEMA, CONSTANT, UNION, COMPILED].some((sign) => sign.test(text))) return true;
  const isAmbient = isDeclarationFile(path) || /\bdeclare\b/.test(text);
  return isAmbient && /\bconst\b/.test(text) && DECLARED_CONSTANT.test(text);
}
