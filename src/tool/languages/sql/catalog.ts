// The types of one database, and Postgres's rules for changing them.

import { show } from '../../../core/text.js';
import { type Place, placeText } from '../../model/declaration.js';
import type { TypeChange, TypeName } from './steps.js';

export interface Type {
  readonly schema: string;
  readonly name: string;
  /** Left out for a type that is no enum. */
  readonly labels?: readonly string[] | undefined;
  readonly place: Place;
  /** Why its labels are not known. It lasts until the type is dropped. */
  readonly doubt?: { place: Place; reason: string } | undefined;
}

export interface Catalog {
  types: Map<string, Type>;
  /** Left out until a file sets it. */
  path?: string[] | undefined;
  /** Until the transaction ends. */
  localPath?: string[] | undefined;
}

/** Why Postgres would not make a change: the name of the error's condition, and a clause. */
export interface Refusal {
  condition: string;
  reason: string;
}

export const DEFAULT_SCHEMA = 'public';
const MAX_LABEL_BYTES = 63;

export const keyOf = ({ schema, name }: Pick<Type, 'schema' | 'name'>): string => `${schema}\0${name}`;
export const copyOf = (catalog: Catalog): Catalog => ({ ...catalog, types: new Map(catalog.types) });

export function searchPathOf({ localPath, path }: Catalog): string[] {
  return (localPath ?? path ?? [DEFAULT_SCHEMA]).filter(
    (one) => one && one !== '$user' && one !== 'pg_catalog',
  );
}

/** Where a type of this name would be created. */
function homeOf(catalog: Catalog, name: TypeName): Pick<Type, 'schema' | 'name'> {
  return { schema: name.at(-2) ?? searchPathOf(catalog)[0] ?? DEFAULT_SCHEMA, name: name.at(-1) ?? '' };
}

export function findType(catalog: Catalog, name: TypeName): Type | undefined {
  return (name.length > 1 ? name.slice(-2, -1) : searchPathOf(catalog))
    .map((schema) => catalog.types.get(keyOf({ schema, name: name.at(-1) ?? '' })))
    .find(Boolean);
}

const namesakesOf = ({ types }: Catalog, name: TypeName): Type[] =>
  [...types.values()].filter((type) => type.name === name.at(-1));

/** For a statement that fails without its type. A tool or a role may set a search path that no file shows. */
function findNeededType(catalog: Catalog, name: TypeName): Type | undefined {
  const type = findType(catalog, name);
  if (type || name.length > 1 || catalog.path || catalog.localPath) return type;
  const [only, other] = namesakesOf(catalog, name);
  return other ? undefined : only;
}

export function putInDoubt({ types }: Catalog, type: Type, place: Place, reason: string): void {
  types.set(keyOf(type), { ...type, labels: type.labels ?? [], doubt: type.doubt ?? { place, reason } });
}

/** If no type has this name, one is added, and those of other schemas are in doubt too: they may be meant. */
export function doubtNamed(catalog: Catalog, name: TypeName, place: Place, reason: string): void {
  const found = findType(catalog, name);
  const types = found ? [found] : [{ ...homeOf(catalog, name), place }, ...namesakesOf(catalog, name)];
  for (const type of types) putInDoubt(catalog, type, place, reason);
}

function refuseLabels(labels: readonly string[]): Refusal | undefined {
  const seen = new Set<string>();
  for (const label of labels) {
    if (Buffer.byteLength(label) > MAX_LABEL_BYTES)
      return { condition: 'invalid_name', reason: `the label ${show(label)} is longer than 63 bytes` };
    if (seen.has(label))
      return { condition: 'duplicate_object', reason: `it would have ${show(label)} twice` };
    seen.add(label);
  }
  return undefined;
}

function putType(catalog: Catalog, type: Type): Refusal | undefined {
  const refusal = type.doubt ? undefined : refuseLabels(type.labels ?? []);
  if (!refusal) catalog.types.set(keyOf(type), type);
  return refusal;
}

function refuseTaken({ types }: Catalog, type: Type): Refusal | undefined {
  const other = types.get(keyOf(type));
  const reason = other && `a type called ${show(type.name)} exists already, from ${placeText(other.place)}`;
  return reason ? { condition: 'duplicate_object', reason } : undefined;
}

function changeLabels(
  catalog: Catalog,
  type: Type,
  change: Extract<TypeChange, { label: string }>,
): Refusal | undefined {
  if (type.doubt) return undefined;
  const { labels } = type;
  if (!labels) return { condition: 'wrong_object_type', reason: 'it is altered as an enum, but is none' };
  if (change.do === 'add' && labels.includes(change.label))
    return change.ifNotExists ? undefined : refuseLabels([change.label, change.label]);
  const needed = change.do === 'add' ? change.beside : change.label;
  const index = needed === undefined ? labels.length : labels.indexOf(needed);
  if (index < 0) return { condition: 'invalid_parameter_value', reason: `it has no label ${show(needed)}` };
  if (change.do === 'add')
    return putType(catalog, { ...type, labels: labels.toSpliced(index + +change.isAfter, 0, change.label) });
  return (
    refuseLabels([...labels, change.to]) ??
    putType(catalog, { ...type, labels: labels.with(index, change.to) })
  );
}

/** Makes a change, or leaves the catalog as it is and says why Postgres would. */
export function applyChange(catalog: Catalog, change: TypeChange, place: Place): Refusal | undefined {
  if (change.do === 'create') {
    const created = { ...homeOf(catalog, change.type), labels: change.labels, place };
    return refuseTaken(catalog, created) ?? putType(catalog, created);
  }
  const isOptional = change.do === 'drop' && change.ifExists;
  const type = (isOptional ? findType : findNeededType)(catalog, change.type);
  if (!type)
    return isOptional
      ? undefined
      : { condition: 'undefined_object', reason: 'it is altered here, but no earlier migration creates it' };
  if (change.do === 'add' || change.do === 'relabel') return changeLabels(catalog, type, change);
  if (change.do === 'move') {
    const moved = { ...type, ...change.to };
    if (change.to.schema === type.schema) return undefined;
    const refusal = refuseTaken(catalog, moved) ?? putType(catalog, moved);
    if (refusal) return refusal;
  }
  catalog.types.delete(keyOf(type));
  return undefined;
}

/** Renames a schema or, without `to`, drops it with its types. */
export function moveSchema({ types }: Catalog, schema: string, to: string | undefined): void {
  for (const type of [...types.values()].filter((one) => one.schema === schema)) {
    types.delete(keyOf(type));
    if (to !== undefined) types.set(keyOf({ ...type, schema: to }), { ...type, schema: to });
  }
}

export const haveSameLabels = (one: Pick<Type, 'labels'>, other: Pick<Type, 'labels'>): boolean =>
  JSON.stringify(one.labels) === JSON.stringify(other.labels);

/** What is known when either catalog may be the real one: the types on which they differ are in doubt. */
export function eitherOf(one: Catalog, other: Catalog, place: Place): Catalog {
  const merged = { ...one, types: new Map([...other.types, ...one.types]) };
  for (const [key, type] of merged.types) {
    const [left, right] = [one.types.get(key), other.types.get(key)];
    if (left === right) continue;
    if (right?.doubt) merged.types.set(key, right);
    else if (type.labels && !(left && right && haveSameLabels(left, right)))
      putInDoubt(merged, type, place, 'it is changed under a condition that only the database can decide');
  }
  return merged;
}
