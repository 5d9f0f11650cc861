// The declarations of both entry points, once for ESM and once for CommonJS.

import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tsc } from './tsc.js';

/** The declaration files that the entry points lead to. The rest describe internals, and are not shipped. */
function reachableIn(folder: string): Set<string> {
  const files = new Set(['index.d.ts', 'node.d.ts']);
  for (const file of files) {
    for (const [, path] of readFileSync(join(folder, file), 'utf8').matchAll(
      /(?:from |import\(?\s*)["'](\.[^"']+)\.js["']/g,
    ))
      files.add(join(dirname(file), `${path}.d.ts`));
  }
  return files;
}

export function buildTypes(): void {
  const emitted = mkdtempSync('dist/types-');
  tsc('-p', 'tsconfig.types.json', '--outDir', emitted);
  for (const file of reachableIn(emitted))
    for (const format of ['esm', 'cjs']) cpSync(join(emitted, file), join('dist', format, file));
  rmSync(emitted, { recursive: true });
}
