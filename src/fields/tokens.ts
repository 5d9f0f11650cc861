// Enough of JavaScript's lexical grammar to find the shape of a class from its source.

export interface Token {
  text: string;
  /** How many brackets are open around it. A bracket is outside itself. */
  depth: number;
  startsLine: boolean;
  /** Whether an expression can end with it, so that a slash after it divides and a line may end a field. */
  endsValue: boolean;
}

const GAP = /(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/y;
const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\/\w*/y;
/** From the start of a template, or the end of an expression in it, to its end or the next expression. */
const TEMPLATE = /.(?:\\[\s\S]|\$(?!\{)|[^`\\$])*(?:`|\$\{)/y;
/** A string, a word or a number, or a sign. Outside strings, whatever is not ASCII is space or part of a word. */
const OTHER = /(["'])(?:\\[\s\S]|(?!\1)[^\\])*\1|(?:[\w$#]|[^\s\0-~])+|\+\+|--|\.{3}|\S/y;

const OPERATOR_WORD =
  /^(await|case|class|delete|do|else|extends|function|in|instanceof|new|of|return|throw|typeof|void|yield)$/;
const STATEMENT_WORD = /^(if|for|while|with)$/;

export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  const open: ('template' | 'condition' | 'other')[] = [];
  let at = 0;
  const read = (pattern: RegExp): string => {
    pattern.lastIndex = at;
    const text = pattern.exec(source)?.[0] ?? '';
    at += text.length;
    return text;
  };

  for (let gap = read(GAP); at < source.length; gap = read(GAP)) {
    const last = tokens.at(-1);
    const sign = source[at];
    const isTemplate = sign === '`' || (sign === '}' && open.at(-1) === 'template');
    // A statement may start with a pattern, and nobody divides an object or a function.
    const isPattern = sign === '/' && (!last?.endsValue || last.text === '}');
    const text = (isTemplate && read(TEMPLATE)) || (isPattern && read(REGEXP)) || read(OTHER);
    const closed = /^[)\]}]/.test(text) ? open.pop() : undefined;
    const opens = isTemplate ? text.endsWith('${') : /^[([{]$/.test(text);
    const isSign = /^[^\w$#)\]}\x80-\uffff]$|^\.{3}$/.test(text);
    const isOperator = OPERATOR_WORD.test(text) && last?.text !== '.';
    const endsValue = !opens && !isSign && !isOperator && closed !== 'condition';
    tokens.push({ text, depth: open.length, startsLine: /[\n\r]/.test(gap), endsValue });
    const isCondition = STATEMENT_WORD.test(last?.text ?? '') && tokens.at(-3)?.text !== '.';
    if (opens) open.push(isTemplate ? 'template' : isCondition ? 'condition' : 'other');
  }
  return tokens;
}
