// What a comparison finds, and what it is told about stored data.

import type { EnumChange } from '../../schema/diff.js';

/** What an application's data holds of its enums. */
export type StoredForm = 'values' | 'names' | 'both';

/** A change, with what only a comparison of whole sources can know. */
export interface Change extends EnumChange {
  /** The whole enum was added or removed. */
  wholeEnum?: true;
  /** For an enum that is gone: a new one that has all of its members. */
  likelyName?: string;
  /** The member, removed earlier, whose value this one takes. */
  reuses?: string;
  /** A member takes what was reserved or, for `removed`, a reservation is gone. */
  reserved?: true;
  /** The name is a schema's title, which nothing stores. */
  isTitle?: true;
  /** The label was taken for a value, and is the name of one of the other side's members. */
  matchesName?: true;
}
