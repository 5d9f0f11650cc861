import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readFromRoot, root } from '../support/tools.js';
import { pagesIn } from './pages.js';
import { isKnownLanguage } from './runners.js';

const shipped = [...JSON.parse(readFromRoot('package.json')).files, 'README.md', 'LICENSE'];
const isShipped = (file) => shipped.includes(file.split(/[\\/]/)[0]);

describe.each(pagesIn(root))('$page', ({ page, text, blocks }) => {
  test('none of its blocks escapes the runner', () => {
    expect(text.match(/^\s*```/gm) ?? []).toHaveLength(blocks.length * 2);
    expect(blocks.filter(({ language, title }) => !title && !isKnownLanguage(language))).toEqual([]);
  });

  test('its links lead somewhere, in the installed package too', () => {
    const isBroken = ([, target, anchor]) => {
      const file = target ? join(dirname(page), target) : page;
      if (!isShipped(file) || !existsSync(join(root, file))) return true;
      const headings = anchor && readFromRoot(file).match(/(?<=^#+ ).*/gm);
      const anchorOf = (heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-');
      return anchor && !headings.map(anchorOf).includes(anchor);
    };
    const links = [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)];
    expect(links.filter(isBroken).map(([link]) => link)).toEqual([]);
  });
});
