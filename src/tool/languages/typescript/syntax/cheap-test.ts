// Which texts are worth parsing. These patterns may pass a file that has no enum, and never decide what is one.
// A list that only refers to other lists needs no pattern, since those are in the same file.

/** Space and comments. Each text matches in one way only, so a failure cannot backtrack far. */
const GAP = String.raw`(?:\s|//.*[\n\r\u2028\u2029]|/\*[^*]*\*+(?:[^/*][^*]*\*+)*/)*`;
const NAME = String.raw`(?:[\w$\x80-\uffff]|\\u(?:\{\w+\})?)+`;
const LITERAL = String.raw`['"\`\d.-]`;

/** In these patterns a space stands for any gap. */
function anyOf(...patterns: string[]): RegExp {
  return new RegExp(patterns.map((pattern) => pattern.replaceAll(' ', GAP)).join('|'));
}

const DECLARATION = anyOf(String.raw`\benum\b ${NAME} \{`);

const CALL = anyOf(
  'enumerant|pgEnum',
  // The library's functions, from a file that passes them on.
  String.raw`\b(?:Str|Int)?(?:Enum|Flag|Enumeration) \(`,
  String.raw`\benum(?:['"] \])? [(<]`,
);

const OTHER_SIGNS = [
  anyOf(String.raw`\benum\b (?:as\b|:)`, 'picklist', String.raw`\$Enums`, String.raw`\bfreeze\b`),
  anyOf(String.raw`\bas\b const\b`, '< const >'),
  // A union that starts with a literal, or with the type of a constant.
  anyOf(
    String.raw`\btype\b ${NAME} = (?:(?:[|(]|null\b|undefined\b|\)) )*(?:${LITERAL}|typeof\b ${NAME}(?: \. ${NAME})* (?:\) )*[^\s\w$.[)/]|typeof\b ${NAME}(?: \))* $)`,
  ),
  // What `as const` becomes in a declaration file.
  anyOf(String.raw`\bconst\b ${NAME} : (?:(?:readonly|Readonly <) )?[[{]`),
  // The argument of a compiled enum's function: `(E || ...` or `({})`.
  anyOf(String.raw`[)}] \( (?:\{ \} \)|(?:${NAME} [=.] )*${NAME} \|\|)`),
];

export const mayDeclareEnum = (text: string): boolean => DECLARATION.test(text);

export const mayCallDefiner = (text: string): boolean => CALL.test(text);

export function mayHoldEnum(text: string): boolean {
  return mayDeclareEnum(text) || mayCallDefiner(text) || OTHER_SIGNS.some((sign) => sign.test(text));
}
