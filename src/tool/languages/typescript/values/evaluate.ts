// The value of a constant expression, by JavaScript's rules, which are also those of TypeScript's enums.

import type * as t from '@babel/types';
import { isEnum } from '../../../../core/table-of.js';
import { clip } from '../../../../core/text.js';
import { evaluator, unknowable } from '../../constants.js';
import { isReassigned, mayBeChanged } from '../names/mutations.js';
import { type Follow, referentOf } from '../names/references.js';
import { type Binding, lookUp, type Scope, type Term } from '../names/scope.js';
import { isAsConst, isFunction, keyOf, pathOf, unwrap } from '../syntax/nodes.js';
import { arrayOf, checkCount, isCollection, objectOf, type Part, partsOf } from './collections.js';
import { callLibrary, libraryNameAt, libraryValue, UNCALLABLE } from './library.js';
import { isLiteral, operate } from './operators.js';
import { valueOfType } from './types.js';

export type Evaluate = (source: Term | Binding) => unknown;

export interface Evaluation {
  evaluate: Evaluate;
  /** Only the library's calls look into other files. */
  follow: Follow;
}

const GLOBALS = new Map<string, unknown>([
  ['undefined', undefined],
  ['Infinity', Infinity],
  ['NaN', Number.NaN],
  ['Number.MAX_SAFE_INTEGER', Number.MAX_SAFE_INTEGER],
  ['Number.MIN_SAFE_INTEGER', Number.MIN_SAFE_INTEGER],
]);

function countedValue({ from, steps }: NonNullable<Binding['counted']>, evaluate: Evaluate): number {
  let value = from ? evaluate(from) : 0;
  if (typeof value !== 'number') unknowable('its value is not written, and follows no number');
  if (Number.isSafeInteger(value + steps) && Number.isInteger(value)) return value + steps;
  // Fractions round at each step.
  for (let step = 0; step < steps; step++) (value as number)++;
  return value;
}

function valueOfBinding(binding: Binding, evaluate: Evaluate): unknown {
  const { problem, sameAs, members, counted, value, annotation, imported } = binding;
  const name = clip(binding.name);
  if (problem) unknowable(problem);
  if (sameAs) return evaluate(sameAs);
  if (members)
    return Object.freeze(objectOf([...members.values()].map((one) => [one.name, evaluate(one), one])));
  if (counted) return countedValue(counted, evaluate);
  if (imported) unknowable(`its value depends on ${name || 'something'} from another file`);
  if (annotation) return valueOfType(annotation, evaluate);
  if (!value) unknowable(`its value depends on ${name}, which has no value here`);
  const result = evaluate(value);
  const isOpen = isCollection(result) && !Object.isFrozen(result);
  if ((binding.isVariable && isReassigned(binding)) || (isOpen && mayBeChanged(binding)))
    unknowable(`its value depends on ${name}, which other code may change`);
  return result;
}

function valueOfReference(term: Term, { evaluate, follow }: Evaluation): unknown {
  const { node, scope } = term;
  const libraryName = libraryNameAt(term, follow);
  if (libraryName) return libraryValue(libraryName);
  const path = pathOf(node);
  if (GLOBALS.has(path) && !lookUp(path.replace(/\..*/, ''), scope)) return GLOBALS.get(path);
  const binding = referentOf(term);
  // A property of a literal is read from the whole object, which knows of spreads and of changes.
  if (binding && binding.node.type !== 'ObjectProperty') {
    const isLater = binding.node.type === 'TSEnumMember' && (binding.node.start ?? 0) > (node.start ?? 0);
    if (isLater && scope.shared === binding.scope.shared)
      unknowable(`its value uses ${clip(binding.name)} before that is declared`);
    return evaluate(binding);
  }
  if (node.type !== 'MemberExpression')
    unknowable(`its value depends on ${clip(path)}, which is not in this file`);
  const object = evaluate({ node: node.object, scope });
  const key = String(keyOf(node.property, node.computed) ?? literalAt(node.property, scope, evaluate));
  const isHelper = isEnum(object) && ['$values', '$names', '$record', '$name'].includes(key);
  const isReadable = isCollection(object) || isEnum(object) || typeof object === 'string';
  if (!isHelper && !(isReadable && Object.hasOwn(Object(object), key)))
    unknowable(`its value depends on a property ${clip(key)} that is not written out`);
  return Object(object)[key];
}

function literalAt(node: t.Node, scope: Scope, evaluate: Evaluate): string | number | bigint {
  const value = evaluate({ node, scope });
  return isLiteral(value) ? value : unknowable('its value makes text of what is no string or number');
}

function partsWritten(nodes: (t.Node | null)[], scope: Scope, isArray: boolean, evaluate: Evaluate): Part[] {
  let count = 0;
  return nodes.flatMap((node): Part[] => {
    if (!node) unknowable('its value is a list with a gap');
    const source = { node, scope };
    if (node.type === 'SpreadElement') {
      const spread = evaluate({ node: node.argument, scope });
      const isSpreadable = isArray
        ? Array.isArray(spread)
        : Object(spread) === spread && !Array.isArray(spread);
      if (!isSpreadable) unknowable('its value spreads what is not written out');
      const parts = partsOf(spread as object);
      count += parts.length;
      checkCount(count);
      return parts;
    }
    if (node.type !== 'ObjectProperty' && node.type !== 'ObjectMethod') {
      const item = evaluate(source);
      return [[item, item, source]];
    }
    const key = keyOf(node.key, node.computed) ?? String(literalAt(node.key, scope, evaluate));
    if (key === '__proto__' && !node.computed) unknowable('its value sets a prototype');
    if (node.type === 'ObjectMethod' && node.kind !== 'method') unknowable('its value has a getter');
    return [[key, evaluate({ node: node.type === 'ObjectProperty' ? node.value : node, scope }), source]];
  });
}

function valueOfCall(node: t.CallExpression, scope: Scope, evaluation: Evaluation): unknown {
  const name = libraryNameAt({ node: node.callee, scope }, evaluation.follow);
  if (name) return callLibrary(name, node, scope, evaluation);
  const [path, [first]] = [pathOf(node.callee), node.arguments];
  const isKnown =
    /^(Object\.(freeze|keys|values)|BigInt)$/.test(path) && !lookUp(path.replace(/\..*/, ''), scope);
  if (!isKnown || !first) unknowable(`its value calls ${clip(path) || 'a function'}`);
  const argument = evaluation.evaluate({ node: first, scope });
  if (path === 'BigInt') {
    return /^-?\d{1,999}$/.test(isLiteral(argument) ? String(argument) : '')
      ? BigInt(argument as string)
      : unknowable('its value calls BigInt on what is no integer');
  }
  if (!isCollection(argument) && !isEnum(argument)) unknowable(`its value calls ${path} on no object`);
  if (path === 'Object.freeze') return Object.freeze(argument);
  // A numeric enum also maps its numbers back to its names.
  const isNumeric = Object.values(argument).some((value) => typeof value === 'number');
  if (Array.isArray(argument) || (isNumeric && referentOf({ node: first, scope })?.members))
    unknowable(`its value calls ${path} on a list or a numeric enum`);
  const at = path === 'Object.keys' ? 0 : 1;
  return arrayOf(partsOf(argument).map((part) => [part[at], part[at], part[2]]));
}

/** A long `A | B | C` nests to the left, and would be too deep to evaluate by recursion. */
function valueOfChain(last: t.BinaryExpression, scope: Scope, evaluate: Evaluate): unknown {
  const links: t.BinaryExpression[] = [];
  let node: t.Node = last;
  for (; node.type === 'BinaryExpression'; node = node.left) links.push(node);
  return links.reduceRight(
    (left, { operator, right }) => operate(operator, left, evaluate({ node: right, scope })),
    evaluate({ node, scope }),
  );
}

function valueOfTerm({ node: wrapped, scope }: Term, evaluation: Evaluation): unknown {
  const { evaluate } = evaluation;
  const node = unwrap(wrapped);
  const fixed = (collection: object): object => (isAsConst(wrapped) ? Object.freeze(collection) : collection);
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'BigIntLiteral':
      return BigInt(node.value);
    case 'NullLiteral':
      return null;
    case 'TemplateLiteral': {
      const texts = node.expressions.map((inner) => literalAt(inner, scope, evaluate));
      return node.quasis.reduce(
        (text, { value }, at) => operate('+', text, `${value.cooked}${texts[at] ?? ''}`) as string,
        '',
      );
    }
    case 'UnaryExpression':
      return operate(node.operator, evaluate({ node: node.argument, scope }));
    case 'BinaryExpression':
      return valueOfChain(node, scope, evaluate);
    case 'Identifier':
    case 'MemberExpression':
      return valueOfReference({ node, scope }, evaluation);
    case 'ObjectExpression':
      return fixed(objectOf(partsWritten(node.properties, scope, false, evaluate)));
    case 'ArrayExpression':
      return fixed(arrayOf(partsWritten(node.elements, scope, true, evaluate)));
    case 'CallExpression':
      return valueOfCall(node, scope, evaluation);
    default:
      return isFunction(node) ? UNCALLABLE : unknowable('its value is not a constant expression');
  }
}

export function newEvaluation(follow: Follow): Evaluation {
  const evaluation: Evaluation = {
    follow,
    evaluate: evaluator<Term | Binding>((source, evaluate) =>
      'name' in source ? valueOfBinding(source, evaluate) : valueOfTerm(source, evaluation),
    ),
  };
  return evaluation;
}
