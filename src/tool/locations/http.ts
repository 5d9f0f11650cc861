import { extname } from 'node:path/posix';
import { unescape as decodeURL } from 'node:querystring';
import { type Format, formatCalled, formats } from '../formats/index.js';
import type { Context } from '../model/context.js';
import { EnumSourceError, fail, reasonOf } from '../model/errors.js';
import { DEFAULT_TIMEOUT } from '../model/options.js';
import type { Reading } from '../model/reading.js';
import { collect, MAX_BYTES, refuseSize } from './bytes.js';
import { decode } from './decode.js';

async function download(url: URL, context: Context): Promise<{ bytes: Buffer; type: string }> {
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
    return { bytes, type: response.headers.get('content-type')?.toLowerCase() ?? '' };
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

/** Servers send JSON as plain text often enough that its first sign has to count. */
function guessFormat(type: string, text: string): Format | undefined {
  const declared = Object.values<Format>(formats).find(({ contentType }) => contentType?.test(type));
  return (
    declared ??
    (/^\s*[[{]/.test(text) ? formats.json : type.startsWith('text/plain') ? formats.txt : undefined)
  );
}

export async function enumsAtURL(
  source: string,
  chosen: Format | undefined,
  context: Context,
): Promise<Reading> {
  const url = URL.canParse(source) ? new URL(source) : fail(context, 'UNREADABLE', 'this is not a valid URL');
  const named = chosen ?? formatCalled(extname(url.pathname));
  const { bytes, type } = await download(url, context);
  const text = decode(bytes, context, /charset="?([\w-]+)/.exec(type)?.[1]);
  if (/^\s*<(!doctype|html)/i.test(text))
    fail(context, 'BAD_CONTENT', 'the server sent a web page, not data');
  const read = (named ?? guessFormat(type, text))?.read;
  return read
    ? read(text, context)
    : fail(context, 'UNKNOWN_FORMAT', `cannot tell the format from the content type "${type}". Give --from`);
}
