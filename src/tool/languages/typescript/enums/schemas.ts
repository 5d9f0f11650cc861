// Zod's `z.enum(...)` and Valibot's `v.picklist(...)`.

import { importedAt } from '../names/references.js';
import type { Term } from '../names/scope.js';
import { accessOf, coreOf, lastNameOf, pathOf, unwrap } from '../syntax/nodes.js';

/** Methods of Zod's, and functions of Valibot's, that leave a schema's choices as they are. */
const KEEPS_CHOICES =
  /^(optional|nullable|nullish|default|prefault|catch|fallback|describe|meta|openapi|brand|readonly|register|pipe)$/;

function isChoiceFunction(callee: Term): boolean {
  const [specifier = '', name] = importedAt(callee);
  if (/zod|valibot/.test(specifier)) return ['enum', 'nativeEnum', 'picklist'].includes(name ?? '');
  // Projects and frameworks pass these libraries on, under the usual names.
  return /^(z\.(enum|nativeEnum)|v\.picklist)$/.test(pathOf(callee.node));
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
  return first && isChoiceFunction({ node: node.callee, scope }) ? { node: first, scope } : undefined;
}

/** The `X` that `Object.values(X)` or `[...X]` takes all of its values from; any other expression as it is. */
export function sourceOfValues(term: Term): Term {
  const node = coreOf(term.node);
  const [only, second] = node.type === 'ArrayExpression' ? node.elements : [];
  const isValues = node.type === 'CallExpression' && pathOf(node.callee) === 'Object.values';
  const inner = isValues ? node.arguments[0] : only?.type === 'SpreadElement' && !second && only.argument;
  return inner ? sourceOfValues({ ...term, node: inner }) : term;
}
