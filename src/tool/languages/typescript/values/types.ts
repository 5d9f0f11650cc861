// What a type says of values: the members of a union, and the object that a declared constant must be.

import type * as t from '@babel/types';
import { evaluator, unknowable } from '../../constants.js';
import { originAt, referentOf } from '../names/references.js';
import type { Binding, Term } from '../names/scope.js';
import { isAsConst, keyOf, pathOf, unwrap } from '../syntax/nodes.js';
import { arrayOf, isCollection, objectOf, type Part, partsOf } from './collections.js';
import type { Evaluate } from './evaluate.js';
import { isLiteral } from './operators.js';

const notLiterals = (): never => unknowable('its type holds more than literals');

/** The one value that a type allows, as a declaration file writes what was `as const`. */
export function valueOfType({ node: wrapped, scope }: Term, evaluate: Evaluate): unknown {
  const node = unwrap(wrapped);
  const within = (inner: t.Node | null | undefined): unknown =>
    inner ? valueOfType({ node: inner, scope }, evaluate) : notLiterals();
  if (node.type === 'TSLiteralType') return evaluate({ node: node.literal, scope });
  if (node.type === 'TSTypeOperator' && node.operator === 'readonly') return within(node.typeAnnotation);
  if (node.type === 'TSTypeReference' && pathOf(node.typeName) === 'Readonly')
    return within(node.typeParameters?.params[0]);
  if (node.type === 'TSTupleType') {
    const items = node.elementTypes.map((item) => [item, within(item)] as const);
    return Object.freeze(arrayOf(items.map(([item, value]) => [value, value, { node: item, scope }])));
  }
  if (node.type === 'TSTypeLiteral') {
    const parts = node.members.map((one): Part => {
      if (one.type !== 'TSPropertySignature' || one.optional) return notLiterals();
      const key = keyOf(one.key, one.computed) ?? notLiterals();
      return [key, within(one.typeAnnotation?.typeAnnotation), { node: one, scope }];
    });
    return Object.freeze(objectOf(parts));
  }
  const binding = referentOf({ node, scope });
  const isOneValue = node.type === 'TSTypeQuery' || binding?.node.type === 'TSEnumMember';
  return binding && isOneValue ? evaluate(binding) : notLiterals();
}

/** A type that is worked out from a constant: from its values, as `typeof LIST[number]` is, or from its keys. */
export interface Derivation {
  source: Binding;
  takes: 'values' | 'keys';
}

/** Generic types that libraries and projects write for "the values of". */
const VALUES_OF =
  /(^|\.)(infer|input|output|TypeOf|Infer(Input|Output)?|\w*Values?(Of)?|(Array)?Element\w*)$/;

export function derivationOf({ node: wrapped, scope }: Term): Derivation | undefined {
  const node = unwrap(wrapped);
  const from = (query: t.Node | undefined, takes: Derivation['takes']): Derivation | undefined => {
    const source = query && unwrap(query).type === 'TSTypeQuery' && originAt({ node: query, scope });
    return source ? { source, takes } : undefined;
  };
  if (node.type === 'TSTypeOperator' && node.operator === 'keyof') return from(node.typeAnnotation, 'keys');
  if (node.type === 'TSIndexedAccessType') {
    const [index, derivation] = [unwrap(node.indexType), from(node.objectType, 'values')];
    const isEveryKey = derivation && derivationOf({ node: index, scope })?.source === derivation.source;
    return isEveryKey || index.type === 'TSNumberKeyword' ? derivation : undefined;
  }
  const isValuesOf = node.type === 'TSTypeReference' && VALUES_OF.test(pathOf(node.typeName));
  return isValuesOf && node.typeParameters?.params.length === 1
    ? from(node.typeParameters.params[0], 'values')
    : undefined;
}

/** The branches of a union, without `null` and `undefined`. */
export function branchesOf(wrapped: t.Node): t.Node[] {
  const node = unwrap(wrapped);
  if (node.type === 'TSUnionType') return node.types.flatMap(branchesOf);
  return node.type === 'TSNullKeyword' || node.type === 'TSUndefinedKeyword' ? [] : [node];
}

/** The `E` in `${E}` as a template, which is how code names the values of an enum as a type. */
function soleTypeInTemplate(node: t.Node): t.Node | undefined {
  if (node.type !== 'TSLiteralType' || node.literal.type !== 'TemplateLiteral') return undefined;
  const { quasis, expressions } = node.literal;
  return expressions.length === 1 && quasis.every(({ value }) => !value.raw) ? expressions[0] : undefined;
}

/** Gives the literals in a union. `listIn` gives the object or array that a constant fixes, if it does. */
export function unionReader(
  evaluate: Evaluate,
  listIn: (binding: Binding) => object | undefined,
): (type: Term) => Part[] {
  const partsIn = (collection: unknown, at: 0 | 1): Part[] =>
    isCollection(collection)
      ? partsOf(collection).map((part) => [part[at], part[at], part[2]])
      : notLiterals();

  function partsOfBranch(branch: Term, partsOfType: (type: Term) => unknown): Part[] {
    const quoted = soleTypeInTemplate(branch.node);
    if (quoted) {
      const parts = partsOfType({ ...branch, node: quoted }) as Part[];
      return parts.map(([, value, source]) => [String(value), String(value), source]);
    }
    const derivation = derivationOf(branch);
    if (derivation) {
      const { source, takes } = derivation;
      const collection = source.members ? evaluate(source) : listIn(source);
      if (takes === 'keys' && Array.isArray(collection)) notLiterals();
      return partsIn(collection, takes === 'keys' ? 0 : 1);
    }
    const binding = branch.node.type === 'TSTypeReference' ? referentOf(branch) : undefined;
    if (binding?.members) return partsIn(evaluate(binding), 1);
    if (binding?.type) return partsOfType(binding.type) as Part[];
    if (branch.node.type === 'TSTypeQuery' && !hasLiteralType(branch)) notLiterals();
    const value = valueOfType(branch, evaluate);
    return [[value, value, branch]];
  }

  return evaluator<Term>(({ node, scope }, partsOfType) => {
    const parts = branchesOf(node).flatMap((branch) => partsOfBranch({ node: branch, scope }, partsOfType));
    if (!parts.length || !parts.every(([, value]) => isLiteral(value))) notLiterals();
    return [...new Map(parts.map((part) => [part[1], part])).values()];
  }) as (type: Term) => Part[];
}

/** `typeof x` is wider than the value of `x` if that is a variable, or a property of an object that may change. */
function hasLiteralType(query: Term): boolean {
  const binding = referentOf(query);
  if (!binding || binding.isVariable) return false;
  const { node } = binding;
  if (node.type === 'Identifier') return !node.typeAnnotation || binding.annotation !== undefined;
  const name = (query.node as t.TSTypeQuery).exprName;
  const holder = name.type === 'TSQualifiedName' ? originAt({ ...query, node: name.left }) : undefined;
  return node.type !== 'ObjectProperty' || Boolean(holder?.value && isAsConst(holder.value.node));
}
