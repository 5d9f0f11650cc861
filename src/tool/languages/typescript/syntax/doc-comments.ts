import type { Comment, Node } from '@babel/types';
import { lineOf } from './nodes.js';

export interface Doc {
  description?: string;
  deprecated?: string | true;
}

export interface Source {
  text: string;
  comments: Comment[];
}

/** How many comments end at or before a position. */
function countBefore(comments: Comment[], position: number): number {
  let [low, high] = [0, comments.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((comments[middle]?.end as number) <= position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The nearest JSDoc comment with only space, other comments or a union's bar between it and the node. */
function commentOn(node: Node, { text, comments }: Source): Comment | undefined {
  let position = node.start as number;
  for (let index = countBefore(comments, position) - 1; index >= 0; index--) {
    const comment = comments[index] as Comment;
    if (/[^\s|]/.test(text.slice(comment.end, position))) return undefined;
    position = comment.start as number;
    if (comment.type !== 'CommentBlock' || !comment.value.startsWith('*')) continue;
    // One that ends the line of the member before is about that member.
    const before = text.slice(position - (comment.loc?.start.column ?? 0), position).trimEnd();
    const isTrailing = /[^{[=|/]$/.test(before) && comment.loc?.end.line !== lineOf(node);
    return isTrailing ? undefined : comment;
  }
  return undefined;
}

/** What the JSDoc comment on a member says. */
export function docOf(node: Node, source: Source): Doc | undefined {
  const comment = commentOn(node, source);
  if (!comment) return undefined;
  const lines = comment.value.split(/\r\n?|\n/).map((line) => line.replace(/^\s*\*+ ?/, '').trimEnd());
  const sections = lines.join('\n').split(/^[ \t]*(?=@[a-z])|(?<=\s)(?=@deprecated\b)/im);
  const textOf = (tag: string): string | undefined =>
    sections
      .find((section) => section.startsWith(tag))
      ?.slice(tag.length)
      .trim();
  const description =
    (/^@[a-z]/i.test(sections[0] ?? '') ? '' : sections[0]?.trim()) || textOf('@description');
  const deprecated = textOf('@deprecated');
  if (!description && deprecated === undefined) return undefined;
  return {
    ...(description && { description }),
    ...(deprecated !== undefined && { deprecated: deprecated || true }),
  };
}
