import { createRequire } from 'node:module';

/** Put into the ESM build, where it loads the files of dist/vendor. */
export function requireBeside(path: string): unknown {
  return createRequire(import.meta.url)(path);
}
