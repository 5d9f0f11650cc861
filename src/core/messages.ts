import { EnumValueError, MAX_MESSAGE, type ValueErrorCode } from './errors.js';
import type { Row, Table } from './table.js';
import { clip, listFirst, show } from './text.js';

/** Bounds the cost of an error, whatever the size of the enum. */
const MAX_SUGGESTED = 10_000;

/** Whether `edits` insertions, deletions, replacements or swaps turn one text into the other. */
function isWithin(a: string, b: string, edits: number): boolean {
  if (a === b || edits === 0) return a === b;
  let at = 0;
  while (a[at] === b[at]) at++;
  const rest = (skipA: number, skipB: number): boolean =>
    isWithin(a.slice(at + skipA), b.slice(at + skipB), edits - 1);
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (a[at] === b[at + 1] && a[at + 1] === b[at] && rest(2, 2));
}

function nearest(rows: Row[], input: unknown): Row | undefined {
  if (typeof input !== 'string') return undefined;
  const typed = input.slice(0, 1024).trim().toLowerCase();
  // Short texts allow fewer edits: any two letters are within two edits of any other two.
  for (let edits = 0; edits < 3 && edits * 2 < typed.length; edits++) {
    const found = rows
      .slice(0, MAX_SUGGESTED)
      .find((row) =>
        [row.name, row.value].some(
          (text) => Object(text) !== text && isWithin(typed, String(text).toLowerCase(), edits),
        ),
      );
    if (found) return found;
  }
  return undefined;
}

/** Makes the function that says that an input is not in an enum, what it may have meant, and the choices. */
export function explainer(table: Table, byName?: boolean, code?: ValueErrorCode): (input: unknown) => string {
  const word = (row: Row): string => (byName ? show(row.name) : (table.kind.spell?.(row) ?? show(row.value)));
  let verdict: string | undefined;
  let choices: string | undefined;
  return (input) => {
    const near = nearest(table.rows, input);
    const hint = table.kind.hint?.(table, input, code) ?? '';
    verdict ??= ` is not a valid ${clip(table.name)}${byName ? ' name' : ''}.`;
    choices ??= ` Choices: ${listFirst(table.canonical, word) || 'none'}.`;
    const message = show(input) + verdict + (near ? ` Did you mean ${word(near)}?` : '') + hint + choices;
    return message.length > MAX_MESSAGE ? clip(message, MAX_MESSAGE) : message;
  };
}

/** Refuses an input. */
export function reject(
  table: Table,
  code: ValueErrorCode,
  input: unknown,
  message: string = explainer(table, code === 'INVALID_NAME', code)(input),
): never {
  throw new EnumValueError(code, message, table.name, input);
}
