// From what the configuration names to the enums that it means.

import { show } from '../../core/text.js';
import { wildcard } from '../locations/select.js';
import { globMatcher } from '../locations/walk.js';
import type { Declaration } from '../model/declaration.js';
import { fail } from '../model/errors.js';
import type { Config } from './config.js';
import type { Overrides } from './copies.js';
import type { Found } from './profile.js';
import type { Copy } from './vocabulary.js';

type Target = Pick<Declaration, 'name' | 'place' | 'localName'> & {
  databaseName?: Declaration['databaseName'];
};

export const referenceTo = ({ name, place }: Target): string => `${place.file}#${name}`;

/** `FILE#NAME`, or a glob alone. The file may be a glob, and the name may have `*`. */
function matcherOf(reference: string): (enumeration: Target) => boolean {
  const [, file = reference, name = '*'] = /^(.+)#(.+)$/s.exec(reference) ?? [];
  const [isFile, pattern] = [globMatcher([file]), wildcard(name)];
  // A path such as `app/[id]/page.tsx` is no glob.
  return (one) =>
    [one.name, one.localName, one.databaseName?.name].some((own) => own !== undefined && pattern.test(own)) &&
    (one.place.file === file || isFile(one.place.file));
}

/** A rule that names an enum outranks a glob, and a later rule an earlier one. */
export function storedByConfig({ stored = {} }: Config): (declaration: Declaration) => Copy['stored'] {
  const rules = Object.entries(stored)
    .reverse()
    .sort(([a], [b]) => Number(b.includes('#')) - Number(a.includes('#')))
    .map(([reference, form]) => ({ matches: matcherOf(reference), form }));
  return (declaration) => rules.find(({ matches }) => matches(declaration))?.form;
}

export interface Resolved extends Overrides {
  subsets: Set<Found>;
  /** The entries of `unrelated` and `stored` that match no enum. */
  unmatched: string[];
}

/** `label` names the configuration. An entry of `copies` that matches nothing is an error. */
export function resolveReferences(config: Config, enums: Found[], label: string): Resolved {
  const [subsets, unmatched] = [new Set<Found>(), [] as string[]];
  const find = (reference: string): Found[] => {
    const matches = matcherOf(reference);
    return enums.filter(({ declaration }) => matches(declaration));
  };
  const findOrNote = (reference: string): Found[] => {
    const found = find(reference);
    if (!found.length) unmatched.push(reference);
    return found;
  };
  const copies = (config.copies ?? []).map((group) =>
    group.flatMap((entry) => {
      const { enum: reference, subset = false } = typeof entry === 'string' ? { enum: entry } : entry;
      const found = find(reference);
      if (!found.length)
        fail({ label }, 'NO_ENUM', `${show(reference.slice(-60))} in "copies" matches no enum that was read`);
      if (subset) for (const one of found) subsets.add(one);
      return found;
    }),
  );
  const unrelated = (config.unrelated ?? []).flatMap((entry) =>
    typeof entry === 'string' ? findOrNote(entry).map((one) => [one]) : [entry.flatMap(findOrNote)],
  );
  Object.keys(config.stored ?? {}).forEach(findOrNote);
  return { copies, unrelated, subsets, unmatched };
}
