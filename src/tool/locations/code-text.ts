// The text of a file of code. Unlike a spreadsheet's, its encoding is never guessed.

import { isAscii, isUtf8 } from 'node:buffer';

/** Stands for each byte that could not be decoded. */
export const REPLACEMENT = '\ufffd';

export interface CodeText {
  text: string;
  /** Some bytes were not in the file's encoding, and each became `REPLACEMENT`. */
  isGarbled?: boolean;
}

/** The encoding that the file marks: by a byte-order mark, by the zeros of UTF-16, or in a `coding:` comment. */
function markedEncoding(bytes: Buffer): string | undefined {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && !second && third && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && !third && fourth)) return 'utf-16be';
  const name = /^(?:.*\n)??[ \t]*#.*?coding[:=][ \t]*([-\w.]+)/.exec(bytes.toString('latin1', 0, 300))?.[1];
  return name && !/^(utf|ascii)/i.test(name) ? name.replace(/^latin[-_]/i, 'latin') : undefined;
}

function decodeAsMarked(bytes: Buffer): string | undefined {
  const encoding = markedEncoding(bytes);
  if (!encoding) return undefined;
  if (/^(latin1|iso[-_]?8859[-_]1)$/i.test(encoding)) return bytes.toString('latin1');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Code may have a zero byte in a string, but not one in every hundred. */
const isBinary = (text: string): boolean => {
  const start = text.slice(0, 8000);
  return start.includes('\0') && start.split('\0').length > 1 + Math.max(2, start.length / 100);
};

/** Text with `\n` line ends and no byte-order mark, or `undefined` for a binary file. */
export function codeTextOf(bytes: Buffer): CodeText | undefined {
  // Nearly every file is like this. A few encodings, such as ISO-2022, write other text in ASCII's bytes.
  const plain = isAscii(bytes) ? bytes.toString('latin1') : undefined;
  if (plain !== undefined && !plain.includes('\0') && !plain.includes('\x1b') && !plain.includes('\r'))
    return { text: plain };
  const marked = decodeAsMarked(bytes);
  const raw = marked ?? bytes.toString();
  const isGarbled = marked === undefined && !isUtf8(bytes);
  if (isBinary(raw) || (isGarbled && raw.includes('\0'))) return undefined;
  const text = raw.startsWith('\ufeff') ? raw.slice(1) : raw;
  return { text: text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text, isGarbled };
}
