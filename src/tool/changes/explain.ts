import { clip, listFirst, show } from '../../core/text.js';
import type { Change } from './change.js';

/** What a change does to old data and, if it breaks any, how to make it safe. */
export interface Explanation {
  effect: string;
  fix?: string;
}

/** The parts of a change as they are printed. */
type Phrases = Record<'name' | 'before' | 'after' | 'nameLost' | 'valueLost', string>;

/** Generated names run past a hundred characters and may differ only at the end, so only the absurd is cut. */
const MAX_TEXT = 4096;

export const nameText = (name: string): string => clip(name, MAX_TEXT);

/** A value as printable text; unlike in an error, the content of an object too. */
export function valueText(value: unknown, length: number = MAX_TEXT): string {
  if (typeof value === 'bigint') return clip(`${value}n`, length);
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

function wholeEnum({ type, name, likelyName }: Change): Explanation {
  if (type === 'added') return { effect: 'the enum is new' };
  return {
    effect: 'the enum is gone, so nothing stored of it can be read',
    fix:
      likelyName === undefined
        ? 'Keep it until its data is migrated'
        : `If it was renamed, give --rename ${nameText(name)}=${nameText(likelyName)}. If not, keep it until its data is migrated`,
  };
}

const BOUNDARIES = ['strict', 'conform', 'eject', 'keep'];

function kindChanged({ before, after, breaks }: Change): Explanation {
  const [was, is] = [String(before), String(after)];
  if (is === 'open') return { effect: 'its place now accepts any value of its type' };
  if (is === 'allowUnknown') return { effect: 'it now keeps unknown values' };
  if (was === 'allowUnknown')
    return {
      effect: 'it no longer keeps unknown values, so those that are stored are now refused',
      fix: 'Keep allowUnknown, or migrate the data first',
    };
  const isJSONForm = was === 'value' || was === 'name';
  const isBoundary = BOUNDARIES.includes(was);
  const effect = `the ${isJSONForm ? 'JSON form' : isBoundary ? 'boundary' : 'kind'} changed from ${was} to ${is}`;
  if (!breaks.length) return { effect };
  const lost = isJSONForm ? `${was}s` : isBoundary ? 'unknown bits' : 'combinations';
  const fate =
    !isBoundary || was === 'keep' ? 'are lost' : is === 'strict' ? 'are now refused' : 'now read differently';
  return { effect: `${effect}, so stored ${lost} ${fate}`, fix: `Keep ${was}, or migrate the data first` };
}

function reservation({ type, name, breaks, after }: Change): Explanation {
  const isNumber = breaks.includes('values');
  if (type === 'removed')
    return {
      effect: `${isNumber ? name : `the name ${valueText(name)}`} is no longer reserved, so a new member could take it`,
      fix: 'Reserve it again',
    };
  return isNumber
    ? {
        effect: `${nameText(name)} takes ${valueText(after)}, which is reserved`,
        fix: `Give ${nameText(name)} a value never used before`,
      }
    : { effect: `the name ${valueText(name)} is reserved`, fix: 'Use a name never used before' };
}

function revalued(
  { breaks, nowMeans, aliasOf, isTitle }: Change,
  { name, before, after, nameLost, valueLost }: Phrases,
): Explanation {
  if (!breaks.length)
    return { effect: `${name} changed from ${before} to ${after}, and the old value still finds it` };
  if (aliasOf !== undefined && !breaks.includes('values'))
    return {
      effect: `${name} was an alias of ${nameText(aliasOf)}: ${nameLost}`,
      fix: 'Point it back, and use a new name',
    };
  if (breaks.includes('names') && !isTitle) {
    const changed =
      before === after
        ? `is still ${before}, but its bits changed hands`
        : `changed from ${before} to ${after}`;
    return {
      effect: `the combination ${name} ${changed}, so its stored name means other flags`,
      fix: 'Keep it as it was, and give the new one a new name',
    };
  }
  if (after === `"${before}"` || before === `"${after}"`)
    return {
      effect: `${valueLost}, as its value has become ${after}`,
      fix: `Give it the value ${before} again`,
    };
  if (after === `${before}n`)
    return {
      effect: `${valueLost}, as its value has become the bigint ${after}`,
      fix: 'Keep numbers, which allow 31 flags, or migrate the data first',
    };
  return {
    effect: valueLost,
    fix:
      nowMeans === undefined
        ? `Give ${name} the value ${before} again, or list that in its valueAliases`
        : `Give ${name} the value ${before} again, and ${nameText(nowMeans)} another`,
  };
}

export function explain(change: Change): Explanation {
  if (change.wholeEnum) return wholeEnum(change);
  if (change.reserved) return reservation(change);
  const { type, breaks, nowMeans, aliasOf, reuses } = change;
  if (type === 'kind-changed') return kindChanged(change);
  if (type === 'reordered') {
    const order = listFirst(change.after as string[], nameText);
    return { effect: `the order is now ${order}; this matters only to stored positions and to sorting` };
  }
  const [name, before, after] = [nameText(change.name), valueText(change.before), valueText(change.after)];
  const now = nowMeans === undefined ? 'is now refused' : `now means ${nameText(nowMeans)}`;
  const nameLost = `stored name ${valueText(change.name)} ${now}`;
  const valueLost = `stored ${before} meant ${name} and ${now}`;
  if (reuses !== undefined)
    return {
      effect: `stored ${after} meant ${nameText(reuses)}, since removed, and now means ${name}`,
      fix: `Give ${name} a value never used before`,
    };

  switch (type) {
    case 'added':
      return {
        effect: aliasOf
          ? `${name} is a new alias of ${nameText(aliasOf)}`
          : `${name} is new, with the value ${after}`,
      };
    case 'renamed': {
      const renamed = `${name} is now called ${nameText(String(change.after))}`;
      if (!breaks.length) return { effect: change.isTitle ? renamed : `${renamed}, and stays as an alias` };
      return { effect: `${renamed}: ${nameLost}`, fix: `Keep ${name} as alias(${after})` };
    }
    case 'removed':
      if (!breaks.length) return { effect: `the name ${name} is gone, and its value stays` };
      if (!breaks.includes('values'))
        return { effect: `the alias ${name} is gone: ${nameLost}`, fix: 'Keep it, marked deprecated' };
      return {
        effect: `${name} is gone: ${valueLost}`,
        fix: change.matchesName
          ? 'If the labels are names, as SQLAlchemy stores them, give --stored names'
          : `Keep ${name} with the value ${before}, marked deprecated`,
      };
    case 'revalued':
      return revalued(change, { name, before, after, nameLost, valueLost });
  }
}
