// The Postgres statements that take enum types from one version to the next without losing a row.

import { EnumDefinitionError } from '../../core/errors.js';
import { clip } from '../../core/text.js';
import { describeEnum } from '../../schema/describe.js';
import type { AnyEnum } from '../../types/enum.js';
import { type DatabaseName, type Declaration, writableDescription } from '../model/declaration.js';
import { createType, labelsOf } from '../targets/sql.js';
import { sqlString, typeName } from '../targets/sql-text.js';
import type { Comparison } from './compare.js';

const byHand = (problem: string): string => `-- Needs a hand-written migration: ${clip(problem, 1000)}`;

const quotedName = ({ schema, name }: DatabaseName): string =>
  [schema ?? [], name]
    .flat()
    .map((part) =>
      /^[a-z_][a-z\d_]*$/.test(part) && part.includes('_') ? part : `"${part.replaceAll('"', '""')}"`,
    )
    .join('.');

/** Each old label's label in the new version, where its member lives on. */
function successorLabels({ before, after, changes }: Comparison): Map<string, string | undefined> {
  const [old, current] = [before, after].map((side) => labelsOf(describeEnum(side as AnyEnum))) as [
    Map<string, string>,
    Map<string, string>,
  ];
  const renamed = new Map(
    changes.filter(({ type }) => type === 'renamed').map((change) => [change.name, change.after as string]),
  );
  return new Map([...old].map(([name, label]) => [label, current.get(renamed.get(name) ?? name)]));
}

/** Drops each rename whose new label stays taken, which may in turn block another. */
function possibleRenames(successors: Map<string, string | undefined>): Map<string, string> {
  const renames = new Map<string, string>();
  const wanted = new Set<string>();
  for (const [from, to] of successors) {
    if (to !== undefined && to !== from && !wanted.has(to))
      wanted.add(renames.set(from, to).get(from) as string);
  }
  for (let size = -1; size !== renames.size; ) {
    size = renames.size;
    for (const [from, to] of renames) if (successors.has(to) && !renames.has(to)) renames.delete(from);
  }
  return renames;
}

/** Orders renames so that each finds its new label free; labels that trade places go by way of a spare one. */
function renameSteps(renames: Map<string, string>, labels: string[]): [from: string, to: string][] {
  const steps: [string, string][] = [];
  const pending = new Map(renames);
  let spare = 'renaming';
  while (labels.includes(spare) || [...renames.values()].includes(spare)) spare += '_';
  for (const [first] of pending) {
    const chain: [string, string][] = [];
    for (let from = first; pending.has(from); ) {
      const to = pending.get(from) as string;
      pending.delete(from);
      chain.unshift([from, to]);
      from = to;
    }
    const closing = chain[0] as [string, string];
    if (closing[1] === first) steps.push([closing[0], spare], ...chain.slice(1), [spare, first]);
    else steps.push(...chain);
  }
  return steps;
}

function alterType(comparison: Comparison, type: string): string[] {
  const successors = successorLabels(comparison);
  const renames = possibleRenames(successors);
  const statements = renameSteps(renames, [...successors.keys()]).map(
    ([from, to]) => `ALTER TYPE ${type} RENAME VALUE ${sqlString(from)} TO ${sqlString(to)};`,
  );
  for (const [from, to] of successors) {
    if (to === undefined)
      statements.push(
        byHand(`${type} keeps ${sqlString(from)}, which was removed. Move its rows, then recreate the type.`),
      );
    else if (to !== from && !renames.has(from)) {
      statements.push(
        byHand(
          `${sqlString(from)} in ${type} should become ${sqlString(to)}, which is taken. Update its rows.`,
        ),
      );
    }
  }

  const present = new Set([...successors.keys()].map((label) => renames.get(label) ?? label));
  const wanted = [...labelsOf(describeEnum(comparison.after as AnyEnum)).values()];
  const firstPresent = wanted.find((label) => present.has(label));
  for (const [at, label] of wanted.entries()) {
    if (present.has(label)) continue;
    const previous = wanted[at - 1];
    const place =
      previous !== undefined
        ? ` AFTER ${sqlString(previous)}`
        : firstPresent !== undefined
          ? ` BEFORE ${sqlString(firstPresent)}`
          : '';
    statements.push(`ALTER TYPE ${type} ADD VALUE ${sqlString(label)}${place};`);
  }
  if (comparison.changes.some((change) => change.type === 'reordered')) {
    statements.push(
      byHand(`the order of ${type} changed, and Postgres cannot move a value. Recreate the type.`),
    );
  }
  return statements;
}

function statementsFor(comparison: Comparison): string[] {
  const [old, current] = comparison.pairing;
  if (!comparison.changes.length) return [];
  try {
    if (!old) return [createType(writableDescription(current as Declaration))];
    const type = old.databaseName
      ? quotedName(old.databaseName)
      : typeName(old.isUnnamed && current ? current.name : old.name);
    return current
      ? alterType(comparison, type)
      : [byHand(`the enum of ${type} was removed. Drop the type once no column uses it.`)];
  } catch (error) {
    // Flags and the like live in other columns, and must not hold up the types that can be migrated.
    if (!(error instanceof EnumDefinitionError)) throw error;
    return [byHand(error.message)];
  }
}

export function migration(comparisons: Comparison[]): string {
  const blocks = comparisons.map(statementsFor).filter(({ length }) => length);
  if (blocks.flat().some((statement) => /^ALTER TYPE .* ADD VALUE /.test(statement))) {
    blocks.unshift(['-- A new value cannot be used until the transaction that adds it commits.']);
  }
  return `${blocks.map((block) => block.join('\n')).join('\n\n') || '-- Nothing to migrate.'}\n`;
}
