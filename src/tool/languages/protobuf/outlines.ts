// protobufjs keeps no lines, and silently leaves out what is called `__proto__`. Its tokens show both.

import type { ITokenizerHandle } from 'protobufjs';

export interface Outline {
  name: string;
  line: number;
  valueNames: string[];
}

/** The enums of a text that is known to parse, in order. */
export function outlinesOf(tokens: ITokenizerHandle): Outline[] {
  const outlines: Outline[] = [];
  let [secondLast, last, lastLine] = ['', '', 1];
  let open: Outline | undefined;
  /** Of the braces and brackets of options, inside an enum. */
  let depth = 0;
  for (let token = tokens.next(); token !== null; token = tokens.next()) {
    if (token === '"' || token === "'") {
      // The string's text and its closing quote.
      tokens.next();
      tokens.next();
    } else if (!open) {
      if (token === '{' && secondLast === 'enum' && /^\w+$/.test(last)) {
        open = { name: last, line: lastLine, valueNames: [] };
        outlines.push(open);
      }
    } else if (token === '{' || token === '[') depth++;
    else if (depth && (token === '}' || token === ']')) depth--;
    else if (token === '}') open = undefined;
    else if (token === '=' && !depth && ['{', ';', '}'].includes(secondLast)) open.valueNames.push(last);
    [secondLast, last, lastLine] = [last, token, tokens.line];
  }
  return outlines;
}
