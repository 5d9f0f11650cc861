// Most of a large file is the bodies of functions, which bear on no enum. A language may hand its parser the rest.

/** A shorter file is always parsed whole, so that any syntax error in it is named. */
export const MIN_ABRIDGED_LENGTH = 2000;

/** The line ends of a piece of text, which keep the numbers of the lines after it. */
export function lineEndsOf(piece: string): string {
  let count = 0;
  for (let at = piece.indexOf('\n'); at >= 0; at = piece.indexOf('\n', at + 1)) count++;
  return '\n'.repeat(count);
}

/** Gives `undefined` where a text, such as a string of megabytes, is more than a regular expression has stack for. */
export function unlessTooDeep<T>(scan: () => T): T | undefined {
  try {
    return scan();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
