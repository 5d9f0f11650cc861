// Gives each enum of a document one name, which edits at places with other names do not change.

import type { AllowedValues } from './allowed.js';
import { describedIn, describedName } from './described.js';
import { type EnumPlace, type Places, rootName } from './places.js';
import type { View } from './views.js';

export interface NamedEnum {
  name: string;
  /** The name of its places, which another enum may have had a better claim to. */
  claimed: string;
  /** The name is only the file's. */
  isUnnamed: boolean;
  /** Places with the same name and the same members, such as two content types, are one enum. */
  places: EnumPlace[];
  usedAs: Set<string>;
}

function contentOf(view: View, schemas: AllowedValues): string {
  const { choices, problem, isFlags } = schemas.allowedBy(view);
  const members = choices.map(({ name, value }) => JSON.stringify([name, typeof value.value, value.text]));
  return JSON.stringify([
    problem,
    !!isFlags,
    describedIn(schemas.unwrap(view)),
    [...new Set(members)].sort(),
  ]);
}

/** A named schema has the best claim to a name, and then the place with the shortest way to it. */
function rankOf({ path }: EnumPlace): string {
  const { keys, isNamedSchema, qualifier } = path;
  return [isNamedSchema ? 0 : 1, qualifier ? 1 : 0, String(keys.length).padStart(4, '0'), ...keys].join('\n');
}

/** The different enums that claim one name, best claim first. */
function rivalsAmong(places: EnumPlace[], schemas: AllowedValues): EnumPlace[][] {
  if (places.length === 1) return [places];
  const ranked = places.map((place) => ({ place, rank: rankOf(place) }));
  const rivals = new Map<string, EnumPlace[]>();
  for (const { place } of ranked.sort((a, b) => (a.rank < b.rank ? -1 : a.rank > b.rank ? 1 : 0))) {
    const key = place.path.qualifier + contentOf(place.view, schemas);
    rivals.get(key)?.push(place) ?? rivals.set(key, [place]);
  }
  return [...rivals.values()];
}

/** Version 0.1.0 numbered every list that differed from the earlier ones of its name, a union's branches too. */
function addFormerNames(name: string, rivals: NamedEnum[], schemas: AllowedValues): void {
  const lists = rivals.flatMap((owner) =>
    owner.places.flatMap(({ written }) =>
      written.filter((one) => one.has('enum')).map((schema) => ({ schema, owner })),
    ),
  );
  if (lists.length < 2) return;
  const seen = new Set<string>();
  for (const { schema, owner } of lists.sort((a, b) => (a.schema.line ?? 0) - (b.schema.line ?? 0))) {
    const values = JSON.stringify(schemas.allowedBy(schema).choices.map(({ value }) => value.text));
    if (!seen.has(values) && seen.add(values).size > 1) owner.usedAs.add(`${name}${seen.size}`);
  }
}

export function nameEnums({ enums, referring }: Places, schemas: AllowedValues): NamedEnum[] {
  const { root, context } = schemas.document;
  const ownName = ({ view, path }: EnumPlace): string =>
    describedName(view) ?? (view === root ? rootName(schemas) : path.name);
  const claims = new Map<string, EnumPlace[]>();
  for (const place of enums) {
    const name = ownName(place) || context.fallbackName;
    claims.get(name)?.push(place) ?? claims.set(name, [place]);
  }

  const taken = new Set(claims.keys());
  const lastNumbers = new Map<string, number>();
  function freeName(wanted: string): string {
    let [name, number] = [wanted, lastNumbers.get(wanted) ?? 1];
    while (taken.has(name)) name = `${wanted}${++number}`;
    lastNumbers.set(wanted, number);
    taken.add(name);
    return name;
  }

  const byView = new Map<View, NamedEnum>();
  const named = [...claims].flatMap(([name, claimants]) => {
    const rivals = rivalsAmong(claimants, schemas).map((places, at, { length }): NamedEnum => {
      const first = places[0] as EnumPlace;
      const { qualifier } = first.path;
      const hasName = at === 0 && (length === 1 || !qualifier);
      const one = {
        name: hasName ? name : freeName(name + qualifier),
        claimed: name,
        isUnnamed: hasName && !ownName(first),
        places,
        usedAs: new Set<string>(),
      };
      for (const { view } of places) byView.set(schemas.unwrap(view), one);
      return one;
    });
    addFormerNames(name, rivals, schemas);
    return rivals;
  });
  for (const place of referring) {
    const name = ownName(place);
    if (name && !taken.has(name)) byView.get(schemas.unwrap(place.view))?.usedAs.add(name);
  }
  return named;
}
