// What an application's bundle grows by, minified and gzipped. Exits 1 when an import is over its ceiling.

import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { printHeadings, printRow } from './table.js';

/** In bytes. A ceiling sits just over the present size, to stop growth while its target is out of reach. */
const budgets: { imports: string; ceiling: number; target?: number }[] = [
  { imports: '{ StrEnum }', ceiling: 4700, target: 3500 },
  { imports: '{ IntEnum }', ceiling: 5200 },
  { imports: '{ Enum }', ceiling: 5800 },
  { imports: '{ IntFlag }', ceiling: 6600 },
  { imports: '{ Flag }', ceiling: 7400 },
  { imports: '*', ceiling: 13_900, target: 10_000 },
];

function bytesOf(imports: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents: `export ${imports} from './dist/esm/index.js';`, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
  });
  return gzipSync(outputFiles.map((file) => file.text).join(''), { level: 9 }).length;
}

const kB = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`;

printHeadings(['import', 'size', 'ceiling', 'target']);
for (const { imports, ceiling, target } of budgets) {
  const bytes = bytesOf(imports);
  const verdict = (limit: number, word: string): string => kB(limit) + (bytes > limit ? ` **${word}**` : '');
  printRow([
    `\`${imports}\``,
    kB(bytes),
    verdict(ceiling, 'exceeded'),
    target ? verdict(target, 'missed') : '',
  ]);
  if (bytes > ceiling) process.exitCode = 1;
}
