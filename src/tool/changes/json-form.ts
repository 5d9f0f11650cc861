// Changes to how protobuf's JSON writes an enum, which its members do not show.

import type { Declaration } from '../model/declaration.js';
import type { Change } from './change.js';
import { type Explanation, nameText, valueText } from './explain.js';
import type { Pairing } from './pair.js';

function jsonNamesOf({ description, jsonForm }: Declaration): Map<string, string> {
  const written = new Map(jsonForm?.names);
  return new Map(description.members.map(({ name }) => [name, written.get(name) ?? name]));
}

/** A side that says nothing of its JSON, such as a copy in another language, is not compared. */
export function jsonFormChanges([old, current]: Pairing): (Change & Explanation)[] {
  if (!old?.jsonForm || !current?.jsonForm) return [];
  const later = jsonNamesOf(current);
  const changes = [...jsonNamesOf(old)].flatMap(([name, before]): (Change & Explanation) | [] => {
    const after = later.get(name) ?? before;
    if (after === before) return [];
    const effect = `the JSON name of ${nameText(name)} changed from ${valueText(before)} to ${valueText(after)}`;
    return { type: 'renamed', name, breaks: ['names'], before, after, effect, fix: 'Keep the old JSON name' };
  });
  if (current.jsonForm.isBestEffort && !old.jsonForm.isBestEffort)
    changes.push({
      type: 'kind-changed',
      name: current.name,
      breaks: ['names'],
      before: 'ALLOW',
      after: 'LEGACY_BEST_EFFORT',
      effect: 'its JSON form is now only a best effort, so stored names may not be read',
      fix: "Keep proto3, or an edition's json_format ALLOW",
    });
  return changes;
}
