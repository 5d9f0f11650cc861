// Calls of this library. Its own functions run on the evaluated arguments, so its rules exist only once.

import type * as t from '@babel/types';
import { allowUnknown } from '../../../../compose/allow-unknown.js';
import { extend } from '../../../../compose/extend.js';
import { entriesOf, rowsOf } from '../../../../compose/from-data.js';
import { omit, pick } from '../../../../compose/subset.js';
import { autoHash, autoName, autoUnused } from '../../../../core/auto-rules.js';
import { alias, auto, declarationOf, member } from '../../../../core/markers.js';
import { clip } from '../../../../core/text.js';
import { Enum } from '../../../../kinds/enum.js';
import { Enumeration } from '../../../../kinds/enumeration.js';
import { Flag } from '../../../../kinds/flag.js';
import { IntEnum } from '../../../../kinds/int-enum.js';
import { IntFlag } from '../../../../kinds/int-flag.js';
import { StrEnum } from '../../../../kinds/str-enum.js';
import { fromDescription } from '../../../../schema/from-description.js';
import { reasonOf } from '../../../model/errors.js';
import { Unknowable } from '../../../model/reading.js';
import { unknowable } from '../../constants.js';
import { mayBeChanged } from '../names/mutations.js';
import { type Follow, importedAt, originAt } from '../names/references.js';
import type { Scope, Term } from '../names/scope.js';
import { keyOf, unwrap } from '../syntax/nodes.js';
import { docAt, isCollection, type Part, partsOf } from './collections.js';
import type { Evaluate, Evaluation } from './evaluate.js';

const KINDS = { Enum, Enumeration, Flag, IntEnum, IntFlag, StrEnum };
const DERIVERS = { allowUnknown, extend, omit, pick };
const HELPERS = { alias, auto, autoHash, autoName, autoUnused, entriesOf, member, rowsOf };
const FUNCTIONS = new Map<string, unknown>(
  Object.entries({ ...KINDS, ...DERIVERS, ...HELPERS, fromDescription }),
);

export const isDeriver = (name: string): boolean => Object.hasOwn(DERIVERS, name);

export const isDefiner = (name: string): boolean =>
  Object.hasOwn(KINDS, name) || isDeriver(name) || name === 'fromDescription';

/** Stands for a function of the user's, which may be passed around but never called. */
export const UNCALLABLE = (): never => unknowable('its values depend on a function');

/** Among a member's attributes: those that its doc comment gave, and why one is missing. Descriptions skip symbols. */
export const DOCUMENTED: unique symbol = Symbol('documented');
export const LEFT_OUT: unique symbol = Symbol('left out');

/** The name under which the library exports what an expression stands for. */
export function libraryNameAt(term: Term, follow: Follow): string | undefined {
  let [specifier, name] = importedAt(term);
  // Another file may pass the library on. Looking costs a parse, so only the library's own names are looked for.
  if (specifier !== 'enumerant' && FUNCTIONS.has(name ?? '')) [specifier, name] = importedAt(term, follow);
  return specifier === 'enumerant' ? name : undefined;
}

export const libraryValue = (name: string): unknown => FUNCTIONS.get(name) ?? UNCALLABLE;

/** The value of an expression that may only name a constant in another file. */
export function valueAcrossFiles(term: Term, { evaluate, follow }: Evaluation): unknown {
  const origin = originAt(term)?.imported && originAt(term, follow);
  return evaluate(origin && origin.node.type !== 'ObjectProperty' ? origin : term);
}

/** Evaluates an object of options or attributes, and lets `read` decide on each property that is written out. */
function readSettings(term: Term, evaluate: Evaluate, read: (key: string, value: Term) => object): unknown {
  const constant = originAt(term);
  const isUnchanged = constant?.isVariable === false && !mayBeChanged(constant);
  const { node: wrapped, scope } = (isUnchanged && constant.value) || term;
  const node = unwrap(wrapped);
  if (node.type !== 'ObjectExpression') return evaluate(term);
  const settings = node.properties.map((one) => {
    if (one.type === 'SpreadElement') return evaluate({ node: one.argument, scope }) as object;
    const key = keyOf(one.key, one.computed) ?? unknowable('one of its settings has a computed name');
    return read(key, { node: one.type === 'ObjectProperty' ? one.value : one, scope });
  });
  return Object.assign({}, ...settings);
}

/** These options add behaviour, and change no member. */
const BEHAVIOUR = ['methods', 'statics', 'verify', 'missing'];

function optionsAt(term: Term, evaluate: Evaluate): unknown {
  const options = readSettings(term, evaluate, (key, value) =>
    BEHAVIOUR.includes(key) ? {} : { [key]: evaluate(value) },
  );
  return Object.fromEntries(Object.entries(options ?? {}).filter(([key]) => !BEHAVIOUR.includes(key)));
}

/** An attribute that only running could give, such as an icon, does not hide the member's value. */
function attributesAt(term: Term, evaluate: Evaluate): unknown {
  return readSettings(term, evaluate, (key, source) => {
    try {
      const value = evaluate(source);
      if (key === 'label' || typeof value !== 'function') return { [key]: value };
    } catch (error) {
      if (key === 'valueAliases' || !(error instanceof Unknowable)) throw error;
    }
    return { [LEFT_OUT]: key };
  });
}

/** A member's value with what its doc comment adds to its attributes. */
function documented(value: unknown, source: Term | undefined): unknown {
  const own = declarationOf(value).attributes ?? {};
  const added = Object.entries(docAt(source) ?? {}).filter(([key]) => !(key in own));
  // Generated code repeats a description as a comment, where its text may look like a tag.
  if (!added.length || String(own.description).includes('@deprecated')) return value;
  return member(value, { ...Object.fromEntries(added), [DOCUMENTED]: added.map(([key]) => key) });
}

function documentedMembers(members: unknown): unknown {
  if (!isCollection(members)) return members;
  const parts = partsOf(members);
  if (!Array.isArray(members))
    return Object.fromEntries(parts.map(([key, value, source]) => [key, documented(value, source)]));
  return parts.map(([, item, source]: Part) => {
    const pair = typeof item === 'string' ? [item, auto()] : item;
    return Array.isArray(pair) && pair.length === 2 ? [pair[0], documented(pair[1], source)] : item;
  });
}

function argumentsOf(name: string, terms: Term[], evaluation: Evaluation): unknown[] {
  const { evaluate } = evaluation;
  const membersAt =
    name === 'Enumeration' ? 0 : name === 'extend' ? 2 : Object.hasOwn(KINDS, name) ? 1 : undefined;
  return terms.map((term, at) => {
    if (at === 0 && isDeriver(name)) return valueAcrossFiles(term, evaluation);
    if (at === 1 && name === 'member') return attributesAt(term, evaluate);
    if (at === membersAt) return documentedMembers(evaluate(term));
    return at - 1 === membersAt ? optionsAt(term, evaluate) : evaluate(term);
  });
}

export function callLibrary(
  name: string,
  call: t.CallExpression,
  scope: Scope,
  evaluation: Evaluation,
): unknown {
  const run = FUNCTIONS.get(name) ?? unknowable(`its value calls ${clip(name)}`);
  const terms = call.arguments.map((node) => ({ node, scope }));
  const values = argumentsOf(name, terms, evaluation);
  try {
    return (run as (...values: unknown[]) => unknown)(...values);
  } catch (error) {
    // The program would throw the same when it runs.
    return unknowable(reasonOf(error).replace(/\.$/, ''));
  }
}
