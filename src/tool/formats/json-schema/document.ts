import type { Context } from '../../model/context.js';
import type { Tree } from '../tree.js';
import type { Schema } from './keywords.js';

/** A schema that only a reference leads to: one in another file, or in an extension of this one. */
export interface OuterSchema {
  schema: Schema;
  /** What its pointer or its file calls it. */
  name: string;
  /** As places name it. */
  file: string;
}

/** A schema with all that it refers to, as plain data. */
export interface SchemaDocument {
  root: Schema;
  context: Omit<Context, 'file'>;
  /** From each schema with a `$ref` to what that leads to. One that could not be followed is absent. */
  targets: Map<Schema, Tree>;
  outer: OuterSchema[];
  /** Only schemas with a name of their own are read, and not the enums inside them. */
  isNamedOnly: boolean;
}
