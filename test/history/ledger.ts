// All that an application may have stored of one enum, and whether it still reads back. This knows nothing of
// how the command judges: it only writes and reads with the enums themselves.

import { describeEnum } from 'enumerant';
import { expect } from 'vitest';
import { isFlags } from './project.js';

/** No edit ever gives a member this bit, or this text. */
const [UNKNOWN_BIT, UNKNOWN_TEXT] = [2 ** 28, 'unheard of'];

export function attempt(read) {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The names of a member's flags or of the member, with `?` for what the enum keeps without knowing it. */
function meaningOf(E, found) {
  if (found === undefined) return undefined;
  if (!E.$split) return [E.$is(found) ? E.$nameOf(found) : '?'];
  const bits = Number(found.value ?? found);
  const names = E.$entries.filter(({ value }) => bits & Number(value)).map(({ name }) => name);
  return bits & UNKNOWN_BIT ? [...names, '?'] : names;
}

const READERS = {
  value: (E, value) => E.$tryFrom(value),
  name: (E, name) => E.$tryFromName(name) ?? (E.$split && E.$tryParse(name)),
  json: (E, json) => attempt(() => E.$fromJSON(json)),
};

function storableOf(E, stored) {
  const { kind, json = 'value', boundary, members } = describeEnum(E);
  const values = members.flatMap(({ value, attributes }) =>
    [value ?? [], attributes?.valueAliases ?? []].flat(),
  );
  const [first = 0, second = 0] = E.$values;
  // An ejected integer is no member, and holds none.
  const unknownBits = boundary === 'eject' ? UNKNOWN_BIT : first | UNKNOWN_BIT;
  values.push(...(isFlags(kind) ? [first | second, unknownBits] : [UNKNOWN_BIT, UNKNOWN_TEXT]));
  const found = values.map(E.$tryFrom).filter((one) => one !== undefined);
  const written = found.filter((one) => isFlags(kind) || E.$is(one));
  const data = {
    value: values,
    name: [
      ...members.map(({ name }) => name),
      ...written.flatMap((one) => attempt(() => E.$nameOf(one)) ?? []),
    ],
    json: found.flatMap((one) => attempt(() => E.$toJSON(one)) ?? []),
  };
  const isStored = (form) => stored === 'both' || stored === `${form === 'json' ? json : form}s`;
  return Object.entries(data).flatMap(([form, all]) => (isStored(form) ? all.map((one) => [form, one]) : []));
}

/** As the manual has it: the member with the name or, if the name is gone, a new one with the value. */
function successorOf(name, before, after) {
  if (name === '?') return [name];
  if (after.$hasName(name)) return meaningOf(after, after.$fromName(name));
  const value = before?.$record[name];
  const heir = after.$hasValue(value) ? after.$from(value) : undefined;
  const isNew = heir !== undefined && !before.$names.some((old) => after.$tryFromName(old) === heir);
  return isNew && after.$hasName(after.$nameOf(heir)) ? meaningOf(after, heir) : [name];
}

export class Ledger {
  entries = new Map();
  current = undefined;

  /** `mayRefuse` is for a baseline alone, which lets a member go, but never lets its value mean another. */
  constructor(stored, mayRefuse) {
    Object.assign(this, { stored, mayRefuse });
  }

  /** Checks all earlier data against a version that passed, which is missing if the enum is gone. */
  accept(E) {
    if (!E && !this.mayRefuse) expect([...this.entries.keys()], 'stored of an enum that is gone').toEqual([]);
    for (const [key, entry] of E ? this.entries : []) {
      entry.meaning = [
        ...new Set(entry.meaning.flatMap((name) => successorOf(name, this.current, E))),
      ].sort();
      const meaning = meaningOf(E, READERS[entry.form](E, entry.data))?.sort();
      const isOther = meaning?.some((name) => name !== '?' && !entry.meaning.includes(name));
      if (this.mayRefuse ? isOther : String(meaning) !== String(entry.meaning))
        expect.fail(`${E.$name}: the stored ${key} meant ${entry.meaning}, and now means ${meaning}`);
    }
    this.current = E;
    for (const [form, data] of E ? storableOf(E, this.stored) : []) {
      const [key, meaning] = [`${form} ${JSON.stringify(data)}`, meaningOf(E, READERS[form](E, data))];
      if (meaning && !this.entries.has(key)) this.entries.set(key, { form, data, meaning });
    }
  }
}
