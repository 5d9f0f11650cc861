// The variants of a union of objects, each under a label that does not depend on their order.

import { isMapping } from '../tree.js';
import type { AllowedValues } from './allowed.js';
import { textAt } from './keywords.js';
import type { Part } from './parts.js';
import type { View } from './views.js';

export interface Variants {
  /** The key of the property that tells them apart, if one does. */
  tag?: string | undefined;
  byLabel: Map<string, View>;
}

const NO_VARIANTS: Variants = { byLabel: new Map() };

/** The branches of the unions that apply to a view, at most this many references away. */
function branchesOf(view: View, schemas: AllowedValues, steps = 6): View[] {
  const inner = schemas.unwrap(view);
  if (!isMapping(inner) && inner.of !== 'all') return inner.views;
  const operands = schemas.operandsOf(inner);
  schemas.spend(operands.length);
  return steps ? operands.flatMap((operand) => branchesOf(operand, schemas, steps - 1)) : [];
}

function onlyValueOf(part: Part | undefined, schemas: AllowedValues): string | undefined {
  const allowed = part && schemas.allowedBy(part.view);
  return allowed?.isClosed && allowed.choices.length === 1 ? allowed.choices[0]?.value.text : undefined;
}

/** A variant is known by the one value of its tag, else by its title, else by a property that no other has. */
export function variantsOf(view: View, schemas: AllowedValues): Variants {
  if (!schemas.operandsOf(view).length) return NO_VARIANTS;
  const branches = branchesOf(view, schemas).filter((branch) => schemas.partsOf(branch).size);
  if (branches.length < 2) return NO_VARIANTS;
  const uses = new Map<string, { count: number; values: Set<string> }>();
  for (const branch of branches) {
    schemas.spend(schemas.partsOf(branch).size);
    for (const [key, part] of schemas.partsOf(branch)) {
      const { count, values } = uses.get(key) ?? { count: 0, values: new Set<string>() };
      const value = onlyValueOf(part, schemas);
      uses.set(key, { count: count + 1, values: value === undefined ? values : values.add(value) });
    }
  }
  const tags = [...uses].filter(([, { values }]) => values.size > 1);
  const tag = tags.sort(([a, x], [b, y]) => y.values.size - x.values.size || (a < b ? -1 : 1))[0]?.[0];

  const groups = new Map<string, View[]>();
  for (const branch of branches) {
    const [parts, inner] = [schemas.partsOf(branch), schemas.unwrap(branch)];
    const label =
      onlyValueOf(parts.get(tag ?? ''), schemas) ??
      (isMapping(inner) ? textAt(inner, 'title') : undefined) ??
      [...parts.values()].find(({ key, words }) => words.length && uses.get(key)?.count === 1)?.words[0];
    if (label !== undefined) groups.get(label)?.push(branch) ?? groups.set(label, [branch]);
  }
  return {
    tag,
    byLabel: new Map([...groups].map(([label, views]) => [label, schemas.combine('each', views)])),
  };
}
