// What members say as they are written, before they are numbered.

import type { Alias, Auto, WithAttributes } from './markers.js';

export type Bare<Declared> = Declared extends WithAttributes<infer Value> ? Value : Declared;

/** The values and value aliases that are written out. */
export type Written<Declared> =
  Declared extends WithAttributes<infer Value, infer Given>
    ? Exclude<Value, Auto | Alias> | (Given extends { valueAliases: readonly (infer More)[] } ? More : never)
    : Exclude<Declared, Auto | Alias>;

export type NameOf<Item> = Item extends readonly [infer Name extends string, unknown] ? Name : Item & string;
export type DeclaredBy<Item> = Item extends readonly [string, infer Declared] ? Declared : Auto;

/** What stands for the values in any form of members. */
export type DeclaredIn<Source> = Source extends string
  ? Auto | number | bigint
  : Source extends Iterable<infer Item>
    ? DeclaredBy<Item>
    : Source[keyof Source];
