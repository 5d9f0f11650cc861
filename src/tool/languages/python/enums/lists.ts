// Named `Literal[...]` aliases. One that holds more than literals and None is no list.

import { bindingsAt, lookUp } from '../evaluate/names.js';
import { importedName, is, tolerantly, type Value } from '../evaluate/values.js';
import type { Project } from '../project.js';
import { type Binding, dottedName, type Expression } from '../syntax/tree.js';

const END = Number.POSITIVE_INFINITY;

/** What a name, or a module's attribute, is bound to. Aliases are types, which the evaluator has no values for. */
function targetOf(node: Expression, project: Project): Expression | undefined {
  let bindings: Binding[] | undefined;
  // `type X = ...` may refer to what comes later.
  if (node.type === 'name') bindings = (lookUp(node, project) ?? lookUp({ ...node, at: END }, project))?.[0];
  else if (node.type === 'import' || node.type === 'attribute') {
    const holder: Value =
      node.type === 'import'
        ? { type: 'imported', module: node.module }
        : tolerantly(() => project.evaluate(node.object));
    const scope = is(holder, 'imported')
      ? project.scopeOf(holder.module)
      : is(holder, 'class')
        ? holder.body
        : undefined;
    bindings = scope && node.name ? bindingsAt(scope, node.name, END, project) : undefined;
  }
  return bindings?.length === 1 ? bindings[0]?.value : undefined;
}

/** The name in `typing` that an expression means, such as `Literal`. */
function typingName(node: Expression, project: Project): string | undefined {
  const value = tolerantly(() => project.evaluate(node));
  return /^typing\.(\w+)$/.exec(importedName(is(value, 'either') ? value.options[0] : value) ?? '')?.[1];
}

/** The types that a type is made of, and whether they stand within `Literal[...]`. */
function partsOfType(node: Expression, project: Project): [Expression[], areLiterals: boolean] | undefined {
  if (node.type === 'operator' && node.operator === '|') return [node.operands, false];
  if (node.type === 'call' && node.args.length === 2 && typingName(node.callee, project) === 'TypeAliasType')
    return [node.args.slice(1), false];
  if (node.type !== 'index') return undefined;
  const name = typingName(node.object, project);
  const [first] = node.items;
  const items = node.items.length === 1 && first?.type === 'tuple' ? first.items : node.items;
  if (name === 'Annotated') return [items.slice(0, 1), false];
  return name === 'Literal' || name === 'Union' || name === 'Optional'
    ? [items, name === 'Literal']
    : undefined;
}

/** The values that stand for themselves in `Literal[...]`: a constant, an enum's member, or a tuple of those. */
function literalValues(node: Expression, project: Project): Value[] | undefined {
  const isSpread = node.type === 'operator' && node.operator === 'spread';
  const value = tolerantly(() => project.evaluate(isSpread ? (node.operands[0] as Expression) : node));
  const values = (Array.isArray(value) ? value : [value]).map((one) => (is(one, 'member') ? one.value : one));
  return values.every((one) => one === null || typeof one !== 'object') ? values : undefined;
}

function mentionsLiteral(node: Expression, path: string, project: Project): boolean {
  const within = (parts: Expression[]): boolean => parts.some((part) => mentionsLiteral(part, path, project));
  if (node.type === 'index') return within([node.object, ...node.items]);
  if (node.type === 'operator') return node.operator === '|' && within(node.operands);
  if (node.type === 'call') return dottedName(node.callee).at(-1) === 'TypeAliasType' && within(node.args);
  const name = dottedName(node);
  return name.length > 0 && project.sieve.mayLeadTo('list', path, name);
}

/** The values of the list that a binding declares, if it does. A second name for an alias declares nothing. */
export function listValues(
  { name, value, isIndented }: Binding,
  path: string,
  project: Project,
): Value[] | undefined {
  if (isIndented && !/^_*\p{Lu}/u.test(name)) return undefined;
  if (dottedName(value).length || !mentionsLiteral(value, path, project)) return undefined;
  const values: Value[] = [];
  const seen = new Set<Expression>();
  const pending: [Expression, boolean][] = [[value, false]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, isLiteral] = next;
    if (seen.has(node) || (node.type === 'constant' && node.value === null)) continue;
    seen.add(node);
    const written = isLiteral ? literalValues(node, project) : undefined;
    const target = written ? undefined : targetOf(node, project);
    const [parts, areLiterals = false] = target ? [[target]] : (!written && partsOfType(node, project)) || [];
    if (!written && !parts) return undefined;
    for (const one of written ?? []) if (one !== null) values.push(one);
    for (const part of parts?.toReversed() ?? []) pending.push([part, areLiterals]);
  }
  return values.length ? values : undefined;
}
