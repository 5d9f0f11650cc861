import { findingJSON } from '../changes/findings.js';
import type { CheckResult } from '../check/check.js';
import type { Place } from '../model/declaration.js';
import { visibleJSON } from '../targets/target.js';

/** A source from outside may have no lines, but the key is always there. */
const placed = ({ file, line }: Place): object => ({ file, line: line ?? 1 });

export function jsonOf({ declarations, drift, changes, unread, warnings }: CheckResult, ok: boolean): string {
  const report = {
    ok,
    enums: declarations.map(({ name, place, language, isList, description: { kind, members } }) => ({
      ...{ name, ...placed(place), language, kind, list: !!isList, members },
    })),
    drift: drift.map(({ name, verdict, copies }) => ({
      name,
      fails: verdict === 'fails',
      accepted: verdict === 'accepted',
      copies: copies.map(({ declaration, lacks }) => ({
        name: declaration.name,
        ...placed(declaration.place),
        lacks: lacks.map(({ value }) => value),
      })),
    })),
    changes: changes.map(({ finding, place, isAccepted }) => ({
      ...findingJSON(finding),
      ...placed(place),
      ...(isAccepted && { fails: false, accepted: true }),
    })),
    unread: unread.map(({ name, place, reason }) => ({ name, ...placed(place), reason })),
    warnings: warnings.map(({ place, text }) => ({ ...placed(place), reason: text })),
  };
  return `${visibleJSON(report, 2)}\n`;
}
