import { readFileSync } from 'node:fs';
import { auto, Enum, EnumValueError, Flag, IntEnum, IntFlag } from 'enumerant';
import { describe, expect, test } from 'vitest';

// VECTORS names a file that generate.py wrote with another seed.
const vectors = JSON.parse(
  readFileSync(process.env.VECTORS ?? new URL('vectors.json', import.meta.url), 'utf8'),
);

const raw = (member) => String(typeof member === 'object' ? member.value : member);

function defineFrom(Kind, vector, integer, options) {
  const members = vector.members.map(([name, value]) => [name, value === null ? auto() : integer(value)]);
  const E = Kind('E', members, options);
  expect(E.$names).toEqual(vector.names);
  for (const [name, value] of Object.entries(vector.valueByName)) expect(raw(E[name])).toBe(value);
  return E;
}

describe.each([
  ['Enum', Enum],
  ['IntEnum', IntEnum],
])('%s agrees with CPython 3.13', (_, Kind) => {
  test(`on ${vectors.plain.length} definitions`, () => {
    expect(vectors.plain.length).toBeGreaterThan(0);
    for (const vector of vectors.plain) {
      const E = defineFrom(Kind, vector, Number);
      for (const [value, name] of vector.nameByValue) {
        const found = E.$tryFrom(Number(value));
        expect(found === undefined ? null : E.$nameOf(found), JSON.stringify(vector.members)).toBe(name);
      }
    }
  });
});

describe.each([
  ['Flag', Flag],
  ['IntFlag', IntFlag],
])('%s agrees with CPython 3.13', (_, Kind) => {
  test(`on ${vectors.flags.length} definitions`, () => {
    expect(vectors.flags.length).toBeGreaterThan(0);
    for (const vector of vectors.flags) {
      const integer = vector.wide ? BigInt : Number;
      const E = defineFrom(Kind, vector, integer, { boundary: vector.boundary });
      for (const lookup of vector.lookups) {
        const input = integer(lookup.input);
        const context = JSON.stringify([vector.members, vector.boundary, lookup]);
        if (lookup.error) expect(() => E.$from(input), context).toThrow(EnumValueError);
        else if (lookup.ejected) expect(E.$from(input), context).toBe(integer(lookup.ejected));
        else {
          const found = E.$from(input);
          const seen = {
            value: raw(found),
            split: E.$split(found).map(E.$nameOf),
            name: E.$nameOf(found),
            complement: raw(E.$complement(found)),
          };
          expect({ input: lookup.input, ...seen }, context).toMatchObject(lookup);
        }
      }
    }
  });
});
