import { clip } from '../../core/text.js';
import { type Place, placeText } from './declaration.js';

/** Why a source could not be read. */
export type SourceErrorCode =
  'UNREADABLE' | 'UNKNOWN_FORMAT' | 'BAD_CONTENT' | 'TOO_LARGE' | 'NO_ENUM' | 'AMBIGUOUS';

/** A source that could not be read. The message names the source, the line where there is one, and the cause. */
export class EnumSourceError extends Error {
  override readonly name: string = 'EnumSourceError';
  /** Stable across versions, unlike the message. */
  readonly code: SourceErrorCode;

  constructor(code: SourceErrorCode, message: string) {
    super(clip(message, 1000));
    this.code = code;
  }

  static override [Symbol.hasInstance](error: unknown): error is EnumSourceError {
    return error instanceof Error && error.name === 'EnumSourceError';
  }
}

/** What `fail` throws. It keeps its parts, so that a reader can name one bad enum and go on. */
export type LocatedError = EnumSourceError & { place: Place; reason: string };

export function isLocated(error: unknown): error is LocatedError {
  return error instanceof EnumSourceError && 'place' in error;
}

export function fail(
  { label }: { label: string },
  code: SourceErrorCode,
  problem: string,
  line?: number,
): never {
  const [place, reason] = [{ file: label, line }, problem.replace(/[.\s]*$/, '')];
  const error = new EnumSourceError(code, `${placeText(place)}: ${reason}.`);
  throw Object.defineProperties(error, { place: { value: place }, reason: { value: reason } });
}

/** The first line of what another library threw, or of its cause. */
export function reasonOf(error: unknown): string {
  const { message, code, cause } = Object(error);
  if (message === 'fetch failed' && cause) return reasonOf(cause);
  return String(message || code || error)
    .trim()
    .split('\n')[0] as string;
}

/** A URL without its user, password, query and fragment, any of which may be a secret. Other text as it is. */
export function withoutSecrets(source: string): string {
  const [, scheme, rest] = /^(.*?:\/\/)(.*)$/s.exec(source) ?? [];
  if (scheme === undefined || rest === undefined) return source;
  // A password may hold an unescaped `/`, `?` or `#`, so after a `:` the last `@` counts, unless the `:` starts
  // a port and the `@` starts a path segment or sits in the query.
  const hasPort = /^[^/?#]*:\d+(\/[^@]*)?(\/@|\?[^@]*=)/.test(rest);
  const credentials = /^[^/?#]*:/.test(rest) && !hasPort ? /^.*@/s : /^[^/?#]*@/;
  return scheme + rest.replace(credentials, '').replace(/[?#].*$/s, '');
}
