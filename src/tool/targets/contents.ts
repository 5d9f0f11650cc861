// From declarations to the description file that every target writes from.

import type { DescriptionFile, EnumDescription, SourceFacts } from '../../schema/description.js';
import { FORMAT } from '../../schema/tags.js';
import {
  holdsIntegers,
  LOCKED_FACTS,
  type Lock,
  type LockedDeclaration,
} from '../formats/description-file.js';
import { type Declaration, writableDescription } from '../model/declaration.js';

function factsOf(declaration: LockedDeclaration): SourceFacts[] {
  const facts = (Object.keys(LOCKED_FACTS) as (keyof typeof LOCKED_FACTS)[])
    .map((key) => [key, declaration[key]] as const)
    .filter(([, value]) => (Array.isArray(value) ? value.length : value));
  // The copy drops what is `undefined`.
  return facts.length
    ? [JSON.parse(JSON.stringify({ enum: declaration.name, ...Object.fromEntries(facts) }))]
    : [];
}

export function contentsOf({ declarations, departed }: Lock): DescriptionFile {
  return {
    format: FORMAT,
    enums: declarations.map(writableDescription),
    retired: [...declarations, ...departed].flatMap((one) =>
      (one.retired ?? []).map(({ name, value }) => ({
        enum: one.name,
        name,
        value,
        ...(typeof value === 'string' && holdsIntegers(one.description.kind) && { isText: true as const }),
      })),
    ),
    facts: declarations.flatMap(factsOf),
  };
}

/** The description without the attributes that doc comments gave it. */
export function withoutAnnotations({ description, annotated }: Declaration): EnumDescription {
  if (!annotated?.length) return description;
  const dropped = new Set(annotated.map(({ member, attribute }) => `${attribute} ${member}`));
  const members = description.members.map(({ attributes = {}, ...one }) => {
    const kept = Object.entries(attributes).filter(([key]) => !dropped.has(`${key} ${one.name}`));
    return kept.length ? { ...one, attributes: Object.fromEntries(kept) } : one;
  });
  return { ...description, members };
}
