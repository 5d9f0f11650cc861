import { listFirst } from '../../core/text.js';

export function wordsOf(name: string): string[] {
  return name
    .replace(
      /([\p{Ll}\p{N}])(\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll})/gu,
      (_, last, first = '', acronym) => `${last ?? acronym} ${first}`,
    )
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean);
}

export function pascalCase(...parts: string[]): string {
  return parts
    .flatMap(wordsOf)
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join('');
}

/** What all spellings of a name have in common. */
export function spellingKey(name: string): string {
  return wordsOf(name.normalize()).join('').toLowerCase() || name;
}

/** As `listFirst`, for items that all apply and are no choice. */
export function listFirstAndMore<T>(items: readonly T[], word?: (item: T) => string): string {
  return listFirst(items, word).replace(/ or (?=\d+ more$)/, ' and ');
}

/** The first few names, for a message. */
export function namesOf(items: readonly { name: string }[]): string {
  return listFirst(items.map(({ name }) => name));
}
