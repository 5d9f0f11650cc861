// Numbers and the text of strings, by Python's rules.

import { type Expression, unknown } from './tree.js';

const ESCAPES: Record<string, string> = {
  '\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

export function numberLiteral(text: string, isFloat: boolean): Expression {
  const digits = text.replaceAll('_', '');
  if (/j$/i.test(digits)) return unknown('is a complex number, which JSON cannot carry');
  if (isFloat) return { type: 'constant', value: Number(digits) };
  // The grammar also takes Python 2's 0777 and 1L.
  if (/^0+[1-9]|l$/i.test(digits)) return unknown('is no number of Python 3');
  return { type: 'constant', value: BigInt(digits) };
}

/** The text between the quotes of a string that is not raw. */
export function unescaped(text: string): Expression {
  let problem: string | undefined;
  const pattern = /\\(?:([0-7]{1,3})|(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})|(.))/gs;
  const value = text.replace(pattern, (whole, octal?: string, hex?: string, letter = '') => {
    const code = octal ? Number.parseInt(octal, 8) : hex ? Number.parseInt(hex.slice(1), 16) : undefined;
    if (code !== undefined && code <= 0x10ffff) return String.fromCodePoint(code);
    if (letter === 'N') problem = 'names a character with \\N';
    else if (code !== undefined || 'xuU'.includes(letter)) problem = 'has a malformed escape';
    return ESCAPES[letter] ?? whole;
  });
  return problem ? unknown(problem) : { type: 'constant', value };
}
