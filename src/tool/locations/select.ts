// Which of a source's enums are wanted, and under which names: `enum`, `skip`, `rename` and `all`.

import { show } from '../../core/text.js';
import { type Declaration, withName } from '../model/declaration.js';
import { EnumSourceError, fail } from '../model/errors.js';
import { namesOf, spellingKey } from '../model/names.js';
import { type LoadOptions, listOf, type ReadOptions } from '../model/options.js';
import type { Unread } from '../model/reading.js';
import { pathInLabel } from './context.js';
import { counterpartsOf, lockedInFiles } from './other-side.js';
import type { SourceReading } from './source.js';

type Named = (Declaration | Unread) & { name: string };

export interface Selection extends SourceReading {
  /** The unexported enums and the lists of a single file, which nothing asked for. */
  passedOver: Named[];
}

/** A pattern in which only `*` is special. */
export const wildcard = (pattern: string): RegExp =>
  new RegExp(`^${pattern.replace(/[\\^$.+?()[\]{}|]/g, '\\$&').replace(/\*+/g, '.*')}$`, 'su');

/** The enums that a name finds: exactly, else in another spelling, else by a former or a nested name, or by a place that uses it. */
export function enumsCalled<T extends Named>(enums: T[], pattern: string): T[] {
  const exact = enums.filter(({ name }) => name === pattern);
  if (exact.length) return exact;
  if (pattern.includes('*')) {
    const [asTyped, inAnyCase] = [wildcard(pattern), wildcard(pattern.replace(/[_ -]/g, '').toLowerCase())];
    return enums.filter(({ name }) => asTyped.test(name) || inAnyCase.test(spellingKey(name)));
  }
  const key = spellingKey(pattern);
  for (const which of ['name', 'sourceName', 'localName'] as const) {
    const found = enums.filter((one) => one[which] !== undefined && spellingKey(one[which]) === key);
    if (found.length) return found;
  }
  return enums.filter((one) => 'usedAs' in one && one.usedAs?.some((name) => spellingKey(name) === key));
}

export const namedIn = ({ declarations, unread }: SourceReading): Named[] =>
  [...declarations, ...unread].filter((one): one is Named => one.name !== undefined);

export function renamesOf({ rename }: LoadOptions): [from: string, to: string][] {
  const isList = rename === undefined || typeof rename === 'string' || Array.isArray(rename);
  const pairs = isList
    ? listOf(rename as string[]).map((text) => text.split(/=(.*)/s))
    : Object.entries(rename);
  return pairs.map(([from, to]) => {
    if (from && to) return [from, to];
    throw new EnumSourceError('BAD_CONTENT', `--rename takes OLD=NEW, not ${show(from)}.`);
  });
}

const findIn = (sources: SourceReading[], pattern: string): Named[] =>
  sources.flatMap((source) => enumsCalled(namedIn(source), pattern));

/** Fails for a name that no source has, so that a slip of the hand cannot pass for a clean result. */
function requireIn(sources: SourceReading[], pattern: string): Named[] {
  const found = findIn(sources, pattern);
  if (found.length) return found;
  const [label, all] = [
    [...new Set(sources.map((one) => one.label))].join(', '),
    [...new Map(sources.flatMap(namedIn).map((one) => [one.name, one])).values()],
  ];
  const unreadFile = sources.flatMap(({ unread }) => unread).find(({ name }) => name === undefined);
  if (unreadFile)
    fail(
      { label: unreadFile.place.file },
      unreadFile.code ?? 'BAD_CONTENT',
      unreadFile.reason,
      unreadFile.place.line,
    );
  return fail(
    { label },
    'NO_ENUM',
    all.length ? `no enum is called ${show(pattern)}. Choose ${namesOf(all)}` : 'no enum was found',
  );
}

function withRenames(sources: SourceReading[], options: ReadOptions): SourceReading[] {
  const names = new Map<object, string>();
  const find = options.baseline ? findIn : requireIn;
  for (const [from, to] of renamesOf(options)) for (const one of find(sources, from)) names.set(one, to);
  const renamed = <T extends Declaration | Unread>(one: T): T => {
    const name = names.get(one);
    if (name === undefined) return one;
    return {
      ...one,
      ...('description' in one && withName(one, name)),
      name,
      sourceName: one.name,
      isUnnamed: false,
    };
  };
  return sources.map((one) => ({
    ...one,
    declarations: one.declarations.map(renamed),
    unread: one.unread.map(renamed),
  }));
}

/** `skip` also takes the end of a file's path, or of a folder's with a closing slash. */
function pathTester(patterns: readonly string[]): (file: string) => boolean {
  const endings = patterns
    .filter((pattern) => /[./]/.test(pattern))
    .map((pattern) => wildcard(`*/${pattern.replace(/^\.?\//, '').replace(/\/$/, '/*')}`));
  return (file) => endings.some((ending) => ending.test(`/${pathInLabel(file)}`));
}

/**
 * Applies the options to the sources of one command. A name needs to match in only one of them. If they `areVersions`
 * of one thing, what is chosen or skipped on one side is on the other too.
 */
export function selectEnums(read: SourceReading[], options: ReadOptions, areVersions = false): Selection[] {
  const sources = withRenames(read, options);
  const [wanted, skipped] = [listOf(options.enum), listOf(options.skip)];
  const isInSkippedFile = pathTester(skipped);
  const named = wanted.flatMap((pattern) => requireIn(sources, pattern));
  const leftOut = skipped.flatMap((pattern) => findIn(sources, pattern));
  const asked = new Set<object>([...named, ...(areVersions ? counterpartsOf(named, sources) : [])]);
  const unwanted = new Set<object>([
    ...leftOut,
    ...(areVersions && skipped.length
      ? [...counterpartsOf(leftOut, sources), ...lockedInFiles(sources, isInSkippedFile)]
      : []),
  ]);
  const isSkipped = (one: Declaration | Unread): boolean =>
    unwanted.has(one) || isInSkippedFile(one.place.file);

  return sources.map((source): Selection => {
    const isExtra = (one: Declaration | Unread): boolean =>
      !!one.isPrivate || ('isList' in one && !!one.isList);
    const leavesExtras = source.isOneModule && !options.all && !namedIn(source).every(isExtra);
    const isAsked = (one: Declaration | Unread): boolean =>
      wanted.length ? asked.has(one) : !(leavesExtras && isExtra(one));
    const [declarations, unread] = [
      source.declarations.filter((one) => !isSkipped(one)),
      source.unread.filter((one) => !isSkipped(one)),
    ];
    // An unread file might hold anything, unless each enum that is wanted has been found elsewhere.
    const isComplete =
      wanted.length > 0 &&
      wanted.every((name) => !name.includes('*') && enumsCalled(namedIn(source), name).length);
    const files = unread.filter(({ name }) => name === undefined);
    return {
      ...source,
      declarations: declarations.filter(isAsked),
      unread: unread.filter((one) => (one.name === undefined ? !isComplete : isAsked(one))),
      warnings: [
        ...source.warnings,
        ...(isComplete ? files.map(({ place, reason }) => ({ place, text: reason })) : []),
      ],
      passedOver: wanted.length ? [] : namedIn(source).filter((one) => !isSkipped(one) && !isAsked(one)),
    };
  });
}
