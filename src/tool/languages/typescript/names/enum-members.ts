// The members of `enum` declarations, as they are written and as compilers write them.

import type * as t from '@babel/types';
import { show } from '../../../../core/text.js';
import { accessOf, isFunction, keyOf, pathOf, stepsOf, unwrap } from '../syntax/nodes.js';
import { type Binding, innerScope, newBinding, type Scope, type Term } from './scope.js';

/** Makes a binding an enum, and gives the scope of its initialisers. */
function openEnum(owner: Binding, { node, scope }: Term): Scope {
  if (!owner.members) owner.node = node;
  owner.members ??= new Map();
  return innerScope(scope, { shared: owner.members });
}

function addMember(owner: Binding, member: Binding): Binding {
  if (owner.members?.has(member.name)) owner.problem ??= `${show(member.name)} is defined twice`;
  owner.members?.set(member.name, member);
  return member;
}

export function bindEnum(owner: Binding, declaration: t.TSEnumDeclaration, outer: Scope): void {
  const scope = openEnum(owner, { node: declaration, scope: outer });
  const isCounted = declaration.const || !(declaration.declare || scope.isAmbient);
  let [from, steps]: [Binding | undefined, number] = [undefined, -1];
  for (const node of declaration.members) {
    const member = addMember(owner, newBinding(keyOf(node.id) as string, { node, scope }));
    if (node.initializer) {
      member.value = { node: node.initializer, scope };
      [from, steps] = [member, 0];
    } else if (isCounted) member.counted = { from, steps: ++steps };
    else member.problem = 'its value is not written, and a declared enum that is not const does not count on';
  }
}

/** The function that a compiler writes for an enum or a namespace, and calls at once with the object to fill. */
export interface Filler {
  parameter: string;
  body: t.Node[];
  /** The function and its block. */
  nodes: t.Node[];
  /** The names and properties that its argument reads or assigns, as `E` and `exports.E`. */
  targets: t.Node[];
}

/** The targets in `E || (exports.E = E = {})` and its like, which always end in an empty object. */
function targetsIn(node: t.Node): t.Node[] | undefined {
  if (node.type === 'ObjectExpression') return node.properties.length ? undefined : [];
  if (node.type !== 'AssignmentExpression' && node.type !== 'LogicalExpression') return undefined;
  const rest = ['=', '||', '||='].includes(node.operator) ? targetsIn(node.right) : undefined;
  return rest && [node.left, ...rest];
}

const isFallback = (node: t.Node): boolean =>
  'operator' in node && 'right' in node && (node.operator !== '=' || isFallback(node.right));

export function fillerOf(wrapped: t.Node): Filler | undefined {
  const call = wrapped.type === 'UnaryExpression' ? wrapped.argument : wrapped;
  if (call.type !== 'CallExpression' || !isFunction(call.callee)) return undefined;
  const [{ params, body }, [argument]] = [call.callee, call.arguments];
  const targets =
    argument && (isFallback(argument) || argument.type === 'ObjectExpression') && targetsIn(argument);
  if (!targets || params.length !== 1 || params[0]?.type !== 'Identifier') return undefined;
  const statements = body.type === 'BlockStatement' ? body.body : [body];
  return { parameter: params[0].name, body: statements, nodes: [call.callee, body], targets };
}

interface Assigned {
  name: string;
  node: t.Node;
  value: t.Node;
  /** It is written as only an enum's member is, and not as a namespace's constant could be. */
  isTelling: boolean;
}

/** Reads `E["A"] = "a"`, or `E[E["A"] = 1] = "A"`. */
function assignedBy(node: t.Node, parameter: string): Assigned | undefined {
  if (node.type !== 'AssignmentExpression' || node.operator !== '=') return undefined;
  const { left, right } = node;
  if (left.type !== 'MemberExpression' || pathOf(left.object) !== parameter) return undefined;
  const inner = assignedBy(left.property, parameter);
  if (inner) return keyOf(right, true) === inner.name ? { ...inner, node, isTelling: true } : undefined;
  const name = accessOf(left)?.key;
  const isText = right.type === 'StringLiteral';
  return name === undefined ? undefined : { name, node, value: right, isTelling: isText && left.computed };
}

export interface CompiledMembers {
  assigned: Assigned[];
  /** The function does more than assign members. */
  hasOtherCode: boolean;
}

/** What a filler assigns, if it is an enum's and not a namespace's. */
export function compiledMembersOf(
  { parameter, body }: Filler,
  isNested: boolean,
): CompiledMembers | undefined {
  const all = body.flatMap((one) => stepsOf((one.type === 'ReturnStatement' && one.argument) || one));
  const steps = all.filter((step) => pathOf(step) !== parameter && step.type !== 'EmptyStatement');
  const assigned = steps.flatMap((step) => assignedBy(step, parameter) ?? []);
  const hasOtherCode = assigned.length < steps.length;
  if (assigned.some(({ isTelling }) => isTelling)) return { assigned, hasOtherCode };
  // A minifier turns `E["A"]` into `E.A`, as a namespace has it. What is left to go by is that an enum's function
  // returns its object, or joins its statements, or in esbuild's namespaces is a bare expression.
  const isExpression = !body[0]?.type.endsWith('Statement');
  const isMinified = steps.length < all.length || (isExpression ? isNested : body.length < all.length);
  const isAllText = assigned.every(({ value }) => unwrap(value).type === 'StringLiteral');
  return isMinified && isAllText && !hasOtherCode && assigned.length ? { assigned, hasOtherCode } : undefined;
}

export function bindCompiledEnum(owner: Binding, filler: Filler, members: CompiledMembers, at: Term): void {
  const scope = innerScope(openEnum(owner, at), { parent: at.scope });
  scope.names.set(filler.parameter, owner);
  owner.isCompiled = true;
  if (members.hasOtherCode) owner.problem = 'the function that fills it does more than assign its members';
  for (const { name, node, value } of members.assigned)
    addMember(owner, newBinding(name, { node, scope }, { value: { node: value, scope } }));
}
