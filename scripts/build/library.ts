// The root entry point.

import { tsc } from './tsc.js';

export async function buildLibrary(): Promise<void> {
  tsc('-p', 'tsconfig.build.json');
  tsc('-p', 'tsconfig.cjs.json');
}
