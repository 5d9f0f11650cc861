// What is known of an enum in some source. Every reader gives this, and it is plain data: it can cross a thread.

import { EnumDefinitionError } from '../../core/errors.js';
import { clip } from '../../core/text.js';
import type { EnumDescription, Json } from '../../schema/description.js';

export interface Place {
  /** A file or another source, as messages name it. */
  file: string;
  line?: number | undefined;
}

/** A type's name in Postgres, in its exact letter case and without quotes. */
export interface DatabaseName {
  /** Left out for a type on the search path. */
  schema?: string | undefined;
  name: string;
}

/** What a source knows of an enum besides its members. */
export interface Facts {
  /** The description's name. A nested enum's is joined to its holders': `Order.Status` is `OrderStatus`. */
  name: string;
  place: Place;
  /** Such as `typescript`, `sql` or `json-schema`; `data` for a plain data file. */
  language: string;
  /** A nested enum's own name. */
  localName?: string | undefined;
  /** Its name in the source, where `--rename` gave it another. */
  sourceName?: string | undefined;
  /** The name is only the file's. */
  isUnnamed?: boolean | undefined;
  /** It only serves as an enum, as a union of literals or a constant object does. */
  isList?: boolean | undefined;
  /** Its file does not export it. */
  isPrivate?: boolean | undefined;
  /**
   * The source has no names, so the description's are made from the values. `values` keep their type, as in a
   * union or a plain JSON Schema. `text`, as in Postgres and GraphQL, may stand for another enum's values or names.
   */
  holdsOnly?: 'values' | 'text' | undefined;
  /** What travels by the language's own rules, where that is not the values. */
  stored?: 'names' | 'both' | undefined;
  /** What the language's conventions put before each member's name, as protobuf's `ROLE_`. */
  namePrefix?: string | undefined;
  /** The member that the language's conventions add to mean "none", as protobuf's `ROLE_UNSPECIFIED`. */
  placeholder?: string | undefined;
  /** The source does not tell numbers from bigints. */
  hasOneIntegerType?: boolean | undefined;
  /** The names that a data file lists without a value. The values that code works out count as written. */
  automatic?: string[] | undefined;
  /** The source is a list of bare names, and nobody has said which kind it is. */
  isKindGuessed?: boolean | undefined;
  /** Removed members whose values stored data may still hold. */
  retired?: { name: string; value: Json }[] | undefined;
  /** What may never be used again, with no member to show for it. A range includes both of its ends. */
  reserved?: { names: string[]; ranges: [from: number, to: number][] } | undefined;
  /** How protobuf's JSON writes it: whether it is promised to work, and the members that have another name there. */
  jsonForm?: { isBestEffort: boolean; names: [member: string, inJSON: string][] } | undefined;
  databaseName?: DatabaseName | undefined;
  /** Why the description only stands in for the enum: it can be shown and compared, but not written. */
  notSerializable?: string | undefined;
  /** Its names are a schema's titles, which are prose: nothing stores them, so rewording one is harmless. */
  hasTitlesAsNames?: boolean | undefined;
  /** Other names that stand for it: of the places in a schema that refer to it, and those that 0.1.0 gave it. */
  usedAs?: string[] | undefined;
  /** The schema that states it, for `pairByPlace` alone. It is shared and large: never copy it or write it out. */
  schemaDocument?: object | undefined;
  /** Set by `pairByPlace` on the later side: the place no longer lists some values, but it accepts them all. */
  isOpened?: boolean | undefined;
  /** Attributes that 0.1.0 did not read, and that the files which it wrote therefore lack. */
  annotated?: { member: string; attribute: 'description' | 'deprecated' }[] | undefined;
}

export interface Declaration extends Facts {
  description: EnumDescription;
}

export function placeText({ file, line }: Place): string {
  return `${clip(file, 300)}${line ? `:${line}` : ''}`;
}

/** The description of an enum that is about to be written out. */
export function writableDescription({ description, notSerializable }: Declaration): EnumDescription {
  if (notSerializable) throw new EnumDefinitionError('NOT_SERIALIZABLE', notSerializable);
  return description;
}

export function withName(declaration: Declaration, name: string): Declaration {
  return { ...declaration, name, description: { ...declaration.description, name } };
}
