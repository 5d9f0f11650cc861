// Every change between two versions of an enum. `diff`, `check` and `--baseline` all judge by this.

import { isDeepStrictEqual } from 'node:util';
import type { EnumDescription } from '../../schema/description.js';
import { diffEnums } from '../../schema/diff.js';
import type { LockedDeclaration } from '../formats/description-file.js';
import type { Declaration } from '../model/declaration.js';
import { withBigints } from '../model/kinds.js';
import type { Change, StoredForm } from './change.js';
import { valueKey } from './holders.js';
import { hasBigints, keepNumbers, readLike } from './numbering.js';
import type { Pairing } from './pair.js';
import { facetFor, project } from './projection.js';
import { reservedChanges } from './reserved.js';
import { reusesOf } from './retired.js';

export interface Comparison {
  name: string;
  pairing: Pairing;
  /** The two sides as they were compared. */
  before?: EnumDescription | undefined;
  after?: EnumDescription | undefined;
  changes: Change[];
}

type Compared = Pick<Comparison, 'before' | 'after' | 'changes'>;

/** What members alone do not show: combinations, unknown bits and unknown values that can no longer be read. */
function lossesOfKind(old: Declaration, current: Declaration): Change[] {
  // A database never held a value that it does not list.
  const canHoldUnknown = current.holdsOnly !== 'text' && old.description.allowUnknown;
  if (!old.description.boundary && !canHoldUnknown) return [];
  const optionsOf = ({
    description: { name, kind, boundary, allowUnknown },
  }: Declaration): EnumDescription => ({
    name,
    kind,
    members: [],
    ...(boundary && { boundary }),
    ...(allowUnknown && { allowUnknown }),
  });
  return diffEnums(optionsOf(old), optionsOf(current)).filter(({ breaks }) => breaks.length);
}

/** Points out labels that would have matched as names, since nothing in a database says which it holds. */
function withNameHints(changes: Change[], old: Declaration, current: Declaration): Change[] {
  const names = new Set(current.description.members.map(({ name }) => name));
  if (old.holdsOnly !== 'text' || current.holdsOnly) return changes;
  return changes.map((one) =>
    one.type === 'removed' && names.has(one.name) ? { ...one, matchesName: true } : one,
  );
}

/** A schema's titles are prose, which nothing stores. Its values are all that travels, be they names elsewhere. */
function withoutTitles(change: Change, stored: StoredForm): Change {
  if (change.type === 'kind-changed' || change.type === 'reordered') return change;
  if (!change.breaks.includes('values')) return { ...change, breaks: [], isTitle: true };
  return stored === 'names' ? { ...change, breaks: ['values', 'names'], isTitle: true } : change;
}

function compareMembers(old: Declaration, current: Declaration, stored: StoredForm): Compared {
  // Most enums have not changed, and to compare two is to define both.
  if (old.holdsOnly === current.holdsOnly && isDeepStrictEqual(old.description, current.description))
    return { before: old.description, after: current.description, changes: [] };
  const facet = facetFor(old, current, stored);
  if (facet) {
    const before = project(old, facet);
    const after = project(current, facet, before);
    const changes = [...lossesOfKind(old, current), ...diffEnums(before, after)];
    return { before, after, changes: withNameHints(changes, old, current) };
  }
  const sides = [old.description, current.description];
  const mixesIntegers = (old.hasOneIntegerType || current.hasOneIntegerType) && sides.some(hasBigints);
  const [before, after] = (mixesIntegers ? sides.map(withBigints) : sides) as [
    EnumDescription,
    EnumDescription,
  ];
  const changes = diffEnums(before, after);
  const hasTitles = old.hasTitlesAsNames || current.hasTitlesAsNames;
  return { before, after, changes: hasTitles ? changes.map((one) => withoutTitles(one, stored)) : changes };
}

/** Puts each claim on a retired or reserved value in the place of the change that called it safe. */
function withClaims(changes: Change[], claims: Change[]): Change[] {
  if (!claims.length) return changes;
  const onValues = new Map<unknown, Change>();
  const others: Change[] = [];
  for (const claim of claims) {
    const key = valueKey(claim.after);
    if (claim.type === 'added' && claim.breaks.includes('values'))
      onValues.set(key, { ...onValues.get(key), ...claim });
    else others.push(claim);
  }
  const takenNames = new Set(others.map(({ name }) => name));
  const judged = changes.flatMap((change) => {
    const isSafe = !change.breaks.length && (change.type === 'added' || change.type === 'revalued');
    const claim = isSafe && !change.aliasOf && onValues.get(valueKey(change.after));
    if (!claim) return change.type === 'added' && takenNames.has(change.name) ? [] : change;
    onValues.delete(valueKey(change.after));
    return { ...change, ...claim, type: change.type };
  });
  return [...judged, ...onValues.values(), ...others];
}

/** Compares two versions whose descriptions are final. */
export function compareAsGiven(old: LockedDeclaration, current: Declaration, stored: StoredForm): Compared {
  const { name } = current;
  const compared: Compared = old.isDeparted
    ? { changes: [{ type: 'added', name, breaks: [], wholeEnum: true }] }
    : compareMembers(old, current, stored);
  const changes = withClaims(compared.changes, [...reusesOf(old, current), ...reservedChanges(old, current)]);
  const opened: Change = { type: 'kind-changed', name, breaks: [], before: 'closed', after: 'open' };
  return { ...compared, changes: current.isOpened ? [opened, ...changes] : changes };
}

/** The name to report: not a file's where there is another, and that of the place where one enum fills several. */
function nameOf([old, current]: Pairing): string {
  const isNamedByOld = old && (!current || current.isUnnamed || current.usedAs?.includes(old.name));
  return ((isNamedByOld ? old : current) as Declaration).name;
}

export function compare(pairing: Pairing, stored: StoredForm): Comparison {
  const [old, current] = pairing;
  const name = nameOf(pairing);
  if (!old) return { name, pairing, changes: [{ type: 'added', name, breaks: [], wholeEnum: true }] };
  if (!current)
    return {
      name,
      pairing,
      changes: [{ type: 'removed', name, breaks: ['values', 'names'], wholeEnum: true }],
    };
  const description = old.keepsNumbers ? keepNumbers(current, old) : readLike(current, old);
  return { name, pairing, ...compareAsGiven(old, { ...current, description }, stored) };
}
