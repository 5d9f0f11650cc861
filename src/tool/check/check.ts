// Finds every enum in a repository, and what its copies disagree on.

import { pathInLabel } from '../locations/context.js';
import { requireAnEnum } from '../locations/demands.js';
import { disk } from '../locations/disk.js';
import { absolutePath, type Root } from '../locations/file-tree.js';
import { type FolderOptions, readFolder } from '../locations/folder.js';
import { revisionAround } from '../locations/git.js';
import { runOutsideThisProcess } from '../locations/run/index.js';
import { readSource } from '../locations/source.js';
import type { Declaration } from '../model/declaration.js';
import { fail } from '../model/errors.js';
import { emptyReading, mergeReadings, type Reading } from '../model/reading.js';
import { entryForChange, entryForLack, Ledger } from './acceptance.js';
import type { Config } from './config.js';
import { findCopies } from './copies.js';
import { compareCopies, type Standing } from './drift.js';
import { type Found, isOrigin } from './profile.js';
import { type Resolved, resolveReferences, storedByConfig } from './references.js';
import { changesBetween, type PlacedFinding, type Version } from './since.js';

export interface CheckOptions extends Pick<FolderOptions, 'onProgress'> {
  config: Config;
  /** Names the configuration in messages. */
  configLabel: string;
  since?: string | undefined;
  with?: string[] | undefined;
}

export interface Drift {
  name: string;
  /** `warns` within one language; `accepted` once all that it has is in the configuration. */
  verdict: 'fails' | 'warns' | 'accepted';
  /** `newlyLacks` is the part of `lacks` that has not been accepted. */
  copies: (Standing & { declaration: Declaration; newlyLacks: Standing['lacks'] })[];
}

export interface CheckResult extends Reading {
  /** How many enums have copies, each counted once. */
  groups: number;
  drift: Drift[];
  changes: (PlacedFinding & { isAccepted: boolean })[];
  ledger: Ledger;
}

const foundIn = (declarations: Declaration[], side?: string): Found[] =>
  declarations.map((declaration) => ({ declaration, side: side ?? declaration.language }));

const spansSides = (group: Found[]): boolean => group.some(({ side }) => side !== group[0]?.side);

/** The name that most copies have, a declared enum's before a list's and code's before a database's. */
function nameOfGroup(group: Found[]): string {
  const votes = new Map<string, number>();
  for (const {
    declaration: { name, isList, holdsOnly },
  } of group)
    votes.set(name, (votes.get(name) ?? 0) + 1 + (isList ? 0 : 0.2) + (holdsOnly ? 0 : 0.1));
  return [...votes].reduce((a, b) => (b[1] > a[1] ? b : a))[0];
}

function driftOf(groups: Found[][], resolved: Resolved, config: Config, ledger: Ledger): Drift[] {
  const [storedOf, listed] = [storedByConfig(config), new Set(resolved.copies.flat())];
  return groups.flatMap((group): Drift | [] => {
    const standings = compareCopies(
      group.map((one) => ({
        declaration: one.declaration,
        stored: storedOf(one.declaration),
        isSubset: resolved.subsets.has(one),
      })),
    );
    if (standings.every(({ lacks }) => !lacks.length)) return [];
    const copies = standings.map((standing, at) => {
      const { declaration } = group[at] as Found;
      return {
        ...standing,
        declaration,
        newlyLacks: standing.lacks.filter((one) => !ledger.accepts(declaration, 'lacks', entryForLack(one))),
      };
    });
    const isNew = copies.some(({ newlyLacks }) => newlyLacks.length);
    const isGrave = spansSides(group) || group.some((one) => listed.has(one));
    return { name: nameOfGroup(group), verdict: !isNew ? 'accepted' : isGrave ? 'fails' : 'warns', copies };
  });
}

function versionOf({ declarations, unread }: Reading, groups: Found[][]): Version {
  const shared = groups.filter(spansSides).map((group) => group.map(({ declaration }) => declaration));
  const generated = shared
    .filter((group) => group.some(isOrigin))
    .flatMap((group) => group.filter((one) => !isOrigin(one)));
  return { declarations, unread, sharedLists: new Set(shared.flat()), generated: new Set(generated) };
}

/** The folder at a revision. Its enums are placed as the work tree would place them. */
async function readEarlier(root: Root, revision: string, scope: FolderOptions): Promise<Reading> {
  const tree = revisionAround(root.path, revision, '--since');
  if (!tree.statOf(root.path)) return emptyReading();
  const reading = await readFolder({ ...root, tree, revision }, scope);
  const declarations = reading.declarations.map((one) => ({
    ...one,
    place: { ...one.place, file: pathInLabel(one.place.file) },
  }));
  return { ...reading, declarations };
}

const byPlace = ({ place: a }: Declaration, { place: b }: Declaration): number =>
  a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1;

export async function checkFolder(folder: string, options: CheckOptions): Promise<CheckResult> {
  const { config, configLabel, since, onProgress } = options;
  const root = { tree: disk, path: absolutePath(folder), label: '.' };
  const kind = disk.statOf(root.path)?.kind;
  if (kind !== 'folder')
    fail({ label: folder }, 'UNREADABLE', kind ? 'check takes a folder, not a file' : 'no such folder');
  const scope = { include: config.include, ignore: config.ignore, onProgress };
  const earlier = since === undefined ? undefined : await readEarlier(root, since, scope);
  const own = await readFolder(root, scope);
  const outside = [];
  for (const source of options.with ?? []) outside.push(await readSource(source, {}, runOutsideThisProcess));
  outside.forEach(requireAnEnum);

  const enums = [
    foundIn(own.declarations.sort(byPlace)),
    ...outside.map((one) => foundIn(one.declarations, `with ${one.label}`)),
  ].flat();
  const resolved = resolveReferences(config, enums, configLabel);
  const [groups, ledger] = [findCopies(enums, resolved), new Ledger(config)];
  const drift = driftOf(groups, resolved, config, ledger);

  const findings = earlier
    ? changesBetween(
        versionOf(earlier, findCopies(foundIn(earlier.declarations), { copies: [], unrelated: [] })),
        versionOf(own, groups),
        storedByConfig(config),
      )
    : [];
  const changes = findings.map((one) => ({
    ...one,
    isAccepted: one.finding.fails && ledger.accepts(one.declaration, 'changes', entryForChange(one.finding)),
  }));

  const reading = mergeReadings([own, ...outside]);
  // What is unread now was most likely unread then, and is named once.
  const unreadNow = new Set(own.unread.map(({ name, place }) => `${place.file}#${name}`));
  for (const one of earlier?.unread ?? [])
    if (!unreadNow.has(`${pathInLabel(one.place.file)}#${one.name}`)) reading.unread.push(one);
  for (const reference of resolved.unmatched)
    reading.warnings.push({ place: { file: configLabel }, text: `"${reference}" matches no enum` });
  return { ...reading, groups: groups.length, drift, changes, ledger };
}
