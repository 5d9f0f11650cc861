// The Markdown tables that the benchmarks print, a row at a time.

export function printRow(cells: unknown[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHeadings(headings: string[]): void {
  printRow(headings);
  printRow(headings.map(() => '---'));
}
