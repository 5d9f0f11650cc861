// The Postgres statements that take enum types from one version to the next without losing a row.

import { EnumDefinitionError } from '../../core/errors.js';
import { clip } from '../../core/text.js';
import type { EnumDescription } from '../../schema/description.js';
import { type Declaration, writableDescription } from '../model/declaration.js';
import { isFlagKind } from '../model/members.js';
import { createType, labelsOf } from '../targets/sql.js';
import { quoteIfNeeded, sqlString, typeName } from '../targets/sql-text.js';
import type { StoredForm } from './change.js';
import type { Comparison } from './compare.js';
import { project } from './projection.js';
import { possibleRenames, renameSteps } from './rename-steps.js';

const byHand = (problem: string): string => `-- Needs a hand-written migration: ${clip(problem, 2000)}`;

/** An enum whose labels are its names, as SQLAlchemy stores them. */
function withNamesAsLabels(description: EnumDescription): EnumDescription {
  if (isFlagKind(description.kind)) return description;
  return project({ description }, 'name');
}

/** Each old label's label in the new version, where its member lives on. */
function successorLabels(
  old: Map<string, string>,
  current: Map<string, string>,
  { changes }: Comparison,
): Map<string, string | undefined> {
  const renamed = new Map(
    changes.filter(({ type }) => type === 'renamed').map((change) => [change.name, change.after as string]),
  );
  return new Map([...old].map(([name, label]) => [label, current.get(renamed.get(name) ?? name)]));
}

function additions(type: string, wanted: string[], present: Set<string>): string[] {
  const firstPresent = wanted.find((label) => present.has(label));
  return wanted.flatMap((label, at) => {
    if (present.has(label)) return [];
    const [word, neighbour] = at ? ['AFTER', wanted[at - 1]] : ['BEFORE', firstPresent];
    const place = neighbour === undefined ? '' : ` ${word} ${sqlString(neighbour)}`;
    return `ALTER TYPE ${type} ADD VALUE ${sqlString(label)}${place};`;
  });
}

function alterType(
  type: string,
  comparison: Comparison,
  labelsIn: (side: EnumDescription) => Map<string, string>,
): string[] {
  const wanted = labelsIn(comparison.after as EnumDescription);
  const successors = successorLabels(labelsIn(comparison.before as EnumDescription), wanted, comparison);
  const renames = possibleRenames(successors);
  const leftOver = [...successors].flatMap(([from, to]) => {
    const label = sqlString(from);
    if (to === undefined)
      return `${type} keeps ${label}, which was removed. Move its rows, then recreate the type.`;
    if (to === from || renames.has(from)) return [];
    return `${label} in ${type} should become ${sqlString(to)}, which is taken. Update its rows.`;
  });
  const isReordered = comparison.changes.some((change) => change.type === 'reordered');
  return [
    ...renameSteps(renames, successors.keys()).map(
      ([from, to]) => `ALTER TYPE ${type} RENAME VALUE ${sqlString(from)} TO ${sqlString(to)};`,
    ),
    ...leftOver.map(byHand),
    ...additions(
      type,
      [...wanted.values()],
      new Set([...successors.keys()].map((label) => renames.get(label) ?? label)),
    ),
    ...(isReordered
      ? [byHand(`the order of ${type} changed, and Postgres cannot move a value. Recreate the type.`)]
      : []),
  ];
}

const realName = ({ name, databaseName }: Declaration): string | undefined =>
  databaseName && typeName(name, databaseName, quoteIfNeeded);

function statementsFor(comparison: Comparison, stored: StoredForm): string[] {
  const [old, current] = comparison.pairing;
  const asStored = (side: EnumDescription, source?: Declaration): EnumDescription =>
    stored === 'names' && !source?.holdsOnly ? withNamesAsLabels(side) : side;
  if (!old || old.isDeparted) {
    const added = current as Declaration;
    return [createType(asStored(writableDescription(added), added), added.databaseName)];
  }
  // Where only the earlier side needed `--rename`, the code has a new name and the database still has the old one.
  const formerName = current && !current.sourceName && !old.isUnnamed ? old.sourceName : undefined;
  const [known, knownNow] = [realName(old), current && realName(current)];
  const newName = known ? knownNow : !knownNow && formerName && typeName(old.name);
  if (!newName && !comparison.changes.length) return [];
  const type =
    known ??
    knownNow ??
    typeName(old.isUnnamed && current && !old.isLocked ? current.name : (formerName ?? old.name));
  if (!current) return [byHand(`the enum of ${type} was removed. Drop the type once no column uses it.`)];
  const isProjected = old.holdsOnly || current.holdsOnly;
  const statements = alterType(type, comparison, (side) => labelsOf(isProjected ? side : asStored(side)));
  return newName && newName !== type
    ? [...statements, byHand(`${type} is now called ${newName}. Rename the type.`)]
    : statements;
}

export function migration(comparisons: Comparison[], stored: StoredForm): string {
  const written = comparisons.flatMap((comparison) => {
    try {
      return statementsFor(comparison, stored).join('\n') || [];
    } catch (error) {
      // Flags and the like live in other columns, and must not hold up the types that can be migrated.
      if (!(error instanceof EnumDefinitionError)) throw error;
      return byHand(error.message);
    }
  });
  // Two enums may stand for one type, as a Prisma schema and its migrations do.
  const blocks = [...new Set(written)];
  if (blocks.some((block) => /^ALTER TYPE .* ADD VALUE /m.test(block)))
    blocks.unshift('-- A new value cannot be used until the transaction that adds it commits.');
  return `${blocks.join('\n\n') || '-- Nothing to migrate.'}\n`;
}
