// Puts the copies of a group in one vocabulary. Those with names and values set it; those with only text are read in it.

import type { StoredForm } from '../changes/change.js';
import type { Declaration } from '../model/declaration.js';
import { type Item, itemsOf, looseName, namesInConflict, textOf, tokenOf } from './items.js';
import { isOrigin, withoutPrefix } from './profile.js';

export interface Copy {
  declaration: Declaration;
  /** What the configuration says is stored of it. */
  stored?: StoredForm | 'none' | undefined;
}

export interface Translation {
  items: Item[];
  /** For a copy that holds names: the name that it would have for each token. */
  spellings?: Map<string, string> | undefined;
}

/** A copy with names and values, and the item that each of those stands for. */
interface Anchor extends Copy, Translation {
  byName: Map<string, Item>;
  byValue: Map<string, Item>;
}

function anchorOf(copy: Copy, translation: Translation): Anchor {
  const [byName, byValue] = [new Map<string, Item>(), new Map<string, Item>()];
  for (const item of translation.items) {
    byValue.set(textOf(item.value), item);
    if (item.name !== undefined)
      byName.set(item.name, item).set(withoutPrefix(item.name, copy.declaration), item);
  }
  for (const { name, alias } of copy.declaration.description.members)
    if (alias !== undefined) byName.set(name, byName.get(alias) as Item);
  return { ...copy, ...translation, byName, byValue };
}

const countKnown = (known: Map<string, Item>, items: Item[]): number =>
  items.filter(({ value }) => known.has(textOf(value))).length;

/** Reads a copy's values as the anchors' values or as their names: as `said`, or else whichever matches better. */
function translate(declaration: Declaration, anchors: Anchor[], said?: 'names' | 'values'): Translation {
  const items = itemsOf(declaration);
  const best = (which: 'byName' | 'byValue'): number =>
    anchors.reduce((most, one) => Math.max(most, countKnown(one[which], items)), 0);
  const which =
    anchors.length && (said ? said === 'names' : best('byName') > best('byValue')) ? 'byName' : 'byValue';
  const ranked = anchors.map((one) => one[which]).sort((a, b) => countKnown(b, items) - countKnown(a, items));
  const translated = items.map((item): Item => {
    const meaning = ranked.find((known) => known.has(textOf(item.value)))?.get(textOf(item.value));
    if (which === 'byName')
      return {
        ...item,
        token: meaning?.token ?? `name ${item.token}`,
        isOptional: item.isOptional || meaning?.isOptional,
      };
    // Only a side that has nothing but text may hold a number as its digits.
    const isSame = meaning && (declaration.holdsOnly === 'text' || tokenOf(meaning.value) === item.token);
    return isSame ? { ...item, token: meaning.token } : item;
  });
  if (which === 'byValue') return { items: translated };
  const spellings = new Map<string, string>();
  for (const known of ranked)
    for (const [name, { token }] of known) if (!spellings.has(token)) spellings.set(token, name);
  return { items: translated, spellings };
}

/** Its names travel too: protobuf's in JSON, and in code those of a Prisma enum, whose values only the database sees. */
const hasTwoFaces = ({ declaration, stored }: Copy): boolean =>
  stored === 'names' || (stored !== 'values' && (isOrigin(declaration) || !!declaration.databaseName));

const hasTextValues = ({ declaration }: Copy): boolean => declaration.description.kind === 'str';

function anchorsOf(named: Copy[]): Map<Copy, Anchor> {
  const conflicts = namesInConflict(named.map(({ declaration }) => declaration));
  const form = ['names', 'both'].find((one) => named.every(({ stored }) => stored === one));
  const asItIs = (copy: Copy): Anchor => {
    const items = itemsOf(copy.declaration, ({ name, value }) => {
      if (form)
        return (
          JSON.stringify(withoutPrefix(name, copy.declaration)) + (form === 'both' ? tokenOf(value) : '')
        );
      const key = looseName(name, copy.declaration);
      return tokenOf(value) + (typeof value !== 'string' && conflicts.has(key) ? ` as ${key}` : '');
    });
    return anchorOf(copy, { items });
  };
  const twoFaced = named.filter(hasTwoFaces).map(asItIs);
  return new Map(
    named.map((copy) => [
      copy,
      !form && !hasTwoFaces(copy) && hasTextValues(copy)
        ? anchorOf(copy, translate(copy.declaration, twoFaced))
        : asItIs(copy),
    ]),
  );
}

const sideOf = (stored: Copy['stored']): 'names' | 'values' | undefined =>
  stored === 'names' || stored === 'values' ? stored : undefined;

export function translateAll(copies: Copy[]): Translation[] {
  const anchors = anchorsOf(copies.filter(({ declaration }) => !declaration.holdsOnly));
  // Copies with the same members translate alike, and a group may have very many.
  const distinct = [
    ...new Map([...anchors.values()].map((one) => [JSON.stringify(one.items), one])).values(),
  ];
  const said = [...anchors.keys()].map(({ stored }) => sideOf(stored)).find(Boolean);
  return copies.map(
    (copy) => anchors.get(copy) ?? translate(copy.declaration, distinct, sideOf(copy.stored) ?? said),
  );
}
