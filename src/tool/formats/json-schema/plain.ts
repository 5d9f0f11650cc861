// Most of a large document is types and prose. Telling so is several times quicker than walking it for places.

import { isMapping, isScalar, type Tree } from '../tree.js';
import { DEFINITIONS, isPassedOver, METHODS, NAMED_PLACES, type Schema } from './keywords.js';
import type { Views } from './views.js';

/** Keys that state values, or that start a name of their own. */
const NOTABLE = new Set(['enum', 'const', 'not', '$comment', 'operationId', ...METHODS, ...DEFINITIONS]);
/** Looking further would go over the same schemas again and again. */
const MAX_STEPS = 7;

/** An object with properties, which refers to nothing and lists no values itself. */
const isObject = (schema: Schema): boolean =>
  schema.has('properties') &&
  !['enum', '$comment', '$ref', 'oneOf', 'anyOf', 'allOf'].some((key) => schema.has(key));

/** Whether it is certain that nothing in a part of a document states an enum, or refers to one. */
export function isPlain(tree: Tree, views: Views, steps = MAX_STEPS): boolean {
  if (isScalar(tree)) return true;
  if (!steps) return false;
  if (!isMapping(tree)) return tree.every((item) => isPlain(item, views, steps - 1));
  for (const key of tree.keys()) {
    if (NOTABLE.has(key)) return false;
    const child = tree.get(key) as Tree;
    if (key === '$ref' || key === '$dynamicRef') {
      const target = views.targetOf(tree);
      if (!target || !isObject(target)) return false;
    } else if (isScalar(child) || isPassedOver(key)) continue;
    else if (NAMED_PLACES.has(key)) {
      for (const item of child.values()) if (!isPlain(item, views, steps - 1)) return false;
    } else if (!isPlain(child, views, steps - 1)) return false;
  }
  return true;
}
