import type { Row, Table } from '../core/table.js';
import { tableOf } from '../core/table-of.js';
import type { AnyEnum } from '../types/enum.js';
import type { EnumDescription } from './description.js';
import { keepsItsFlags, kindChanges } from './diff-kinds.js';
import { fromDescription } from './from-description.js';
import { copyJSON } from './json-copy.js';
import { isRecord, tagged } from './tags.js';

/** What an application may have stored of an enum. */
export type Stored = 'values' | 'names' | 'order';

/** One difference between two versions of an enum. */
export interface EnumChange {
  type: 'added' | 'removed' | 'renamed' | 'revalued' | 'reordered' | 'kind-changed';
  /** The name that the change concerns, as it was before; for `kind-changed`, the enum's. */
  name: string;
  /** The stored data that would be lost or misread. */
  breaks: Stored[];
  /** A value; for `renamed` a name, for `reordered` a list of names, for `kind-changed` a kind or an option. */
  before?: unknown;
  after?: unknown;
  /** The member that the old value, or for an alias the old name, finds instead. */
  nowMeans?: string;
  /** Set when `name` is an alias: its member. */
  aliasOf?: string;
}

/** Plain data as text with sorted keys, since a lock file holds copies of objects. Anything else as itself. */
function contentOf(value: unknown): unknown {
  const sorted = (item: unknown): unknown =>
    isRecord(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : tagged(item);
  try {
    return JSON.stringify(
      copyJSON(value, sorted, (problem) => {
        throw problem;
      }),
    );
  } catch {
    return value;
  }
}

const valuesOf = (row: Row): unknown[] => [row.first.value, ...(row.attributes?.valueAliases ?? [])];
const isSame = (a: unknown, b: unknown): boolean => Object.is(a, b) || contentOf(a) === contentOf(b);

function finderIn({ rows, lookups }: Table): (value: unknown) => Row | undefined {
  const objects = new Map<unknown, Row>();
  for (const row of rows) {
    for (const value of valuesOf(row)) if (Object(value) === value) objects.set(contentOf(value), row.first);
  }
  return (value) =>
    lookups.value(value) ?? (Object(value) === value ? objects.get(contentOf(value)) : undefined);
}

/** Each old member's successor: the member that has its name, else an unclaimed one that has its value. */
function successorsOf(before: Table, after: Table, find: (value: unknown) => Row | undefined): Map<Row, Row> {
  const firsts = before.rows.filter((row) => row.first === row);
  const claimed = new Set(firsts.map((row) => after.byName[row.name]));
  const successors = new Map<Row, Row>();
  for (const row of firsts) {
    const found = find(row.value);
    const isFree = found && after.byName[found.name] === found && !claimed.has(found);
    const next = after.byName[row.name] ?? (isFree ? found : undefined);
    if (next) claimed.add(successors.set(row, next).get(row));
  }
  return successors;
}

function tableFrom(side: AnyEnum | EnumDescription): Table {
  const isDescription = isRecord(side) && !('$members' in side) && 'members' in side;
  return tableOf(isDescription ? fromDescription(side as unknown as EnumDescription) : side, 'diffEnums');
}

/**
 * Lists the differences between two versions of an enum, each with the stored data that it would break.
 * Labels and attributes are not compared.
 *
 * @example diffEnums(IntEnum('E', 'A B'), IntEnum('E', 'A X B')) // B is revalued, which breaks values
 */
export function diffEnums(before: AnyEnum | EnumDescription, after: AnyEnum | EnumDescription): EnumChange[] {
  const [old, current] = [tableFrom(before), tableFrom(after)];
  const find = finderIn(current);
  const successors = successorsOf(old, current, find);
  const changes = kindChanges(old, current);
  const report = (type: EnumChange['type'], row: Row, breaks: Stored[], details: object, now?: Row): void => {
    const aliasOf = row.first !== row && { aliasOf: row.first.name };
    changes.push({
      type,
      name: row.name,
      breaks,
      ...details,
      ...(now && { nowMeans: now.name }),
      ...aliasOf,
    });
  };

  for (const row of old.rows) {
    const { name, value, first } = row;
    const next = successors.get(first);
    const byName = current.byName[name];
    const isCombination = first.index < 0;
    if (first !== row) {
      if (!byName) report('removed', row, ['names'], { before: value });
      else if (byName !== next)
        report('revalued', row, ['names'], { before: value, after: byName.value }, byName);
    } else if (!next) {
      // The bits of a combination mean what they did without its name.
      const now = find(value);
      if (isCombination && now) report('removed', row, ['names'], { before: value });
      else report('removed', row, ['values', 'names'], { before: value }, now);
    } else {
      if (next.name !== name)
        report('renamed', row, byName ? [] : ['names'], { before: name, after: next.name });
      const isMoved = !isSame(value, next.value);
      const now = isMoved ? find(value) : next;
      const breaks: Stored[] = now === next ? [] : ['values'];
      if (!keepsItsFlags(old, row, next, successors)) breaks.push('names');
      if (isMoved || breaks.length)
        report('revalued', row, breaks, { before: value, after: next.value }, now === next ? undefined : now);
    }
    for (const more of row.attributes?.valueAliases ?? []) {
      if (!next || find(more) !== next)
        report('revalued', row, ['values'], { before: more, after: next?.value }, find(more));
    }
  }

  const continued = new Set(successors.values());
  for (const row of current.rows) {
    if (row.first === row ? !continued.has(row) : !old.byName[row.name])
      report('added', row, [], { after: row.value });
  }

  const survivors = old.canonical.filter((row) => (successors.get(row)?.index ?? -1) >= 0);
  const position = (row: Row | undefined): number => successors.get(row as Row)?.index ?? -1;
  const moved = survivors.find((row, at) => position(row) < position(survivors[at - 1]));
  if (moved)
    report('reordered', moved, ['order'], { before: [...old.self.$names], after: [...current.self.$names] });
  return changes;
}
