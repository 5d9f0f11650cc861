import { extname } from 'node:path/posix';
import { unescape as decodeURL } from 'node:querystring';
import { type Format, formatCalled, formats } from '../formats/index.js';
import { isMarkup } from '../formats/markup.js';
import type { Context } from '../model/context.js';
import { EnumSourceError, fail, reasonOf } from '../model/errors.js';
import { DEFAULT_TIMEOUT } from '../model/options.js';
import type { Reading } from '../model/reading.js';
import { collect, MAX_BYTES, refuseSize } from './bytes.js';
import { decode } from './decode.js';
import { isCode } from './format-for.js';

interface Download {
  bytes: Buffer;
  type: string;
  /** What the server calls it: the path that redirects led to, and the name under which to save it. */
  names: string[];
}

async function download(url: URL, context: Context): Promise<Download> {
  const { timeout = DEFAULT_TIMEOUT } = context.options;
  const headers: Record<string, string> = {
    accept: 'application/json, application/yaml, text/csv, */*;q=0.5',
  };
  // `fetch` refuses a URL that holds credentials.
  if (url.username || url.password) {
    headers.authorization = `Basic ${Buffer.from(`${decodeURL(url.username)}:${decodeURL(url.password)}`).toString('base64')}`;
  }
  const address = Object.assign(new URL(url), { username: '', password: '' });
  const abandon = new AbortController();
  const timer = setTimeout(() => abandon.abort(), timeout);
  try {
    const response = await fetch(address, { headers, signal: abandon.signal });
    if (!response.ok)
      fail(context, 'UNREADABLE', `the server answered ${response.status} ${response.statusText}`);
    if (Number(response.headers.get('content-length')) > MAX_BYTES) refuseSize(context);
    const bytes = response.body ? await collect(response.body, context) : Buffer.alloc(0);
    const type = response.headers.get('content-type')?.toLowerCase() ?? '';
    const saved = /filename\*?="?([^";]+)/i.exec(response.headers.get('content-disposition') ?? '')?.[1];
    return { bytes, type, names: [new URL(response.url).pathname, saved ?? ''] };
  } catch (error) {
    if (error instanceof EnumSourceError) throw error;
    return fail(
      context,
      'UNREADABLE',
      abandon.signal.aborted
        ? `timed out after ${timeout / 1000} s`
        : `the request failed: ${reasonOf(error)}`,
    );
  } finally {
    clearTimeout(timer);
    abandon.abort();
  }
}

function refuseCode(context: Context): never {
  const problem =
    'code is never run from a URL, which gives only data. Download it, read it, and give the file';
  return fail(context, 'UNKNOWN_FORMAT', problem);
}

/** A line of YAML or TOML. */
const STRUCTURED = /^\s*(---|- |\[.+\]$|[^\s:=]+ *(:( |$)|=))/;

/** Servers send JSON as plain text often enough that its first sign has to count. Other structure is not guessed. */
function guessFormat(type: string, text: string): Format | undefined {
  if (/^\s*[[{]/.test(text)) return formats.json;
  const lines = text.split('\n', 200).filter((line) => /^\s*[^\s#]/.test(line));
  const isStructured = lines.filter((line) => STRUCTURED.test(line)).length * 2 > lines.length;
  return type.startsWith('text/plain') && !isStructured ? formats.txt : undefined;
}

/** Plain text is what servers call anything, so every other sign of a format comes before it. */
function formatOf(
  url: URL,
  { type, names: [final = '', saved = ''] }: Download,
  text: string,
): Format | undefined {
  const signs = [
    ...[final, url.pathname].map((name) => formatCalled(extname(name))),
    Object.values<Format>(formats).find(({ contentType }) => contentType?.test(type.split(';')[0] as string)),
    formatCalled(extname(saved)),
  ].filter((format) => format !== undefined);
  return signs.find((format) => format !== formats.txt) ?? signs[0] ?? guessFormat(type, text);
}

export async function enumsAtURL(source: string, context: Context): Promise<Reading> {
  const url = URL.canParse(source) ? new URL(source) : fail(context, 'UNREADABLE', 'this is not a valid URL');
  const { from } = context.options;
  const chosen = from && (formatCalled(from) ?? refuseCode(context));
  if (!from && /\.([mc]?[jt]sx?|py)$/i.test(url.pathname)) refuseCode(context);
  const response = await download(url, context);
  const { bytes, type, names } = response;
  const text = decode(bytes, context, /charset\s*=\s*["']?([\w:.-]+)/.exec(type)?.[1]);
  // Scripts send data as HTML by default, so that type counts only with a tag in the text.
  const isPage =
    isMarkup(text) || (type.includes('html') && /<\/\w+>|<br\b/i.test(text) && !/^\s*[[{]/.test(text));
  if (isPage) fail(context, 'BAD_CONTENT', 'the server sent a web page, not data');
  const format = chosen ?? formatOf(url, response, text);
  // A schema or a script that is served as plain text would be read as one name a line.
  const isPlainText = !chosen && (format ?? formats.txt) === formats.txt;
  if (isPlainText && [url.pathname, ...names].some((name) => isCode(extname(name)))) refuseCode(context);
  return format
    ? format.read(text, context)
    : fail(context, 'UNKNOWN_FORMAT', `cannot tell the format from the content type "${type}". Give --from`);
}
