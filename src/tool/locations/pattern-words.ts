// Trying every glob, or every line of a .gitignore, on every path is most of the work of walking a repository.

/** Alternatives, groups, escapes, negation and all sets but such as `[cod]`: what follows need not be in a path. */
const NOT_PLAIN = /(?:[{(\\!"]|\[(?!\w+\])).*/s;

/** An expression for the longest piece of a name that every match of a pattern holds. It may be empty. */
function wordOf(pattern: string): string {
  if (pattern.includes('|')) return '';
  const words = pattern.replace(NOT_PLAIN, '*').match(/(?:[\w.~-]|\[\w+\])+/g) ?? [];
  const longest = words.reduce((a, b) => (b.length > a.length && /[^.]/.test(b) ? b : a), '');
  // In a glob, `[id]` also matches itself.
  return longest.replaceAll('.', '\\.').replace(/\[(\w+)\]/g, '(?:[$1]|\\[$1\\])');
}

/** A cheap test, which passes every path that one of these patterns matches, and few others. */
export function testForWordsOf(patterns: string[]): (path: string) => boolean {
  const words = new RegExp(patterns.map(wordOf).join('|'));
  return (path) => patterns.length > 0 && words.test(path);
}
