import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyIndex, stringIndex } from './indexes.js';

const odd = [
  -0,
  0.5,
  Number.NaN,
  2 ** 31,
  -(2 ** 31),
  2 ** 32,
  1n,
  '1',
  null,
  undefined,
  '__proto__',
  'toString',
];

test.each([
  ['near-dense integers', anyIndex, fc.integer({ min: -40, max: 40 })],
  ['sparse integers', anyIndex, fc.integer()],
  [
    'multiples of a power of two',
    anyIndex,
    fc.integer({ min: -500, max: 500 }).map((step) => step * 2 ** 20),
  ],
  ['anything', anyIndex, fc.oneof(fc.integer(), fc.constantFrom(...odd))],
  ['a few strings', stringIndex, fc.constantFrom('', 'a', '1', '__proto__')],
  ['strings', stringIndex, fc.oneof(fc.string(), fc.constantFrom('1', '__proto__', 'toString'))],
])('an index of %s answers as a Map does', (_, indexOf, key) => {
  fc.assert(
    fc.property(fc.array(key, { maxLength: 200, size: 'max' }), fc.array(key), (keys, others) => {
      const items = new Map(keys.map((one, at) => [one, at]));
      const inputs = [...keys, ...others, ...odd];
      expect(inputs.map(indexOf(items))).toEqual(inputs.map((input) => items.get(input)));
    }),
  );
});
