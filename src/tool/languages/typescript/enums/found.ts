import type { Node } from '@babel/types';
import type { EnumDescription } from '../../../../schema/description.js';
import type { Facts } from '../../../model/declaration.js';
import { describeMembers, describeValues } from '../../../model/members.js';
import type { Binding, Term } from '../names/scope.js';
import type { Doc } from '../syntax/doc-comments.js';
import { docAt, type Part } from '../values/collections.js';

export type Described = Partial<Facts> & { description: EnumDescription };

/** An enum in a file, before it has a name: that depends on how it is exported, and on what else is. */
export interface Found {
  at: Term;
  /** The bindings and the call that are this enum. The first is the one that it is named after. */
  identities: (Binding | Node)[];
  /** The name of its variable or its type; `default` if it has neither. */
  ownName: string;
  holders: string[];
  /** The name that a call gives it. */
  givenName?: string | undefined;
  /** It is made by the library, and with `borrowsName` from an enum whose name it keeps. */
  library?: { borrowsName: boolean } | undefined;
  /** A compiler wrote it, and may have renamed its variable. */
  isCompiled?: boolean | undefined;
  facts?: Partial<Facts> | undefined;
  /** Throws if it cannot be read. */
  describe(name: string): Described;
}

/** Describes an object's properties or, without names, a list's items, each with its doc comment. */
export function describeParts(name: string, parts: Part[], hasNames: boolean): Described {
  const members = parts.map(([key, value, source]) => ({
    name: String(key),
    // JSON has no negative zero.
    value: value === 0 ? 0 : value,
    attributes: docAt(source),
  }));
  const annotated = members.flatMap(({ name, attributes = {} }) =>
    Object.keys(attributes).map((attribute) => ({ member: name, attribute: attribute as keyof Doc })),
  );
  return {
    description: hasNames ? describeMembers(name, members) : describeValues(name, members),
    ...(annotated.length > 0 && { annotated }),
  };
}
