import { isUtf8 } from 'node:buffer';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';

/** Bytes 0x80 to 0x9f. Some releases of Node decode "windows-1252" as Latin-1, which lacks these. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** UTF-8 among the bad bytes, bytes that Windows-1252 lacks, or a run too long for a Western word. */
const NOT_WINDOWS_1252 = /[\xc3\xc5][\x80-\xbf]|\xe2\x80[\x80-\xbf]|[\x81\x8d\x8f\x90\x9d]|[\x80-\xff]{4}/;

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

export function refuseWorkbook(context: Context): never {
  return fail(
    context,
    'UNKNOWN_FORMAT',
    'this looks like a spreadsheet workbook. Save the sheet as CSV and give that file',
  );
}

function utf16Of(bytes: Buffer): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : undefined;
}

function asWindows1252(bytes: Buffer, isDeclared: boolean, context: Context): string {
  const text = bytes.toString('latin1');
  const doubt = isDeclared ? -1 : text.search(NOT_WINDOWS_1252);
  if (doubt >= 0) {
    const problem = 'the text is not UTF-8, UTF-16 or Windows-1252. Save it as UTF-8';
    fail(context, 'AMBIGUOUS', problem, lineAt(text, doubt));
  }
  return text.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80] as string);
}

/** The encoding that browsers mean by a label: `latin1` and `ascii` are Windows-1252. They ignore an unknown one. */
function encodingCalled(label: string | undefined): string | undefined {
  try {
    return label ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}

function decodeAs(encoding: string, bytes: Buffer, context: Context): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return fail(context, 'BAD_CONTENT', `the text is not valid ${encoding}. Save it as UTF-8`);
  }
}

/** Text with `\n` line ends and no byte-order mark. `charset` is what a server declared. */
export function decode(bytes: Buffer, context: Context, charset?: string): string {
  if (['504b0304', 'd0cf11e0'].includes(bytes.toString('hex', 0, 4))) refuseWorkbook(context);
  const declared = bytes.toString('hex', 0, 3) === 'efbbbf' ? undefined : encodingCalled(charset);
  // Servers declare these two by default, whatever a file holds.
  const isDefault = declared === 'utf-8' || declared === 'windows-1252';
  const encoding = utf16Of(bytes) ?? (isDefault ? undefined : declared);
  const text = encoding
    ? decodeAs(encoding, bytes, context)
    : isUtf8(bytes)
      ? bytes.toString()
      : asWindows1252(bytes, declared === 'windows-1252', context);
  const zero = text.indexOf('\0');
  if (zero >= 0)
    fail(
      context,
      'BAD_CONTENT',
      'this is not text in UTF-8, UTF-16 or Windows-1252: it holds a NUL',
      lineAt(text, zero),
    );
  // DOS programs end a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}
