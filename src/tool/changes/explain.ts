import { clip, few, show } from '../../core/text.js';
import type { Change } from './change.js';

/** What a change does to old data and, if it breaks any, how to make it safe. */
export interface Explanation {
  effect: string;
  fix?: string;
}

/** A value as printable text; unlike in an error, the content of an object too. */
export function valueText(value: unknown, length?: number): string {
  if (typeof value !== 'string' && (typeof value !== 'object' || !value)) return show(value);
  try {
    return clip(
      JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}n` : item)),
      length,
    );
  } catch {
    return show(value);
  }
}

function wholeEnum({ type }: Change): Explanation {
  if (type === 'added') return { effect: 'the enum is new' };
  return {
    effect: 'the enum is gone, so nothing stored of it can be read',
    fix: 'Keep it until its data is migrated',
  };
}

function kindChanged({ before, after, breaks }: Change): Explanation {
  const [was, is] = [String(before), String(after)];
  const isJSONForm = was === 'value' || was === 'name';
  const isBoundary = ['strict', 'conform', 'eject', 'keep'].includes(was);
  const effect = `the ${isJSONForm ? 'JSON form' : isBoundary ? 'boundary' : 'kind'} changed from ${was} to ${is}`;
  if (!breaks.length) return { effect };
  const lost = isJSONForm ? `${was}s` : isBoundary ? 'unknown bits' : 'combinations';
  return { effect: `${effect}, so stored ${lost} are lost`, fix: `Keep ${was}, or migrate the data first` };
}

export function explain(change: Change): Explanation {
  if (change.wholeEnum) return wholeEnum(change);
  const { type, breaks, nowMeans, aliasOf, reuses } = change;
  const name = clip(change.name);
  const [before, after] = [valueText(change.before), valueText(change.after)];
  const now = nowMeans === undefined ? 'is now refused' : `now means ${clip(nowMeans)}`;
  const nameLost = `stored name ${show(change.name)} ${now}`;
  const valueLost = `stored ${before} meant ${name} and ${now}`;

  switch (type) {
    case 'kind-changed':
      return kindChanged(change);
    case 'added':
      if (reuses)
        return {
          effect: `stored ${after} meant ${clip(reuses)}, since removed, and now means ${name}`,
          fix: `Give ${name} a value never used before`,
        };
      return {
        effect: aliasOf
          ? `${name} is a new alias of ${clip(aliasOf)}`
          : `${name} is new, with the value ${after}`,
      };
    case 'reordered':
      return {
        effect: `the order is now ${few(change.after as string[], clip)}; this matters only to stored positions and to sorting`,
      };
    case 'renamed': {
      const renamed = `${name} is now called ${clip(String(change.after))}`;
      if (!breaks.length) return { effect: `${renamed}, and stays as an alias` };
      return { effect: `${renamed}: ${nameLost}`, fix: `Keep ${name} as alias(${after})` };
    }
    case 'removed':
      if (!breaks.includes('values'))
        return { effect: `the alias ${name} is gone: ${nameLost}`, fix: 'Keep it, marked deprecated' };
      return {
        effect: `${name} is gone: ${valueLost}`,
        fix: `Keep ${name} with the value ${before}, marked deprecated`,
      };
    case 'revalued':
      if (!breaks.length)
        return { effect: `${name} changed from ${before} to ${after}, and the old value still finds it` };
      if (!breaks.includes('values'))
        return {
          effect: `${name} was an alias of ${clip(aliasOf ?? '')}: ${nameLost}`,
          fix: 'Point it back, and use a new name',
        };
      if (breaks.includes('names'))
        return {
          effect: `the combination ${name} changed from ${before} to ${after}, so its stored name means other flags`,
          fix: 'Keep it as it was, and give the new one a new name',
        };
      return {
        effect: valueLost,
        fix:
          nowMeans === undefined
            ? `Give ${name} the value ${before} again, or list that in its valueAliases`
            : `Give ${name} the value ${before} again, and ${clip(nowMeans)} another`,
      };
  }
}
