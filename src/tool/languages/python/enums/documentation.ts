// Which comments describe a member, and which mark it as deprecated.

import type { Binding } from '../syntax/tree.js';

export interface Documentation {
  description?: string;
  deprecated?: true | string;
}

/** What is written for a tool, or for the next programmer. It runs to the end of its line. */
const PRAGMA =
  /#+\s*(noqa|nosec|nosemgrep|pragma|(type|pylint|pyright|mypy|ruff|fmt|isort|ty|pyre|codespell|cspell|gitleaks)\s*:|TODO|FIXME|XXX).*/i;
/** Code that was commented out, or a rule across the page. */
const NOT_PROSE = /^#+\s*(\w+\s*=[^=]|[-=#*~_]{3})/;
const DEPRECATION =
  /(?:^|\n)\W*(?:deprecated(?=\s*(?:$|[-:.,;)\]\n–—(]|since\b|in\b|use\b))|(?<=@)deprecated\b)[-:.,;)\]–—\s]*(.*)/is;

function proseOf(comments: string[]): string {
  if (comments.some((comment) => NOT_PROSE.test(comment))) return '';
  return comments
    .map((comment) =>
      comment
        .replace(PRAGMA, '')
        .replace(/^#+:? ?/, '')
        .trimEnd(),
    )
    .join('\n')
    .trim();
}

/** Without the indentation of its later lines, as `inspect.cleandoc` gives it. */
function cleanDocstring(text: string): string {
  const [first = '', ...rest] = text.split('\n');
  const indent = rest.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    text.length,
  );
  return [first, ...rest.map((line) => line.slice(indent))].join('\n').trim();
}

function documentationOf(text: string, other: string): Documentation {
  const [, advice] = DEPRECATION.exec(text) ?? DEPRECATION.exec(other) ?? [];
  const isOnlyMark = DEPRECATION.exec(text)?.index === 0;
  const description = isOnlyMark ? '' : text.replace(DEPRECATION, '').trim();
  return {
    ...(description && { description }),
    ...(advice !== undefined && { deprecated: advice.trim() || true }),
  };
}

/** For each of an enum's members in turn. */
export function documentationOfMembers(bindings: (Binding | undefined)[]): Documentation[] {
  // Where one plain comment heads a run of members, the others are likely to be headings too.
  const hasHeadings = bindings.some((binding, index) => {
    const next = bindings[index + 1];
    const isPlain =
      binding?.remarks && !binding.remarks.above.at(-1)?.startsWith('#:') && proseOf(binding.remarks.above);
    return isPlain && next?.line === binding.lastLine + 1;
  });
  return bindings.map((binding) => {
    const { above = [], beside = '', docstring = '' } = binding?.remarks ?? {};
    const marked = proseOf([...above, beside].filter((comment) => comment.startsWith('#:')));
    const [besideText, aboveText] = [proseOf([beside]), hasHeadings ? '' : proseOf(above)];
    const texts = [cleanDocstring(docstring), marked, besideText, aboveText].filter(Boolean);
    return documentationOf(texts[0] ?? '', texts.slice(1).find((text) => DEPRECATION.test(text)) ?? '');
  });
}
