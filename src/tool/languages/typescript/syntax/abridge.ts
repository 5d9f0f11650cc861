// A large file without the bodies that show no sign of an enum. Every name is still declared, on its own line.

import { lineEndsOf, MIN_ABRIDGED_LENGTH, unlessTooDeep } from '../../abridge.js';
import { bodiesIn } from './bodies.js';
import { mayDefineAnywhere, mayDefineInBody } from './cheap-test.js';

export interface Abridged {
  text: string;
  /** What was left out, which may still change a variable. */
  omitted: string[];
}

/** Code at the margin suggests that two misread brackets have made one body of several statements. */
const AT_MARGIN = /\n(?:[})]|(?:export|const|let|var|type|declare|namespace|import|function|class)\b)/;

/** Gives `undefined` for a file that must be parsed whole. */
export function abridge(whole: string): Abridged | undefined {
  if (whole.length < MIN_ABRIDGED_LENGTH || /[\r\u2028\u2029]/.test(whole) || mayDefineAnywhere(whole))
    return undefined;
  const omitted: string[] = [];
  let [text, copied] = ['', 0];
  for (const [open, close] of unlessTooDeep(() => bodiesIn(whole)) ?? []) {
    const body = whole.slice(open + 1, close);
    if (mayDefineInBody(body) || AT_MARGIN.test(body)) continue;
    omitted.push(body);
    // A name can stand in parentheses as a value, as a type and as a parameter.
    text += whole.slice(copied, open + 1) + (whole[open] === '(' ? '_' : '') + lineEndsOf(body);
    copied = close;
  }
  return omitted.length ? { text: text + whole.slice(copied), omitted } : undefined;
}
