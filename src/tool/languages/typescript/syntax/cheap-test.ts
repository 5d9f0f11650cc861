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

/** A function that defines enums, which may then be called under any name. */
const DEFINER = anyOf(
  'enumerant|pgEnum|allowUnknown|fromDescription',
  // The library's functions, from a file that passes them on.
  String.raw`\b(?:Str|Int)?(?:Enum|Flag|Enumeration)\b (?:\(|as\b)`,
);

const ENUM_METHOD = anyOf(String.raw`\benum(?:${QUOTE} \])? [(<]`);

/** A call that starts with a list is Zod's. Drizzle's starts with a name. */
const NAMING_METHOD = new RegExp(`${ENUM_METHOD.source}(?!\\[)`);

const SCHEMA = anyOf(
  'picklist|nativeEnum',
  String.raw`\benum\b(?:(?<=\. enum)| as\b| :)`,
  String.raw`\bunion\b \( \[ (?:${NAME} \. )?literal\b`,
);

/** Such an object is a list only if a type is derived from it. */
const CHECKED_OBJECT = anyOf(String.raw`\} satisfies\b`);

/** Every match of the patterns above has one of these, which are quicker to look for. */
const WORD = /[Ee]num|Flag|allowUnknown|fromDescription|picklist|literal/;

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

export const mayCallDefiner = (text: string): boolean => DEFINER.test(text) || NAMING_METHOD.test(text);

/** Whether a function may take part in an enum though its own text shows no sign of one. */
export const mayDefineAnywhere = (text: string): boolean => DEFINER.test(text) || COMPILED.test(text);

/** Lists in a function are no enums. */
export const mayDefineInBody = (text: string): boolean =>
  text.includes('enum') && (DECLARATION.test(text) || NAMING_METHOD.test(text));

export function mayHoldEnum(text: string, path: string): boolean {
  const isShown = (sign: RegExp): boolean => sign.test(text);
  if (WORD.test(text) && [DECLARATION, DEFINER, ENUM_METHOD, SCHEMA].some(isShown)) return true;
  if ([CONSTANT, UNION, COMPILED].some(isShown)) return true;
  if (text.includes('satisfies') && text.includes('typeof') && CHECKED_OBJECT.test(text)) return true;
  const isAmbient = isDeclarationFile(path) || /\bdeclare\b/.test(text);
  return isAmbient && /\bconst\b/.test(text) && DECLARED_CONSTANT.test(text);
}
