import type { AnyEnum, KindName, Shape } from '../types/enum.js';
import type { FlagHelpers } from '../types/flags.js';
import type { Boundary } from '../types/options.js';

/** Plain JSON. A bigint is `{ "$bigint": "123" }`. */
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** One name of an enum: a member with its `value`, or an `alias` of the member so named. */
export interface MemberDescription {
  name: string;
  value?: Json;
  alias?: string;
  attributes?: { [key: string]: Json };
}

/** An enum as plain JSON. */
export interface EnumDescription {
  name: string;
  kind: KindName;
  start?: Json;
  order?: 'definition' | 'value';
  json?: 'value' | 'name';
  boundary?: Boundary;
  /** In definition order. */
  members: MemberDescription[];
}

/** A member that `generate --baseline` saw removed, whose value is never given out again. */
export interface RetiredMember {
  enum: string;
  name: string;
  value: Json;
}

/** A file of descriptions, such as a lock file. */
export interface DescriptionFile {
  format: 'enumerant/1';
  /** How to regenerate the file. */
  comment?: string;
  enums: EnumDescription[];
  retired?: RetiredMember[];
}

/** An enum whose kind and members are known only at run time. It has the helpers of flags if it is one. */
export type LoadedEnum = AnyEnum &
  Partial<Omit<FlagHelpers<Shape>, keyof AnyEnum>> & { readonly [name: string]: unknown };
