// A file as single statements, so that a bad one, a psql command or the rows of a COPY do not sink the others.
// Postgres's scanner says where each ends. It takes only whole tokens, so it is given a few lines at a time.

import type { ScanToken } from 'libpg-query';
import { lineBreaksIn } from './cheap-tests.js';
import { isComment, tokensOf } from './parser.js';

export interface Statement {
  text: string;
  line: number;
  /** Its tokens in lower case, without comments. */
  words: string[];
  /** It is the rest of the file, in which no end of a statement was found. */
  isEndless?: boolean;
}

type Span = Pick<Statement, 'words' | 'isEndless'> & { start: number; end: number };
type Token = Pick<ScanToken, 'start' | 'end' | 'text'>;

/** Where the scanner may stop: after a line with a semicolon, and before or after one with a psql command. */
const STOP = /;.*$|\n(?=[ \t]*\\)|\\[a-z]+\b.*$/gm;
/** A token that is still open after a few stops, and follows a dollar quote, is taken for a body in such quotes. */
const STOP_AFTER_DOLLAR = /\$\w*\$[^;]*;.*$/gm;
const FEW_STOPS = 8;
/** Characters to scan in search of one token's end, which is tried for again at each stop. */
const MAX_WORK = 20_000_000;
const PSQL_COMMAND = /[ \t]*\\.*/y;
const END_OF_ROWS = /^\\\.\s*$/gm;

function endOf(pattern: RegExp, text: string, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The tokens up to the first stop that is not inside one. There are none to give if one is malformed or endless. */
function scanToStop(text: string, from: number): { tokens?: Token[]; stop: number; isEndless?: boolean } {
  let stops = STOP;
  for (let [stop, work, tries] = [from, 0, 0]; stop < text.length && work < MAX_WORK; work += stop - from) {
    if (tries++ === FEW_STOPS && /\$\w*\$/.test(text.slice(from, stop))) stops = STOP_AFTER_DOLLAR;
    stop = endOf(stops, text, stop) ?? text.length;
    try {
      const tokens = tokensOf(text.slice(from, stop))
        .filter((token) => !isComment(token))
        .map((token) => ({
          start: from + token.start,
          end: from + token.end,
          text: token.text.toLowerCase(),
        }));
      return { tokens, stop };
    } catch (error) {
      // libpg-query garbles the scanner's message, and only its first letters are left.
      if (!/unterminat/.test(String(error))) return { stop };
    }
  }
  return { stop: text.length, isEndless: true };
}

/** Whether a semicolon after these words is inside the statement, as in a function's body or a rule's actions. */
function takesSemicolon(words: string[]): boolean {
  if (words[0] !== 'create') return false;
  const countOf = (wanted: string): number => words.filter((word) => word === wanted).length;
  if (words.slice(1, 4).includes('rule')) return countOf('(') > countOf(')');
  const isAtomic = words.some((word, index) => word === 'atomic' && words[index - 1] === 'begin');
  return isAtomic && !(words.at(-1) === 'end' && [';', 'atomic'].includes(words.at(-2) ?? ''));
}

function* spansOf(text: string): Generator<Span> {
  let open: Span = { start: 0, end: 0, words: [] };
  function* close(): Generator<Span> {
    if (open.words.length) yield open;
    open = { start: 0, end: 0, words: [] };
  }
  for (let from = 0; from < text.length; ) {
    const commandEnd = endOf(PSQL_COMMAND, text, from);
    if (commandEnd) {
      yield* close();
      from = commandEnd;
      continue;
    }
    const { tokens, stop, isEndless } = scanToStop(text, from);
    if (!tokens) {
      yield { start: open.words.length ? open.start : from, end: stop, words: [], isEndless };
      open.words = [];
    }
    from = stop;
    for (const { start, end, text: word } of tokens ?? []) {
      if (word === '\\') {
        from = start;
        break;
      }
      if (word === ';' && !takesSemicolon(open.words)) {
        const hasRows = open.words[0] === 'copy' && open.words.includes('stdin');
        if (hasRows) from = endOf(END_OF_ROWS, text, end) ?? stop;
        yield* close();
      } else {
        if (open.words.push(word) === 1) open.start = start;
        open.end = end;
      }
    }
  }
  yield* close();
}

export function* statementsOf(text: string, firstLine: number): Generator<Statement> {
  let [line, counted] = [firstLine, 0];
  for (const { start, end, words, isEndless } of spansOf(text)) {
    const written = text.slice(start, end).trimStart();
    line += lineBreaksIn(text.slice(counted, end - written.length));
    counted = end - written.length;
    yield { text: written, line, words, isEndless };
  }
}
