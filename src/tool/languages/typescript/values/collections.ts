// Objects and arrays as values. Each remembers where its members are written, for their doc comments.

import { unknowable } from '../../constants.js';
import type { Term } from '../names/scope.js';
import { type Doc, docOf } from '../syntax/doc-comments.js';

/** A property's key and value, or an item twice, and where it is written. */
export type Part = [key: unknown, value: unknown, source?: Term | undefined];

const MAX_ITEMS = 2_000_000;

const records = new WeakMap<object, { parts: Part[]; size: number }>();

export function checkCount(count: number): void {
  if (count > MAX_ITEMS) unknowable('its value is too large to work out');
}

function remember<T extends object>(collection: T, parts: Part[]): T {
  // An object that holds another twice is small in memory, but doubles what is made from it.
  const size = parts.reduce((sum, [, value]) => sum + (records.get(value as object)?.size ?? 1), 1);
  checkCount(size);
  records.set(collection, { parts, size });
  return collection;
}

export function objectOf(parts: Part[]): Record<string, unknown> {
  return remember(Object.fromEntries(parts), parts);
}

export function arrayOf(parts: Part[]): unknown[] {
  return remember(
    parts.map(([, value]) => value),
    parts,
  );
}

/** It was written as an object or an array, and is not something that the library made. */
export const isCollection = (value: unknown): value is object => records.has(value as object);

/** The members of an object or an array, in the order that JavaScript gives them. */
export function partsOf(collection: object): Part[] {
  const written = records.get(collection)?.parts;
  if (Array.isArray(collection)) return written ?? collection.map((item) => [item, item]);
  const sources = new Map(written?.map(([key, , source]) => [key, source]));
  return Object.entries(collection).map(([key, value]) => [key, value, sources.get(key)]);
}

export const docAt = (source: Term | undefined): Doc | undefined =>
  source && docOf(source.node, source.scope.module);
