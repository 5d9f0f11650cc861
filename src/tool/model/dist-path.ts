import { fileURLToPath } from 'node:url';

/** The path of a file that the build puts in dist, such as `vendor/parser.wasm`. */
export function distPath(file: string): string {
  // Built files lie two folders below the root, and this source file, which tests run as it is, three.
  const root = import.meta.url.endsWith('.ts') ? '../../../' : '../../';
  return fileURLToPath(new URL(`${root}dist/${file}`, import.meta.url));
}
