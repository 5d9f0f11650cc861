import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { project, root } from '../support/tools.js';

export const fixtures = join(root, 'test/release/fixtures');

export const readStored = (name) => readFileSync(join(fixtures, 'stored', name), 'utf8');

/** From each generated file to the descriptions of the enums that 0.1.0 read in it. */
export const opened = JSON.parse(readStored('opened.json'));

/** A user's project, as 0.1.0 left it. */
export function storedProject() {
  const files = project();
  cpSync(join(fixtures, 'stored'), files.folder, { recursive: true });
  return files;
}
