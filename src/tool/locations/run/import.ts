import { createHash } from 'node:crypto';
import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';

/** What each file held when a module that leads to it was first imported. */
const firstSeen = new Map<string, string>();

function hasChanged(path: string): boolean {
  const hash = createHash('sha256').update(readFileSync(path)).digest('hex');
  if (!firstSeen.has(path)) firstSeen.set(path, hash);
  return firstSeen.get(path) !== hash;
}

/**
 * Imports a module as it is now. Plain JavaScript goes through Node, so that its enums are the very ones that the
 * application imports. Node never forgets a module, though, so once one of `filesRead` is edited it is compiled anew.
 */
export async function importFresh(path: string, filesRead: string[]): Promise<unknown> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(path, {
    ...{ fsCache: false, moduleCache: false, interopDefault: false },
    ...{ tsconfigPaths: true, jsx: path.endsWith('x') && { runtime: 'automatic' } },
  });
  if (!filesRead.filter(hasChanged).length) return jiti.import(path);
  for (const file of filesRead) delete createRequire(path).cache[realpathSync(file)];
  const code = readFileSync(path, 'utf8');
  // Asked to wait for a module, jiti hands what it imports back to Node.
  return jiti.evalModule(code, { filename: path, forceTranspile: true, async: /\bawait\b/.test(code) });
}
