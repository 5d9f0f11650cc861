// What each kind of expression means, for the shared evaluator.

import { Unknowable } from '../../../model/reading.js';
import { evaluator, unknowable } from '../../constants.js';
import { isEnumBase, memberNamed } from '../enums/members.js';
import type { Project } from '../project.js';
import { type Call, dottedName, type Expression, type FunctionDefinition } from '../syntax/tree.js';
import { DESCRIPTORS, FUNCTIONS, joined, methodResult } from './builtins.js';
import { follow } from './methods.js';
import { attributeOfModule, importedValue, valueInScope, valueOfName } from './names.js';
import { binary, indexed, unary } from './operators.js';
import {
  dictOf,
  importedName,
  is,
  isDefinition,
  isTrue,
  itemsOf,
  printed,
  refuse,
  tolerantly,
  type Value,
} from './values.js';

export type Evaluate = (expression: Expression) => Value;

/** The parameters and variables of a method that is being followed. */
export type Locals = Map<string, Value>;

export function attributeOf(object: Value, name: string, project: Project): Value {
  if (is(object, 'imported')) return attributeOfModule(object, name, project);
  if (is(object, 'either'))
    return { ...object, options: object.options.map((one) => attributeOf(one, name, project)) };
  let found: Value | undefined;
  if (is(object, 'instance'))
    found = object.attributes.get(name === 'value' || name === 'name' ? `_${name}_` : name);
  else if (is(object, 'member'))
    found = /^_?value_?$/.test(name) ? object.value : /^_?name_?$/.test(name) ? object.name : undefined;
  else if (isDefinition(object)) {
    found = memberNamed(object, name, project);
    if (found === undefined && is(object, 'class')) found = valueInScope(object.body, name, project);
  } else refuse(object);
  return found === undefined
    ? unknowable(`refers to .${name}, which only running the code would give`)
    : found;
}

/** Items may be unknown without harm, as a label or an argument that is never used. */
function itemValues(items: Expression[], evaluate: Evaluate): Value[] {
  return items.flatMap((item) =>
    item.type === 'operator' && item.operator === 'spread'
      ? itemsOf(evaluate(item.operands[0] as Expression))
      : [tolerantly(() => evaluate(item))],
  );
}

/** `int.__new__(cls, value)` and `super().__new__(cls)`, which a member's own `__new__` starts from. */
function isBareConstruction({ callee }: Call): boolean {
  if (callee.type !== 'attribute' || callee.name !== '__new__') return false;
  const { object } = callee;
  if (object.type === 'call') return dottedName(object.callee).join() === 'super';
  return /^(object|int|str|float|bytes|tuple)$/.test(dottedName(object).join());
}

/** A base may offer `auto()` as a static method, which saves its users an import. */
const isOwnAuto = ({ name, code }: FunctionDefinition, { args }: Call): boolean =>
  name === 'auto' && !args.length && code?.parameters.length === 0;

function callResult(call: Call, evaluate: Evaluate, project: Project): Value {
  const { callee, keywords } = call;
  const args = (): Value[] => itemValues(call.args, evaluate);
  if (isBareConstruction(call)) return { type: 'instance', attributes: new Map() };
  const target = tolerantly(() => evaluate(callee));
  const name = importedName(target) ?? '';
  if (DESCRIPTORS.has(name)) return { type: 'descriptor' };
  if (name === 'builtins.dict' && !call.args.length && !keywords.has('**'))
    return dictOf([...keywords].map(([key, value]) => [key, tolerantly(() => evaluate(value))]));
  if (hasMemberArgument(call) && isEnumBase(target, project))
    return { type: 'functional', call, base: target };

  let result: Value | undefined;
  if (keywords.size) result = undefined;
  else if (FUNCTIONS.has(name)) result = FUNCTIONS.get(name)?.(...args());
  else if (is(target, 'function') && isOwnAuto(target, call)) result = follow(target, [], project);
  else if (callee.type === 'attribute') {
    const receiver = tolerantly(() => evaluate(callee.object));
    if (!is(receiver, 'unknown')) result = methodResult(receiver, callee.name, args());
  }
  return result === undefined ? unknowable(`calls ${dottedName(callee).join('.') || 'a function'}`) : result;
}

/** With one argument, calling an enum looks a member up. */
export function hasMemberArgument({ args, keywords }: Call): boolean {
  return (
    args.length > 1 ||
    keywords.has('names') ||
    keywords.has('**') ||
    (args[0]?.type === 'operator' && args[0].operator === 'spread')
  );
}

function operatorResult(operator: string, operands: Expression[], evaluate: Evaluate): Value {
  const [left, right] = operands as [Expression, Expression?];
  if (operands.length > 2) unknowable('is worked out by code');
  const value = evaluate(left);
  if (!right) return unary(operator, value);
  if (operator === 'and' || operator === 'or')
    return isTrue(value) === (operator === 'or') ? value : evaluate(right);
  return binary(operator, value, evaluate(right));
}

function valueOfNode(node: Expression, evaluate: Evaluate, project: Project, locals?: Locals): Value {
  switch (node.type) {
    case 'constant':
      return node.value;
    case 'class':
    case 'function':
      return node;
    case 'lambda':
      return { type: 'descriptor' };
    case 'unknown':
      throw new Unknowable(node.reason);
    case 'name':
      return locals?.has(node.name) ? (locals.get(node.name) as Value) : valueOfName(node, project);
    case 'import':
      return importedValue(node.module, node.name, project);
    case 'attribute':
      return attributeOf(evaluate(node.object), node.name, project);
    case 'call':
      return callResult(node, evaluate, project);
    case 'index': {
      const [object, keys] = [evaluate(node.object), itemValues(node.items, evaluate)];
      // `Generic[T]` and `Base[int]` stand for their classes.
      if (is(object, 'imported')) return object;
      if (isDefinition(object))
        return typeof keys[0] === 'string' ? attributeOf(object, keys[0], project) : object;
      return indexed(object, keys.length === 1 ? (keys[0] as Value) : keys);
    }
    case 'tuple':
      return itemValues(node.items, evaluate);
    case 'list':
      return { type: 'list', items: itemValues(node.items, evaluate) };
    case 'dict':
      return dictOf(node.pairs.map(([key, value]) => [evaluate(key), tolerantly(() => evaluate(value))]));
    case 'text':
      return joined(node.items.map((item) => printed(evaluate(item))));
    case 'operator':
      return operatorResult(node.operator, node.operands, evaluate);
    case 'choice':
      return evaluate(isTrue(evaluate(node.test)) ? node.yes : node.no);
    case 'unpack': {
      const items = itemsOf(evaluate(node.source));
      return items.length === node.count
        ? (items[node.index] as Value)
        : unknowable('raises an error in Python');
    }
  }
}

export function evaluatorFor(project: Project, locals?: Locals): Evaluate {
  return evaluator<Expression>((node, evaluate) =>
    valueOfNode(node, evaluate as Evaluate, project, locals),
  ) as Evaluate;
}
