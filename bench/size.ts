// What an application's bundle grows by, minified and gzipped. Exits 1 when an import is over its ceiling.

import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { printHeadings, printRow } from './table.js';

/** In bytes. A ceiling sits just over the present size, so that growth is a decision. */
const ceilings = {
  '{ StrEnum }': 5000,
  '{ IntEnum }': 5700,
  '{ Enum }': 6700,
  '{ IntFlag }': 7350,
  '{ Flag }': 8300,
  '*': 18_400,
};

function bundle(program: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents: program.replace('enumerant', './dist/esm/index.js'), resolveDir: '.' },
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
  });
  return outputFiles.map((file) => file.text).join('');
}

function printSize(what: string, bytes: number, ceiling: number): void {
  printRow([what, bytes, `${ceiling}${bytes > ceiling ? ' **exceeded**' : ''}`]);
  if (bytes > ceiling) process.exitCode = 1;
}

printHeadings(['import', 'bytes', 'ceiling']);
for (const [imports, ceiling] of Object.entries(ceilings))
  printSize(
    `\`${imports}\``,
    gzipSync(bundle(`export ${imports} from 'enumerant';`), { level: 9 }).length,
    ceiling,
  );
const unused = "import { Flag } from 'enumerant'; const Unused = /* @__PURE__ */ Flag('Unused', 'A B');";
printSize('an unused enum, marked pure', bundle(unused).length, 0);
