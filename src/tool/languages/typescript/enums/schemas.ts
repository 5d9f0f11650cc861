// Zod's `z.enum(...)`, Valibot's `v.picklist(...)`, and either's union of literals.

import type { Node } from '@babel/types';
import { type Follow, importedAt, originAt } from '../names/references.js';
import type { Term } from '../names/scope.js';
import { accessOf, coreOf, lastNameOf, pathOf, unwrap } from '../syntax/nodes.js';

/** Methods of Zod's, and functions of Valibot's, that leave a schema's choices as they are. */
const KEEPS_CHOICES =
  /^(optional|nullable|nullish|default|prefault|catch|fallback|describe|meta|openapi|brand|readonly|register|pipe)$/;

/** The name of the function of Zod's or Valibot's that a call is of. */
function schemaFunctionOf(callee: Term): string {
  const [specifier = '', name = ''] = importedAt(callee);
  if (/zod|valibot/.test(specifier)) return name;
  // Projects and frameworks pass these libraries on, under the usual names.
  return /^(?:z\.(?!picklist)|v\.(?!enum|nativeEnum))(\w+)$/.exec(pathOf(callee.node))?.[1] ?? '';
}

/** `[z.literal('a'), z.literal('b')]` as `['a', 'b']`. */
function literalsIn({ node, scope }: Term): Term | undefined {
  if (node.type !== 'ArrayExpression' || node.elements.length < 2) return undefined;
  const elements = node.elements.flatMap((one) =>
    one?.type === 'CallExpression' && schemaFunctionOf({ node: one.callee, scope }) === 'literal'
      ? one.arguments.slice(0, 1)
      : [],
  );
  return elements.length === node.elements.length
    ? { node: { ...node, elements } as Node, scope }
    : undefined;
}

/** The expression of a schema's choices. */
export function choicesOf({ node: wrapped, scope }: Term): Term | undefined {
  const node = unwrap(wrapped);
  if (node.type !== 'CallExpression') return undefined;
  const [name = '', [first]] = [lastNameOf(node.callee), node.arguments];
  if (KEEPS_CHOICES.test(name)) {
    const receiver = accessOf(unwrap(node.callee))?.object;
    const inner = receiver?.type === 'CallExpression' && name !== 'pipe' ? receiver : first;
    return inner && choicesOf({ node: inner, scope });
  }
  const called = first && schemaFunctionOf({ node: node.callee, scope });
  if (!called) return undefined;
  if (called === 'union') return literalsIn({ node: first, scope });
  return /^(enum|nativeEnum|picklist)$/.test(called) ? { node: first, scope } : undefined;
}

/** The `X` that `Object.values(X)` or `[...X]` takes all of its values from; any other expression as it is. */
export function sourceOfValues(term: Term): Term {
  const node = coreOf(term.node);
  const [only, second] = node.type === 'ArrayExpression' ? node.elements : [];
  const isValues = node.type === 'CallExpression' && pathOf(node.callee) === 'Object.values';
  const inner = isValues ? node.arguments[0] : only?.type === 'SpreadElement' && !second && only.argument;
  return inner ? sourceOfValues({ ...term, node: inner }) : term;
}

/** The choices of the schema in `Schema.options`; any other expression as it is. */
export function choicesIfOptions(term: Term, follow: Follow): Term {
  const access = accessOf(unwrap(term.node));
  const schema =
    access?.key === 'options' ? originAt({ ...term, node: access.object }, follow)?.value : undefined;
  const choices = schema && choicesOf(schema);
  return choices ? sourceOfValues(choices) : term;
}
