import { alias, member } from '../../core/markers.js';
import type { Pair, Row } from '../../core/table.js';
import { tableOf } from '../../core/table-of.js';
import { diffEnums } from '../../schema/diff.js';
import { definers, fromDescription } from '../../schema/from-description.js';
import type { AnyEnum } from '../../types/enum.js';
import type { Declaration } from '../model/declaration.js';
import { withBigints, withKindOf } from '../model/kinds.js';
import { EMPTY_NAME, restored } from '../model/members.js';
import type { Change } from './change.js';
import { valueText } from './explain.js';
import type { Pairing } from './pair.js';

export interface Comparison {
  name: string;
  pairing: Pairing;
  /** The two sides as they were compared. */
  before?: AnyEnum | undefined;
  after?: AnyEnum | undefined;
  changes: Change[];
}

/**
 * An enum of only the values of another, each named by its own text. A source without names has no value
 * aliases either, so one counts only where it keeps a value of `earlier` alive.
 */
function valuesOf(enumeration: AnyEnum, asText: boolean, earlier?: AnyEnum): AnyEnum {
  const { name, canonical, rows, lookups } = tableOf(enumeration, 'diff');
  const pairOf = (row: Row, value: unknown): Pair => {
    const form = asText ? value : lookups.toJSON({ ...row, value });
    const text = typeof form === 'object' ? valueText(form, 1024) : String(form);
    return [text || EMPTY_NAME, asText ? text : form];
  };
  const pairs = new Map(canonical.map((row) => pairOf(row, row.value)));
  for (const { first, attributes } of rows) {
    for (const old of attributes?.valueAliases ?? []) {
      const [[text, form], [target]] = [pairOf(first, old), pairOf(first, first.value)];
      if (earlier?.$hasName(text) && pairs.has(target) && !pairs.has(text)) {
        pairs.set(text, member(alias(target), { valueAliases: [form] }));
      }
    }
  }
  return definers.enum(name, [...pairs], { json: 'name' });
}

function comparable(before: Declaration, after: Declaration): AnyEnum[] {
  const old = fromDescription(before.description);
  const { description } = before.holdsOnly || after.holdsOnly ? after : withKindOf(after, before.description);
  const current = fromDescription(description);
  if (before.holdsOnly || after.holdsOnly) {
    const asText = before.holdsOnly === 'text' || after.holdsOnly === 'text';
    const earlier = valuesOf(old, asText);
    return [earlier, valuesOf(current, asText, earlier)];
  }
  const sides = [old, current];
  const hasBigint = sides.some(({ $values }) => $values.some((value) => typeof value === 'bigint'));
  if (!hasBigint || !(before.hasOneIntegerType || after.hasOneIntegerType)) return sides;
  return [before.description, description].map((side) => fromDescription(withBigints(side)));
}

/** A lock file kept with `--baseline` knows values that stored data may still hold. */
function withReuse(changes: Change[], { retired = [] }: Declaration): Change[] {
  const holders = new Map(retired.map(({ name, value }) => [restored(value), name]));
  return changes.map((change) => {
    const reuses = change.type === 'added' && !change.aliasOf ? holders.get(change.after) : undefined;
    return reuses === undefined || reuses === change.name
      ? change
      : { ...change, breaks: ['values'], reuses };
  });
}

export function compare(pairing: Pairing): Comparison {
  const [old, current] = pairing;
  const { name } = (current?.isUnnamed ? (old ?? current) : (current ?? old)) as Declaration;
  if (!old) return { name, pairing, changes: [{ type: 'added', name, breaks: [], wholeEnum: true }] };
  if (!current)
    return {
      name,
      pairing,
      changes: [{ type: 'removed', name, breaks: ['values', 'names'], wholeEnum: true }],
    };
  const [before, after] = comparable(old, current) as [AnyEnum, AnyEnum];
  return { name, pairing, before, after, changes: withReuse(diffEnums(before, after), old) };
}
