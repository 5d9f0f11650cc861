import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocksOf } from './blocks.js';

/** The README and the pages under docs/, of the project or of a frozen copy. */
export function pagesIn(folder) {
  const names = readdirSync(join(folder, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
  return ['README.md', ...names.map((name) => `docs/${name}`)].map((page) => {
    const text = readFileSync(join(folder, page), 'utf8');
    return { page, text, blocks: blocksOf(text) };
  });
}
