// Prisma allows four things that our grammar lacks: block comments, objects as arguments, and letters and spaces
// beyond ASCII. They are respelled before parsing, with every line where it was.

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
const KEPT = `(${STRING}|//.*)`;
const BLOCK_COMMENT = String.raw`/\*([^]*?)(?:(\*/)|$)`;
const OBJECT_ARGUMENT = String.raw`(:[ \t]*\{(?:${STRING}|[^"/\n]){0,1000}\})`;
const TO_RESPELL = new RegExp(`${KEPT}|${BLOCK_COMMENT}|${OBJECT_ARGUMENT}|[^\\0-\\x7f]`, 'gu');

/** Stands before the code of a letter beyond ASCII. */
const ESCAPE = 'U0escaped0';

/** Prisma takes a block comment as documentation. One with code after it cannot become a line comment. */
function asLineComments(comment: string, endsItsLine: boolean): string {
  return comment
    .split('\n')
    .map((line) => (endsItsLine ? `/// ${line.replace(/^\s*\*+/, '').trim()}` : ' '))
    .join('\n');
}

export function respell(text: string): string {
  const restOfLine = /[ \t\r]*(?:\n|$)/y;
  return text.replace(TO_RESPELL, (found: string, kept, comment, closer, object, offset: number) => {
    if (kept) return found;
    if (object) return ': 0';
    if (comment !== undefined) {
      restOfLine.lastIndex = offset + found.length;
      return closer ? asLineComments(comment, restOfLine.test(text)) : found;
    }
    if (/\s/.test(found)) return ' ';
    return /[\p{L}\p{M}\p{N}]/u.test(found) ? `${ESCAPE}${found.codePointAt(0)}_` : found;
  });
}

/** A name of the respelled text as it was written. */
export function writtenName(name: string): string {
  return name.replace(new RegExp(`${ESCAPE}(\\d{1,6})_`, 'g'), (_, code) => String.fromCodePoint(code));
}
