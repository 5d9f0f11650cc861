// Unions, constant objects and arrays, and schemas that serve as enums. A list and all that is derived from it are one.

import { EnumDefinitionError } from '../../../../core/errors.js';
import { originAt, referentOf } from '../names/references.js';
import type { Binding, Term } from '../names/scope.js';
import { frozenBy, isAsConst, keyOf } from '../syntax/nodes.js';
import { isCollection, type Part, partsOf } from '../values/collections.js';
import type { Evaluate } from '../values/evaluate.js';
import { isLiteral } from '../values/operators.js';
import { branchesOf, derivationOf, unionReader } from '../values/types.js';
import { describeParts, type Found } from './found.js';
import { ifKnowable } from './library-calls.js';
import { choicesOf, sourceOfValues } from './schemas.js';

interface List {
  binding: Binding;
  parts: Part[];
  hasNames: boolean;
  /** The types of its values. */
  types: Binding[];
  /** The schemas that are made from it. */
  schemas: Binding[];
  /** The types of its keys. */
  keyTypes: Binding[];
}

const isUsable = (value: unknown): boolean =>
  isLiteral(value) && (typeof value !== 'number' || Number.isFinite(value));

/** `{ A: 'A' } satisfies { [K in Role]: K }` keeps its literal types as `as const` would. */
function namesItsKeys({ node }: Term): boolean {
  if (node.type !== 'TSSatisfiesExpression' || node.expression.type !== 'ObjectExpression') return false;
  return node.expression.properties.every(
    (one) =>
      one.type === 'ObjectProperty' &&
      one.value.type === 'StringLiteral' &&
      keyOf(one.key, one.computed) === one.value.value,
  );
}

/** The object or array that a constant fixes, or that a schema lists. */
function collectionIn(binding: Binding, evaluate: Evaluate): object | undefined {
  const { value, annotation, isFrozen, isPrismaEnum } = binding;
  const choices = value && choicesOf(value);
  const isFixed = value
    ? isFrozen || isPrismaEnum || isAsConst(value.node) || frozenBy(value.node) || namesItsKeys(value)
    : annotation;
  if (!choices && (!isFixed || originAt(value ?? (annotation as Term)))) return undefined;
  const collection = ifKnowable(() => evaluate(choices ?? binding));
  const values = isCollection(collection) ? Object.values(collection) : [];
  return values.length && values.every(isUsable) ? (collection as object) : undefined;
}

/** Addresses, one item, an object that is not fixed, and a few members of some enum are an enum only to code that derives something from them. */
function isDoubtful({ binding, parts, hasNames }: List): boolean {
  if (binding.value && choicesOf(binding.value)) return false;
  if (binding.value && namesItsKeys(binding.value)) return true;
  if (hasNames) return parts.some(([, value]) => /^(https?|wss?):\/\//.test(String(value)));
  if (parts.length === 1) return true;
  const isMember = (source: Term): boolean =>
    source.node.type === 'MemberExpression' || referentOf(source)?.node.type === 'TSEnumMember';
  return (
    Boolean(binding.value ?? binding.annotation) && parts.every(([, , source]) => source && isMember(source))
  );
}

function holdsSame(union: Part[], parts: Part[]): boolean {
  const literals = new Set(union.map(([, value]) => value));
  const isAll = (at: 0 | 1): boolean =>
    new Set(parts.map((part) => part[at])).size === literals.size &&
    parts.every((part) => literals.has(part[at]));
  return isAll(0) || isAll(1);
}

function gatherLists(bindings: Binding[], evaluate: Evaluate): List[] {
  const listOf = new Map<Binding, List>();
  const newList = (binding: Binding, parts: Part[], hasNames: boolean): List => {
    return { binding, parts, hasNames, types: [], schemas: [], keyTypes: [] };
  };
  const lists: List[] = [];
  for (const binding of bindings) {
    const choices = binding.value && choicesOf(binding.value);
    const source = choices && originAt(sourceOfValues(choices));
    const known = source && listOf.get(source);
    const collection = known || source?.members ? undefined : collectionIn(binding, evaluate);
    const list = known ?? (collection && newList(binding, partsOf(collection), !Array.isArray(collection)));
    if (!list) continue;
    listOf.set(binding, list);
    if (known) known.schemas.push(binding);
    else lists.push(list);
  }

  const partsOfUnion = unionReader(evaluate, (binding) => collectionIn(binding, evaluate));
  for (const binding of bindings) {
    if (!binding.type) continue;
    const { node, scope } = binding.type;
    const [first, second] = branchesOf(node);
    const derivation = first && !second ? derivationOf({ node: first, scope }) : undefined;
    const source = derivation && listOf.get(derivation.source);
    if (source) source[derivation.takes === 'values' ? 'types' : 'keyTypes'].push(binding);
    const parts = second && ifKnowable(() => partsOfUnion(binding.type as Term));
    if (!parts || parts.length < 2) continue;
    const namesake = listOf.get(binding);
    if (namesake && holdsSame(parts, namesake.parts)) namesake.types.push(binding);
    else lists.push(newList(binding, parts, false));
  }
  return lists.filter(
    (list) => list.types.length + list.schemas.length + list.keyTypes.length > 0 || !isDoubtful(list),
  );
}

/** People call a list by its type, unless it is an object with a name such as an enum has. */
function namesOf({ binding, hasNames, types, schemas, keyTypes }: List): Binding[] {
  const isEnumLike =
    hasNames && /^\p{Lu}.*\p{Ll}/u.test(binding.name) && !(binding.value && choicesOf(binding.value));
  return [...new Set([...(isEnumLike ? [binding] : []), ...types, binding, ...schemas, ...keyTypes])];
}

export function listEnums(bindings: Binding[], evaluate: Evaluate): Found[] {
  return gatherLists(bindings, evaluate).flatMap((list): Found[] => {
    const { binding, parts, hasNames } = list;
    const identities = namesOf(list);
    const [named, other] = identities as [Binding, Binding?];
    let described: ReturnType<Found['describe']>;
    try {
      described = describeParts(named.name, parts, hasNames);
    } catch (error) {
      // What the library refuses, such as `1 | '1'`, was never declared to be an enum.
      if (error instanceof EnumDefinitionError) return [];
      throw error;
    }
    // The type of a table's keys, such as `Status` from `STATUS_LABELS`, is no name for its values.
    const isOtherName =
      other && (!list.keyTypes.includes(other) || parts.every(([key, value]) => key === value));
    const facts = {
      ...(!binding.isPrismaEnum && { isList: true }),
      ...(!hasNames && { holdsOnly: 'values' as const }),
      ...(isOtherName && { localName: other.name }),
    };
    const describe: Found['describe'] = (name) => ({
      ...described,
      description: { ...described.description, name },
    });
    return [{ at: binding, identities, ownName: named.name, holders: named.holders, facts, describe }];
  });
}
