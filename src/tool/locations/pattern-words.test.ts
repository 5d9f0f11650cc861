import fc from 'fast-check';
import ignore from 'ignore';
import picomatch from 'picomatch';
import { expect, test } from 'vitest';
import { testForWordsOf } from './pattern-words.js';

const joined = (pieces: string, maxLength: number) =>
  fc.array(fc.constantFrom(...pieces.split(' ')), { minLength: 1, maxLength }).map((some) => some.join(''));

const PATHS = 'a b ab abc ba a.b .a a/b a/ab/c b/a.b c/.a/b [ab] a[ab] ac bc a+ aa -'.split(' ');

test.each([
  ['globs', (pattern) => picomatch(pattern, { dot: true })],
  ['.gitignore', (pattern) => (path) => ignore({ ignorecase: false }).add(pattern).ignores(path)],
])('the cheap test passes all that %s match', (_, matcherOf) => {
  const patterns = joined(
    'a b ab c . / * ** **/ ? + [ab] [a-c] [!a] {a,bc} (a|b) ?(ab) !(ab) @(a) \\a ! |',
    4,
  );
  fc.assert(
    fc.property(patterns, (pattern) => {
      const matched = PATHS.filter((path) => matcherOf(pattern)(path));
      expect(matched.filter(testForWordsOf([pattern]))).toEqual(matched);
    }),
    { numRuns: 300 },
  );
});

test('it turns other paths away', () => {
  const paths = ['a/b.py', 'a/b.pyc', 'a/dist/b.ts'];
  expect(paths.filter(testForWordsOf(['*.py[cod]', '/dist/']))).toEqual(paths.slice(1));
  expect(paths.filter(testForWordsOf([]))).toEqual([]);
});
