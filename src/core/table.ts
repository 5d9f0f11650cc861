// The one model under all six kinds. Copies of the package read each other's tables and markers
// through the symbols below, so the shapes in this file may grow but not change.

import type { AnyEnum, Entry, KindName } from '../types/enum.js';
import type {
  Attributes,
  AutoContext,
  Boundary,
  Check,
  DeclaredAttributes,
  Integer,
} from '../types/options.js';

/** Leads from an enum to its table. */
export const TABLE: unique symbol = /* @__PURE__ */ Symbol.for('enumerant.table');
/** Leads from an `Enum` or `Flag` member to the table of the enum that made it. */
export const OWNER: unique symbol = /* @__PURE__ */ Symbol.for('enumerant.owner');
/** Leads from what `auto`, `alias` and `member` return to their declaration. */
export const MARKER: unique symbol = /* @__PURE__ */ Symbol.for('enumerant.marker');

export type Pair = [name: string, value: unknown];
export type Find = (input: unknown) => Row | undefined;
export type Convert = (input: unknown) => unknown;
export type JsonSchema = Record<string, unknown>;

/** `distinct` marks a rule whose repeated value is an accident and must not become an alias. */
export type AutoRule = ((context: AutoContext) => unknown) & { distinct?: boolean };

/** What a member's value says about it. Markers bring their own logic, so that unused ones shake out. */
export interface Declaration {
  value?: unknown;
  automatic?: boolean;
  attributes?: DeclaredAttributes;
  /** The member of another enum that this name carries over. */
  member?: unknown;
  /** For an alias: its value, or `undefined` while a target is undefined and this is not the last call. */
  resolve?(table: Table, name: string, lastCall: boolean): unknown;
  /** For an alias: the names that it stands for. */
  targets?: readonly string[];
  /** For an alias: puts the aliases that still wait for a target in an order in which they resolve. */
  sort?(table: Table, waiting: Pair[]): Pair[];
  /** Runs once every name has its row. */
  finish?(table: Table, row: Row): void;
}

/** One name of an enum. */
export interface Row {
  name: string;
  value: unknown;
  attributes?: Attributes | undefined;
  /** The attributes with their label as a function, if it is one. `attributes` then has a getter for it. */
  translated?: DeclaredAttributes;
  automatic?: boolean | undefined;
  /** The first row with this value. Only first rows have a `member`. */
  first: Row;
  member: unknown;
  /** Made at its first use, unless the member is its own entry. */
  entry?: Entry | undefined;
  /** Takes the place of `entryOf`, where the label must be a getter. */
  entryOf?(row: Row): Entry;
  /** The position among canonical members; -1 for a combination of flags. */
  index: number;
}

export interface Options {
  start?: Integer;
  auto?: AutoRule;
  verify?: Check | readonly Check[];
  missing?: (input: unknown) => unknown;
  order?: 'definition' | 'value';
  key?: (value: unknown) => unknown;
  methods?: object;
  statics?: object;
  json?: 'value' | 'name';
  boundary?: Boundary;
}

export interface Table {
  kind: Kind;
  name: string;
  options: Options;
  /** The enum that `extend`, `pick` or `omit` made this one from. */
  base: Table | undefined;
  /** Every name in definition order, aliases included. */
  rows: Row[];
  canonical: Row[];
  /** Names and aliases to first rows. A dictionary object finds names faster than a Map, and as fast as a search of a few. */
  byName: Record<string, Row | undefined>;
  /** Values and value aliases, after the `key` option, to first rows. */
  byValue: Map<unknown, Row>;
  /** Whether some label is a function, and so may change. */
  isTranslated?: boolean;
  lookups: Lookups;
  self: AnyEnum;
}

/** How a kind finds rows. None of these throws or asks `missing`. */
export interface Lookups {
  member: Find;
  value: Find;
  /** A member or a value, as `$from` takes it. */
  either: Find;
  /** A name or an alias; for flags, any text that `$format` gives. */
  name: Find;
  /** The member of the row that `either` finds. */
  memberOf(input: unknown): unknown;
  /** The member for a member or its JSON form. */
  fromJSON(input: unknown): unknown;
  toJSON(row: Row): unknown;
  /** What a field makes of an input that is no member or value, if that is not what `name` finds. */
  forField?: Find;
}

/** For each option, the strings it takes, or the `typeof` of the other values it takes. */
export type OptionRules = Record<string, string[]>;

export interface Kind {
  id: KindName;
  /** Absent from the kinds of version 0.1.0, which read a label only once. */
  version?: 2;
  options?: OptionRules;
  /** The default of the `start` option, if it is not 1. */
  start?: number;
  /** Names whose properties the kind keeps for another use. */
  reserved?: RegExp;
  /** Makes the rule for automatic values; it may keep state for one definition. */
  numbering(options: Options, table?: Table): AutoRule;
  /** May change the pairs before they become rows. */
  prepare?(table: Table, pairs: Pair[]): void;
  /** The values that the kind takes, in words and as a test. */
  expects: string;
  accepts(value: unknown): boolean;
  /** Set on the kinds that `allowUnknown` makes, which composed enums inherit. */
  allowsUnknown?: true;
  /** False for a value whose name is only an alias, as a multi-bit flag's is. */
  isCanonical?(value: unknown): boolean;
  /** A choice in a message, where its value alone would not do. */
  spell?(row: Row): string;
  /** A sentence, with a space before it, on why an input was refused. */
  hint?(table: Table, input: unknown, code?: string): string;
  /** Gives rows their members, and the table its lookups. Returns the enum's helpers. */
  complete(table: Table): object;
}

/** Reads one of this file's symbols from any value at all; a revoked proxy throws even here. */
export function readSymbol<T>(holder: unknown, key: symbol): T | undefined {
  try {
    return (holder as Record<symbol, T> | undefined)?.[key];
  } catch {
    return undefined;
  }
}

/** What a value is filed under in `byValue`. */
export function keyOf({ options }: Table, value: unknown): unknown {
  return options.key ? options.key(value) : value;
}

/** The value of a row or a declaration, and its value aliases. */
export function valuesOf({ value, attributes }: Pick<Declaration, 'value' | 'attributes'>): unknown[] {
  return [value].concat(attributes?.valueAliases ?? []);
}
