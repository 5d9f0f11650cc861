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
  /** The enum keeps values that it does not know. */
  allowUnknown?: true;
  /** In definition order. */
  members: MemberDescription[];
}

/** A member that `generate --baseline` saw removed, whose value is never given out again. */
export interface RetiredMember {
  enum: string;
  name: string;
  value: Json;
  /** In an enum of integers: the value is text from before it had that kind, and no damaged number. */
  isText?: true;
}

/** What an enum's source knew of it besides its members, which the command needs to compare it later. */
export interface SourceFacts {
  enum: string;
  /** A nested enum's own name. */
  localName?: string;
  /** The name is only that of a file. */
  isUnnamed?: boolean;
  /** The source has no names: only values, or only text that may stand for values or for names. */
  holdsOnly?: 'values' | 'text';
  /** The names are a schema's titles, which nothing stores. */
  hasTitlesAsNames?: boolean;
  /** What travels by the rules of the source's language, where that is not the values. */
  stored?: 'names' | 'both';
  /** The source does not tell numbers from bigints. */
  hasOneIntegerType?: boolean;
  /** The source is a table of values, and its kind comes from `--kind`. */
  isKindChosen?: boolean;
  /** It is kept with `--baseline`, so a list's numbers come from the file and not from the list's order. */
  keepsNumbers?: boolean;
  /** The type's name in Postgres. */
  databaseName?: { schema?: string | undefined; name: string };
  /** What no member may take. A range includes both of its ends. */
  reserved?: { names: string[]; ranges: [from: number, to: number][] };
  /** How protobuf's JSON writes it: whether that is promised to work, and the members that have another name there. */
  jsonForm?: { isBestEffort: boolean; names: [member: string, inJSON: string][] };
  /** The places in a schema that refer to the enum. */
  usedAs?: string[];
}

/** A file of descriptions, such as a lock file. */
export interface DescriptionFile {
  format: 'enumerant/1';
  /** How to regenerate the file. */
  comment?: string;
  enums: EnumDescription[];
  retired?: RetiredMember[];
  facts?: SourceFacts[];
}

/** An enum whose kind and members are known only at run time. It has the helpers of flags if it is one. */
export type LoadedEnum = AnyEnum &
  Partial<Omit<FlagHelpers<Shape>, keyof AnyEnum>> & { readonly [name: string]: unknown };
