// Whether running a file could make an export an enum. A wrong yes costs a run, and a wrong no loses an enum.

import type * as t from '@babel/types';
import { isEnum } from '../../../../core/table-of.js';
import { ifKnowable } from '../enums/library-calls.js';
import { isReassigned, mayBeChanged } from '../names/mutations.js';
import { originAt } from '../names/references.js';
import type { Binding, Term } from '../names/scope.js';
import { accessOf, coreOf, isFunction, lastNameOf, walk } from '../syntax/nodes.js';
import type { Project } from './project.js';

/** Expressions whose value is of some other type, whatever runs. */
const NEVER_AN_ENUM =
  /Literal$|^JSX|^Class|Function|^ObjectMethod$|^(Array|New|Unary|Binary|TaggedTemplate)Expression$|^TS\w+Declaration$/;

/** Globals whose functions give back objects that they are given, or make new ones. */
const MAKES_OBJECTS = /^(Object|Reflect|JSON|structuredClone|eval|require|module|exports|global|globalThis)$/;

const GIVES_NO_OBJECT =
  /^(map|filter|flatMap|concat|slice|sort|join|split|keys|values|entries|bind|to[A-Z]\w+)$/;

const MAX_DEPTH = 20;

function returnedBy({ body }: t.Function): t.Node[] {
  if (body.type !== 'BlockStatement') return [body];
  const results: t.Node[] = [];
  walk(body, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) results.push(node.argument);
    return !isFunction(node);
  });
  return results;
}

/** A numeric enum can be spread into an object, or written out by hand with its numbers as keys. */
const mayMapBothWays = ({ properties }: t.ObjectExpression): boolean =>
  properties.some((one) => one.type === 'SpreadElement' || one.key.type === 'NumericLiteral');

export function mayBeEnum(exported: Binding, project: Project): boolean {
  const { follow, evaluate } = project;
  const seen = new Set<Binding>();

  function bindingMay(binding: Binding, depth: number): boolean {
    if (seen.has(binding)) return false;
    seen.add(binding);
    const { imported, value, members, problem } = binding;
    if (imported) {
      const source = project.sourceOf(binding);
      return source === 'package' ? imported.specifier.startsWith('enumerant') : source !== 'asset';
    }
    if (binding.exports && !value && !members) return false;
    if (members || (binding.isVariable && isReassigned(binding))) return true;
    if (!value) return problem !== undefined;
    const isObject = coreOf(value.node).type === 'ObjectExpression';
    const isEmpty = isObject && !(coreOf(value.node) as t.ObjectExpression).properties.length;
    // A bundler fills its object of exports by calls that are understood.
    const isFilledLater =
      isEmpty && !binding.stars && [...(binding.exports?.values() ?? [])].every((one) => one.isVariable);
    return (
      (isObject && problem !== undefined) || (isFilledLater && mayBeChanged(binding)) || termMay(value, depth)
    );
  }

  /** Whether what is called, or read from, could hand out an enum. Packages other than ours are taken not to. */
  function sourceMay({ node: wrapped, scope }: Term, depth: number): boolean {
    const node = coreOf(wrapped);
    if (depth > MAX_DEPTH) return true;
    const origin = originAt({ node, scope }, follow);
    if (origin?.imported || origin?.members) return bindingMay(origin, depth);
    if (origin) return !origin.value || sourceMay(origin.value, depth + 1);
    if (node.type === 'Identifier') return MAKES_OBJECTS.test(node.name);
    if (isFunction(node)) return returnedBy(node).some((result) => resultMay(result));
    const inner = 'callee' in node ? node.callee : node.type === 'MemberExpression' && node.object;
    return inner
      ? sourceMay({ node: inner, scope }, depth + 1)
      : !/^(MetaProperty|JSX|String|Template)/.test(node.type);
  }

  function resultMay(result: t.Node): boolean {
    const node = coreOf(result);
    return node.type === 'ObjectExpression' ? mayMapBothWays(node) : !NEVER_AN_ENUM.test(node.type);
  }

  function termMay({ node: wrapped, scope }: Term, depth: number): boolean {
    const node = coreOf(wrapped);
    if (!resultMay(node)) return false;
    if (depth > MAX_DEPTH) return true;
    const anyMay = (...nodes: t.Node[]): boolean =>
      nodes.some((one) => termMay({ node: one, scope }, depth + 1));
    if (node.type === 'ObjectExpression') {
      const spreads = node.properties.flatMap((one) => (one.type === 'SpreadElement' ? [one.argument] : []));
      return !spreads.length || anyMay(...spreads);
    }
    if (node.type === 'ConditionalExpression') return anyMay(node.consequent, node.alternate);
    if (node.type === 'LogicalExpression') return anyMay(node.left, node.right);
    const origin = originAt({ node, scope }, follow);
    if (origin) return bindingMay(origin, depth + 1);
    if (node.type === 'AwaitExpression') return anyMay(node.argument);
    const known = ifKnowable(() => [evaluate({ node, scope })]);
    if (known) return isEnum(known[0]);
    const method = node.type === 'CallExpression' && accessOf(node.callee) && lastNameOf(node.callee);
    return !(method && GIVES_NO_OBJECT.test(method)) && sourceMay({ node, scope }, depth + 1);
  }

  return bindingMay(exported, 0);
}
