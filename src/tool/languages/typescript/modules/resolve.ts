// From the specifier of an import to a file, as TypeScript and bundlers find it.

import { posix } from 'node:path';
import { parse } from 'jsonc-parser';
import type { Files } from '../../../model/context.js';
import { isDeclarationFile, isJavaScript } from '../syntax/parse.js';

const { dirname, join } = posix;

/** A file, or what the specifier is if none is found: `missing` stands for a file of the project. */
export type Resolution = { path: string } | 'package' | 'asset' | 'missing';

const ASSET = /\.(json|(s?c|sa|le)ss|svg|png|jpe?g|gif|webp|avif|ico|woff2?|wasm|mdx?|html|txt|ya?ml)$|\?/;

interface Aliases {
  baseUrl?: string;
  /** The patterns of `paths`, and the folder of the file that has them. */
  paths?: { patterns: [pattern: string, targets: unknown][]; folder: string };
}

/** The files that a path may mean. Code comes before its declarations, which tell less, unless those ask. */
function candidatesFor(path: string, importer: string): string[] {
  const ordered = (typed: string[], plain: string[], declared: string[]): string[] => {
    if (isDeclarationFile(importer)) return [...declared, ...typed, ...plain];
    return isJavaScript(importer) ? [...plain, ...typed, ...declared] : [...typed, ...plain, ...declared];
  };
  const [, stem, flavour] = /^(.*)\.([mc]?)jsx?$/.exec(path) ?? [];
  const written = stem
    ? ordered([`${stem}.${flavour}ts`, `${stem}.tsx`], [path], [`${stem}.d.${flavour}ts`])
    : [path].filter(() => /\.[mc]?tsx?$/.test(path));
  const endings = ordered(['.ts', '.tsx', '.mts', '.cts'], ['.js', '.jsx', '.mjs', '.cjs'], ['.d.ts']);
  const stems = path.endsWith('/') ? [`${path}index`] : [path, `${path}/index`];
  return [...written, ...stems.flatMap((start) => endings.map((ending) => start + ending))];
}

function* foldersAbove(path: string): Iterable<string> {
  for (let folder = dirname(path), last = path; folder !== last; [folder, last] = [dirname(folder), folder])
    yield folder;
}

const textsIn = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string');

/** The aliases in a configuration, over those that it extends; failing that, of the projects that it refers to. */
function aliasesIn(path: string, files: Files, seen = new Set<string>()): Aliases | undefined {
  const text = seen.has(path) ? undefined : files.textOf(path);
  if (text === undefined) return undefined;
  seen.add(path);
  const folder = dirname(path);
  const { compilerOptions, extends: bases, references } = Object(parse(text));
  const read = (specifier: string): Aliases => {
    const places = specifier.startsWith('.')
      ? [folder]
      : [...foldersAbove(path)].map((one) => `${one}/node_modules`);
    const endings = specifier.endsWith('.json') ? [''] : ['.json', '/tsconfig.json'];
    for (const file of places.flatMap((place) => endings.map((ending) => join(place, specifier + ending)))) {
      const aliases = aliasesIn(file, files, seen);
      if (aliases) return aliases;
    }
    return {};
  };
  const aliases: Aliases = Object.assign({}, ...textsIn(bases).map(read));
  const { baseUrl, paths } = Object(compilerOptions);
  if (typeof baseUrl === 'string') aliases.baseUrl = join(folder, baseUrl);
  if (paths) aliases.paths = { patterns: Object.entries(paths), folder };
  if (aliases.baseUrl || aliases.paths) return aliases;
  const projects = [references].flat().flatMap((one) => textsIn(Object(one).path));
  return projects.map((one) => read(`./${one}`)).find((one) => one.baseUrl ?? one.paths) ?? {};
}

/** Where the pattern of `paths` with the longest start sends a specifier. */
function aliasedPaths(
  specifier: string,
  { paths, baseUrl }: Aliases,
): { pattern?: string; targets: string[] } {
  const matches = (paths?.patterns ?? []).flatMap(([pattern, targets]) => {
    const [start = '', end] = pattern.split('*');
    const fits =
      end === undefined ? pattern === specifier : specifier.startsWith(start) && specifier.endsWith(end);
    const rest = specifier.slice(start.length, specifier.length - (end?.length ?? 0));
    const folder = baseUrl ?? paths?.folder ?? '';
    const filled = textsIn(targets).map((target) => join(folder, target.split('*').join(rest)));
    return fits ? [{ pattern, targets: filled, rank: end === undefined ? Infinity : start.length }] : [];
  });
  return matches.sort((a, b) => b.rank - a.rank)[0] ?? { targets: [] };
}

export function newResolver(files: Files): (specifier: string, importer: string) => Resolution {
  const byFolder = new Map<string, Aliases | undefined>();
  function aliasesFor(importer: string): Aliases {
    for (const folder of foldersAbove(importer)) {
      const read = (name: string): Aliases | undefined => aliasesIn(join(folder, name), files);
      if (!byFolder.has(folder)) byFolder.set(folder, read('tsconfig.json') ?? read('jsconfig.json'));
      const aliases = byFolder.get(folder);
      if (aliases) return aliases;
    }
    return {};
  }

  return (specifier, importer) => {
    const fileAt = (paths: string[]): Resolution | undefined => {
      const path = paths
        .flatMap((one) => candidatesFor(one, importer))
        .find((one) => files.textOf(one) !== undefined);
      return path ? { path } : ASSET.test(specifier) ? 'asset' : undefined;
    };
    if (/^\.\.?(\/|$)/.test(specifier)) {
      const isFolder = /(^|\/)\.\.?$/.test(specifier);
      return fileAt([join(dirname(importer), specifier, isFolder ? '/' : '')]) ?? 'missing';
    }
    if (specifier.startsWith('/')) return fileAt([specifier]) ?? 'missing';
    // A project may point this name at the library's source, whose calls must still be known as the library's.
    if (specifier === 'enumerant') return 'package';
    const aliases = aliasesFor(importer);
    const { pattern = '*', targets } = aliasedPaths(specifier, aliases);
    const isAlias = pattern !== '*' || /^(@\/|[~#$])/.test(specifier);
    const underBase = aliases.baseUrl ? [join(aliases.baseUrl, specifier)] : [];
    return fileAt([...targets, ...underBase]) ?? (isAlias ? 'missing' : 'package');
  };
}
