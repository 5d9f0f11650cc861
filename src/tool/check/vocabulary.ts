// Puts the copies of a group in one vocabulary. Those with names and values set it; those with only text are read in it.

import type { StoredForm } from '../changes/change.js';
import type { Declaration } from '../model/declaration.js';
import { conflictKey, type Item, itemsOf, namesInConflict, textOf, tokenOf } from './items.js';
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

type Side = 'names' | 'values';

/** Whether some items are more like the anchors' names or their values. */
function likelierSide(items: Item[], anchors: Anchor[]): Side {
  const best = (which: 'byName' | 'byValue'): number =>
    anchors.reduce((most, one) => Math.max(most, countKnown(one[which], items)), 0);
  return best('byName') > best('byValue') ? 'names' : 'values';
}

/** Reads a copy's values as the anchors' values or as their names: as `said`, or else whichever matches better. */
function translate(declaration: Declaration, anchors: Anchor[], said?: Side): Translation {
  const items = itemsOf(declaration);
  const which = anchors.length && (said ?? likelierSide(items, anchors)) === 'names' ? 'byName' : 'byValue';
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

const hasTextValues = ({ declaration }: Copy): boolean =>
  declaration.description.members.every(({ value }) => value === undefined || typeof value === 'string');

/** How many of a copy's names, or of its values, are among some texts. */
const countAmong = (texts: Set<unknown>, { declaration }: Copy, which: 'name' | 'value'): number =>
  declaration.description.members.filter((one) => texts.has(one[which])).length;

/**
 * Its names travel too: protobuf's in JSON; in code those of a Prisma enum, whose values only the database sees; and
 * those of an enum that a server offers through GraphQL, whose clients get `served` and never see its values.
 */
function hasTwoFaces(copy: Copy, served: Set<unknown>): boolean {
  const { declaration, stored } = copy;
  if (stored === 'names' || stored === 'values') return stored === 'names';
  return (
    isOrigin(declaration) ||
    !!declaration.databaseName ||
    countAmong(served, copy, 'name') > countAmong(served, copy, 'value')
  );
}

function anchorsOf(copies: Copy[]): Map<Copy, Anchor> {
  const named = copies.filter(({ declaration }) => !declaration.holdsOnly);
  const served = new Set(
    copies.flatMap(({ declaration: { stored, description } }) =>
      stored === 'names' ? description.members.map(({ value }) => value) : [],
    ),
  );
  const conflicts = namesInConflict(named.map(({ declaration }) => declaration));
  const form = ['names', 'both'].find((one) => named.every(({ stored }) => stored === one));
  const asItIs = (copy: Copy): Anchor => {
    const items = itemsOf(copy.declaration, ({ name, value }) => {
      if (form)
        return (
          JSON.stringify(withoutPrefix(name, copy.declaration)) + (form === 'both' ? tokenOf(value) : '')
        );
      const key = conflictKey(name, value, copy.declaration);
      return tokenOf(value) + (conflicts.has(key) ? ` as ${key}` : '');
    });
    for (const item of items)
      item.isSwapped = !form && typeof item.value === 'string' && item.token !== tokenOf(item.value);
    return anchorOf(copy, { items });
  };
  const twoFaced = named.filter((copy) => hasTwoFaces(copy, served)).map(asItIs);
  return new Map(
    named.map((copy) => [
      copy,
      !form && twoFaced.length && !hasTwoFaces(copy, served) && hasTextValues(copy)
        ? anchorOf(copy, translate(copy.declaration, twoFaced))
        : asItIs(copy),
    ]),
  );
}

const sideOf = (stored: Copy['stored']): Side | undefined =>
  stored === 'names' || stored === 'values' ? stored : undefined;

export function translateAll(copies: Copy[]): Translation[] {
  const anchors = anchorsOf(copies);
  // Copies with the same members translate alike, and a group may have very many.
  const distinctOf = (all: Anchor[]): Anchor[] => [
    ...new Map(all.map((one) => [JSON.stringify(one.items), one])).values(),
  ];
  const distinct = distinctOf([...anchors.values()]);
  const said = [...anchors.keys()].map(({ stored }) => sideOf(stored)).find(Boolean);
  const mapped = distinctOf([...anchors.values()].filter(({ declaration }) => declaration.databaseName));
  const databaseSides = new Map<string, Side>();

  /** A type holds what Prisma maps to it. Otherwise it holds names or values, but the same wherever it is stated. */
  function translateType(declaration: Declaration, typeName: string): Translation {
    if (mapped.length) return translate(declaration, mapped, 'values');
    const side = databaseSides.get(typeName) ?? likelierSide(itemsOf(declaration), distinct);
    databaseSides.set(typeName, side);
    return translate(declaration, distinct, side);
  }

  return copies.map((copy) => {
    const { declaration } = copy;
    const [side, type] = [sideOf(copy.stored) ?? said, declaration.databaseName];
    return (
      anchors.get(copy) ??
      (type && !side ? translateType(declaration, type.name) : translate(declaration, distinct, side))
    );
  });
}
