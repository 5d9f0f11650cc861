// The places that two versions of a document both have, and where the earlier one holds an enum.

import { isMapping } from '../tree.js';
import { Path } from './paths.js';
import { variantsOf } from './variants.js';
import type { Version } from './version.js';
import type { View } from './views.js';

export interface SharedPlace {
  path: Path;
  before: View;
  after: View;
}

/** For a view that only combines named schemas, which ones and how. */
function outlineOf(view: View, version: Version, names: Map<View, string>, depth = 0): string | undefined {
  const name = names.get(view);
  if (name !== undefined && depth) return JSON.stringify(name);
  const { schemas } = version;
  if (depth > 8 || (isMapping(view) && schemas.saysMore(view))) return undefined;
  const inner = schemas.operandsOf(view).map((operand) => outlineOf(operand, version, names, depth + 1));
  return inner.includes(undefined) ? undefined : `${isMapping(view) ? '' : view.of}(${inner})`;
}

/** Goes through references, nearest places first. Each pair of views comes once, however many ways lead to it. */
export function* sharedPlaces(old: Version, current: Version): Generator<SharedPlace> {
  const queue: SharedPlace[] = [];
  const seen = new Set<string>();
  const [oldNames, newNames] = [old, current].map(
    ({ starts }) => new Map(starts.map(({ path, view }) => [view, path.name])),
  ) as [Map<View, string>, Map<View, string>];

  function add(path: Path, before: View, after: View | undefined): void {
    if (!after) return;
    old.schemas.spend(1);
    const key = `${old.schemas.idOf(old.schemas.unwrap(before))} ${current.schemas.idOf(current.schemas.unwrap(after))}`;
    if (seen.size < seen.add(key).size) queue.push({ path, before, after });
  }

  for (const { path, view } of old.starts) add(path, view, current.counterpartOf(path));
  for (const place of queue) {
    const { path, before, after } = place;
    if (old.schemas.allowedBy(before).isEnum) yield place;
    // Named schemas are compared where they are defined. Their combinations can be exponentially many.
    const outline = old.schemas.operandsOf(before).length ? outlineOf(before, old, oldNames) : undefined;
    if (outline && outline === outlineOf(after, current, newNames)) continue;
    for (const part of old.schemas.partsOf(before).values())
      if (!part.position) add(new Path(part, path), part.view, current.partAt(after, part.key));
    const { byLabel } = variantsOf(before, old.schemas);
    const later = byLabel.size ? variantsOf(after, current.schemas).byLabel : byLabel;
    for (const [label, view] of byLabel) add(path.inVariant(label), view, later.get(label));
  }
}
