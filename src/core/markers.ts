import type { Alias, Auto, WithAttributes } from '../types/markers.js';
import type { Attributes, DeclaredAttributes } from '../types/options.js';
import { refuse } from './errors.js';
import { entryOf } from './lookups.js';
import { refuseNestedMarker } from './nested-markers.js';
import { refuseClash } from './properties.js';
import { type Declaration, keyOf, MARKER, type Pair, type Row, readSymbol, type Table } from './table.js';
import { show } from './text.js';

export function mark<Marker>(declaration: Declaration): Marker {
  return { [MARKER]: declaration } as Marker;
}

export function declarationOf(value: unknown): Declaration {
  return readSymbol(value, MARKER) ?? { value };
}

export const AUTO: Auto = /* @__PURE__ */ mark({ automatic: true });

/**
 * Stands for the next automatic value. It is always the same object.
 *
 * @example IntEnum('Color', { RED: auto(), GREEN: auto() })
 */
// @__NO_SIDE_EFFECTS__
export function auto(): Auto {
  return AUTO;
}

/** Depth first, without recursion, since a chain of aliases may be long. */
function targetsFirst(table: Table, waiting: Pair[]): Pair[] {
  const byName = new Map(waiting.map((pair) => [pair[0], pair]));
  const sorted = new Set<Pair>();
  const entered = new Set<Pair>();
  for (const path of waiting.map((pair) => [pair])) {
    for (let pair = path[0]; pair; pair = path.at(-1)) {
      entered.add(pair);
      const next = declarationOf(pair[1])
        .targets?.map((target) => byName.get(target))
        .find((target) => target && !sorted.has(target));
      if (!next) sorted.add(path.pop() as Pair);
      else if (!entered.has(next)) path.push(next);
      else refuse(table.name, 'BAD_ALIAS', `the alias ${show(pair[0])} names ${show(next[0])}, in a circle`);
    }
  }
  return [...sorted];
}

/**
 * Makes a name stand for another member or, in flags, for the union of several.
 *
 * @example IntFlag('Perm', { R: 4, W: 2, READ: alias('R'), RW: alias('R', 'W') })
 */
// @__NO_SIDE_EFFECTS__
export function alias<const Targets extends readonly [string, ...string[]]>(
  ...targets: Targets
): Alias<Targets> {
  return mark({
    targets,
    sort: targetsFirst,
    resolve(table, name, lastCall) {
      const fail = (problem: string): never =>
        refuse(table.name, 'BAD_ALIAS', `the alias ${show(name)} ${problem}`);
      if (targets.length !== 1 && !(targets.length && table.kind.isCanonical)) fail('needs one target');
      const unknown = targets.findIndex((target) => !table.byName[target]);
      if (unknown >= 0)
        return lastCall ? fail(`names ${show(targets[unknown])}, which is no member`) : undefined;
      return targets
        .map((target) => table.byName[target]?.value as number)
        .reduce((bits, more) => (typeof bits === typeof more ? bits | more : bits));
    },
  });
}

/** Readers of `attributes`, older copies of the package among them, still find text there. */
function translate(table: Table, row: Row, label: () => string): void {
  if (!table.kind.version)
    refuse(
      table.name,
      'BAD_VALUE',
      `${show(row.name)} has a function as label, but enumerant 0.1.0 made this enum or its base`,
    );
  const get = (): string => label() ?? row.name;
  table.isTranslated = true;
  row.translated = { ...row.attributes, label: get };
  row.entryOf = () => {
    const entry = entryOf({ ...row, attributes: row.translated as Attributes });
    return Object.defineProperty(entry, 'label', { get });
  };
  row.attributes = Object.defineProperty({ ...row.attributes }, 'label', { get });
}

function applyAttributes(table: Table, row: Row): void {
  const { name, attributes = {}, first } = row;
  const { label = '', valueAliases = [] } = attributes as DeclaredAttributes;
  if (typeof label === 'function') translate(table, row, label);
  else if (typeof label !== 'string')
    refuse(table.name, 'BAD_VALUE', `the label of ${show(name)} must be a string or a function`);
  if (!Array.isArray(valueAliases))
    refuse(table.name, 'BAD_VALUE', `the valueAliases of ${show(name)} must be a list`);
  for (const key of ['name', 'value', 'index']) if (key in attributes) refuseClash(table, key);
  refuseNestedMarker(table, name, attributes);
  for (const value of valueAliases) {
    const problem = `the value alias ${show(value)} of ${show(name)}`;
    if (!table.kind.accepts(value))
      refuse(table.name, 'BAD_VALUE', `${problem} must be ${table.kind.expects}`);
    const key = keyOf(table, value);
    const holder = table.byValue.get(key) ?? first;
    if (holder !== first) refuse(table.name, 'VALUE_COLLISION', `${problem} belongs to ${show(holder.name)}`);
    table.byValue.set(key, first);
  }
}

/** The types cannot see that a union has the bits of another name, whose object would lack these attributes. */
function applyToUnion(table: Table, row: Row): void {
  const isLost = Object.keys(row.attributes ?? {}).some((key) => key !== 'valueAliases');
  if (table.kind.id === 'flag' && row.first !== row && isLost)
    refuse(
      table.name,
      'VALUE_COLLISION',
      `${show(row.name)} has the bits of ${show(row.first.name)}, so give that its attributes`,
    );
  applyAttributes(table, row);
}

/**
 * Gives a value, `auto()` or `alias()` a label and other attributes. A label may be a function, which runs
 * each time that the label is read.
 *
 * @example StrEnum('Status', { ON_HOLD: member('on_hold', { label: 'On hold', color: 'amber' }) })
 */
// @__NO_SIDE_EFFECTS__
export function member<const Value, const Given extends DeclaredAttributes & object = object>(
  value: Value,
  attributes?: Given,
): WithAttributes<Value, Given> {
  if (typeof (attributes ?? {}) !== 'object')
    refuse('member', 'BAD_ARGUMENT', 'attributes must be an object');
  const inner = declarationOf(value);
  return mark({
    ...inner,
    attributes: { ...inner.attributes, ...attributes },
    finish: new Set(inner.targets).size > 1 ? applyToUnion : applyAttributes,
  });
}
