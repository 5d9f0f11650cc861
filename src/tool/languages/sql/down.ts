// Migrations that undo others, which are never replayed.

import { posix } from 'node:path';

const DOWN = 'down|undo|rollback|revert';
const DOWN_FILE = new RegExp(
  `(?:^|\\.)(?:${DOWN})\\.|^U\\d+(?:[._]\\d+)*__|^\\d+[-_](?:down|undo)\\.sql$`,
  'i',
);
const DOWN_FOLDER = new RegExp(`^(?:${DOWN})s?$`, 'i');
const DOWN_SUFFIX = new RegExp(`[-_](?:${DOWN})(?=\\.\\w+$)`, 'i');

/** `3_scale_down.sql` is a down migration only beside `3_scale.sql` or `3_scale_up.sql`. */
export function isDownFile(path: string, paths: Set<string>): boolean {
  const { dir, base } = posix.parse(path);
  if (DOWN_FILE.test(base) || DOWN_FOLDER.test(posix.basename(dir))) return true;
  return DOWN_SUFFIX.test(base) && ['', '_up', '-up'].some((up) => paths.has(path.replace(DOWN_SUFFIX, up)));
}

/** The lines that start a section in goose, sql-migrate, dbmate, node-pg-migrate, Play, tern and MyBatis. */
const SECTION = new RegExp(
  String.raw`^[ \t]*(?:--[ \t]*(?:\+goose[ \t]+|\+migrate[ \t]+|migrate:)(up|down)\b` +
    String.raw`|--[ \t-]*(up|down) migration[ \t-]*$|(?:--|#)[ \t-]*!(up|down)s\b` +
    String.raw`|---- create above / drop below ----|--[ \t]*//[ \t]*@undo\b).*`,
  'gim',
);

/** The text with its down sections left blank, so that every line keeps its number. */
export function withoutDownSections(text: string): string {
  const marks = [...text.matchAll(SECTION)];
  const sections = marks.map((mark, index) => {
    const section = text.slice(mark.index + mark[0].length, marks[index + 1]?.index);
    return /up/i.test(mark.slice(1).join('')) ? section : section.replace(/[^\n]+/g, '');
  });
  return text.slice(0, marks[0]?.index) + sections.join('');
}
