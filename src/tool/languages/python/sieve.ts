// The cheap test: which files may declare an enum. It may pass too many, and never too few. An enum's file need not
// mention `enum` at all, so the names of bases and aliases are followed through the imports, in the bare text.

import { memoized, type Sources } from './sources.js';
import { moduleNamed } from './syntax/bindings.js';
import { detached, type ModuleName } from './syntax/tree.js';

export type Goal = 'enum' | 'list';

export interface Sieve {
  passes(path: string): boolean;
  /** Whether a dotted name in a file may lead to a base of enums, or to `Literal`. */
  mayLeadTo(goal: Goal, path: string, name: string[]): boolean;
}

/** Where a name may come from: a module, or else the same file. */
interface Origin {
  module?: ModuleName;
  name: string[];
}

interface Outline {
  origins: Map<string, Origin[]>;
  /** The names whose meaning decides whether the file declares anything. */
  uses: Record<Goal, string[][]>;
  isSuspect: boolean;
}

const GOALS: Record<Goal, RegExp> = { enum: /Enum|Flag$|Choices$|^_simple_enum$/, list: /^Literal$/ };

const NAME = String.raw`[\w\u0080-\uFFFF]+`;
const DOTTED = String.raw`${NAME}(?:[ \t]*\.[ \t]*${NAME})*`;
const STRING = String.raw`"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'`;
const TOKEN = new RegExp(String.raw`(${DOTTED})|#.*|\\\n|${STRING}|[^ \t]`, 'g');
const START = String.raw`(?<=(?:^|[;:])[ \t\f]*)`;
const CLASS = new RegExp(String.raw`class[ \t\\\n]+(${NAME})[ \t]*(?=[([\\])`, 'g');
const IMPORT = new RegExp(
  String.raw`import\b(?:(?<=\bfrom[ \t]*([.\w\u0080-\uFFFF \t]+?)[ \t\\\n]*import)|${START.slice(0, -1)}import))`,
  'gm',
);
/** An alias is a name at the margin or with a capital, bound to what starts like a name. Its `=` is sought first. */
const ALIAS = new RegExp(
  String.raw`=(?=[ \t\\\n]*[\w(\u0080-\uFFFF])(?<=(?:^|;[ \t]*|^[ \t]*type[ \t]+|(?:^[ \t]+|:[ \t]*)(?=_*[^\0-@[-\x7F]))(${NAME})[ \t]*(?::[^=\n]*)?=)`,
  'gm',
);
/** The functional form, wherever it stands. */
const NAMING_CALL = new RegExp(String.raw`=[ \t]*(${DOTTED})\(\s*(?:value\s*=\s*)?["'][^"'\n]*["']\s*,`, 'g');
/** A class that starts with a constant may be an enum whose base is not at hand. */
const CONSTANTS_FIRST = /\):(?:\s|#.*\n|"""(?:(?!""")[\s\S])*""")*(?<!\n)[A-Z][A-Z\d_]* *= *[-\d"'(]/y;
/** Calls that make or alter an enum. With one plain argument, a call only looks a member up. */
const SIGNS = [
  /(?:Enum|Flag|Choices)\s*\((?![\w.]*\))/,
  /_(?:simple_enum|enum(?<=extend_enum)|convert_)\s*\(/,
  /auto\(\s*\)/,
];
const CONTAINER = /^(dict|list|set|frozenset|tuple|type|Dict|List|Set|Tuple|Type|Callable|Mapping|Sequence)$/;

const partsOf = (dotted: string): string[] =>
  /^\w+$/.test(dotted)
    ? [detached(dotted)]
    : detached(dotted)
        .normalize('NFKC')
        .split(/\s*\.\s*/);

/** The tokens from an offset to the end of the logical line, or to a mark outside brackets that ends it sooner. */
function tokensFrom(text: string, offset: number, ends: string, stopsAtCall = false): string[] {
  const tokens: string[] = [];
  let depth = 0;
  TOKEN.lastIndex = offset;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [token] = match;
    if (depth <= 0 && ends.includes(token)) break;
    if (/^[#\\\n]/.test(token)) continue;
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    tokens.push(token);
    if (stopsAtCall && token === '(' && isName(tokens.at(-2) ?? '') && !tokens.includes('[')) break;
  }
  return tokens;
}

const isName = (token: string): boolean => /^[A-Za-z_\u0080-\uFFFF]/.test(token);

function outlineOf(text: string, path: string): Outline {
  const outline: Outline = { origins: new Map(), uses: { enum: [], list: [] }, isSuspect: false };
  const { origins, uses } = outline;
  const add = (written: string, origin: Origin): void => {
    const name = detached(written).normalize('NFKC');
    const known = origins.get(name);
    if (known) known.push(origin);
    else origins.set(name, [origin]);
  };
  const tokensAfter = (match: RegExpExecArray, ends: string, stopsAtCall?: boolean): string[] =>
    tokensFrom(text, match.index + match[0].length, ends, stopsAtCall);

  for (const match of text.matchAll(CLASS)) {
    const bases = tokensAfter(match, ':\n').filter(isName).map(partsOf);
    CONSTANTS_FIRST.lastIndex = TOKEN.lastIndex - 2;
    outline.isSuspect ||=
      CONSTANTS_FIRST.test(text) || (bases.length > 1 && /^(str|int)$/.test(String(bases[0])));
    for (const name of bases) add(match[1] as string, { name });
    uses.enum.push(...bases);
  }
  for (const match of text.matchAll(ALIAS)) {
    const tokens = tokensAfter(match, ';\n', true);
    const names = tokens.filter(isName).map(partsOf);
    if (CONTAINER.test(names[0]?.at(-1) ?? '')) continue;
    for (const name of names) add(match[1] as string, { name });
    if (tokens.at(-1) !== '(') {
      if (tokens.includes('[') || tokens.includes('|')) for (const name of names) uses.list.push(name);
    } else if (/^\s*\w+\s*[=,]/.test(text.slice(TOKEN.lastIndex, TOKEN.lastIndex + 99)))
      uses.enum.push(...names);
  }
  for (const [, callee] of text.matchAll(NAMING_CALL)) uses.enum.push(partsOf(callee as string));
  for (const match of text.matchAll(IMPORT)) {
    const tokens = tokensAfter(match, ';\n').filter((token) => isName(token) || token === '*');
    const module = moduleNamed(detached(match[1] ?? ''), path);
    for (const [index, token] of tokens.entries()) {
      if (token === 'as' || tokens[index - 1] === 'as') continue;
      const alias = tokens[index + 1] === 'as' ? tokens[index + 2] : undefined;
      const name = alias ? partsOf(token) : partsOf(token).slice(0, 1);
      add(alias ?? (name[0] as string), { module, name });
    }
  }
  outline.isSuspect ||= SIGNS.some((sign) => sign.test(text));
  return outline;
}

export function sieveOf(sources: Sources): Sieve {
  const outlineAt = memoized((path) => outlineOf(sources.textOf(path), path));
  const deadEnds = new Set<string>();

  function mayLeadTo(goal: Goal, startPath: string, startName: string[]): boolean {
    const pending: [string, string[]][] = [[startPath, startName]];
    const seen = new Set<string>();
    for (const [path, name] of pending) {
      const [head = '', ...rest] = name;
      if (GOALS[goal].test(name.at(-1) ?? '')) return true;
      const key = `${goal} ${path} ${name}`;
      // `a = a.b` would make ever longer names.
      if (seen.has(key) || deadEnds.has(key) || name.length > 12) continue;
      seen.add(key);
      const { origins } = outlineAt(path);
      // An outline is flat, so `Holder.Base` is found as `Base`.
      if (rest.length && origins.has(rest[0] as string)) pending.push([path, rest]);
      const stars = (origins.get('*') ?? []).map(({ module }) => ({ module, name: [head] }));
      for (const { module, name: first } of [...(origins.get(head) ?? []), ...stars]) {
        const whole = [...first, ...rest];
        if (GOALS[goal].test(whole.at(-1) ?? '')) return true;
        if (!module) {
          if (first.length === 1 || !rest.length || first[0] !== head) pending.push([path, whole]);
          continue;
        }
        for (const index of whole.keys()) {
          const found = sources.pathOf({ ...module, parts: [...module.parts, ...whole.slice(0, index)] });
          if (found) pending.push([found, whole.slice(index)]);
        }
      }
      if (seen.size > 10_000) return true;
    }
    for (const key of seen) deadEnds.add(key);
    return false;
  }

  function passes(path: string): boolean {
    const { uses, isSuspect } = outlineAt(path);
    return (
      isSuspect ||
      (['enum', 'list'] as const).some((goal) => uses[goal].some((name) => mayLeadTo(goal, path, name)))
    );
  }

  return { passes, mayLeadTo };
}
