import { hex } from './target.js';

// biome-ignore format: a table
const SIGNS: Record<string, string> = {
  ' ': 'SPACE', '!': 'BANG', '"': 'QUOTE', '#': 'HASH', $: 'DOLLAR', '%': 'PERCENT', '&': 'AND', "'": 'APOSTROPHE',
  '(': 'LPAREN', ')': 'RPAREN', '*': 'STAR', '+': 'PLUS', ',': 'COMMA', '-': 'MINUS', '.': 'DOT', '/': 'SLASH',
  ':': 'COLON', ';': 'SEMICOLON', '<': 'LT', '=': 'EQ', '>': 'GT', '?': 'QUESTION', '@': 'AT', '[': 'LBRACKET',
  '\\': 'BACKSLASH', ']': 'RBRACKET', '^': 'CARET', _: 'UNDERSCORE', '`': 'BACKTICK', '{': 'LBRACE', '|': 'BAR',
  '}': 'RBRACE', '~': 'TILDE', '\n': 'NEWLINE', '\t': 'TAB',
};

/** Python folds identifiers to NFKC, so a letter that this changes could merge two names. */
const isLetter = (character: string): boolean =>
  character.length === 1 &&
  /^(?=\p{XID_Start})\p{L}$/u.test(character) &&
  character.normalize('NFKC') === character;

/**
 * An identifier made from this text alone, so that no other name can change it. Signs are spelled out, since
 * dropping them would merge `A+` and `A-`; a hyphen between letters is `__`.
 */
export function identifierOf(text: string, reserved: ReadonlySet<string>): string {
  // `None_` moves on as well, to make room for `None`.
  if (reserved.has(text.replace(/(?<!_)_+$/, ''))) return `${text}_`;
  const characters = [...text];
  const spelled = characters.map((character, at) => {
    if (isLetter(character) || /\d/.test(character) || (character === '_' && at > 0)) return character;
    if (character === '-' && isLetter(characters[at - 1] ?? '') && isLetter(characters[at + 1] ?? ''))
      return '__';
    return `${at ? '_' : ''}${SIGNS[character] ?? `U${hex(character, 4).toUpperCase()}`}_`;
  });
  return spelled.join('').replace(/^(?=\d)/, 'NUMBER_');
}
