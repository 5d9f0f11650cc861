const WIDE =
  /\p{Emoji_Presentation}|\ufe0f|[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;

/** The columns that text takes in a terminal. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...new Intl.Segmenter().segment(text)].reduce(
    (sum, { segment }) => sum + (WIDE.test(segment) ? 2 : 1),
    0,
  );
}

/** Aligns printable cells under their headings, leaving out columns that no row fills. */
export function table(headings: string[], rows: string[][]): string {
  const used = headings.map((_, at) => at === 0 || rows.some((row) => row[at]));
  const lines = [headings, ...rows].map((row) => row.filter((_, at) => used[at]));
  const widths = (lines[0] as string[]).map((_, at) =>
    lines.reduce((most, row) => Math.max(most, widthOf(row[at] as string)), 0),
  );
  const pad = (cell: string, at: number): string => cell + ' '.repeat((widths[at] as number) - widthOf(cell));
  return lines.map((row) => `${row.map(pad).join('  ').trimEnd()}\n`).join('');
}
