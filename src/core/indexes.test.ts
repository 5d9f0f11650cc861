import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyIndex } from './indexes.js';
import { stringIndex } from './string-index.js';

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
  [
    'strings that are alike',
    stringIndex,
    fc.nat(150).map((count) => `order_${count}_was_cancelled_by_the_customer`.slice(0, 9 + count)),
  ],
  ['strings', stringIndex, fc.oneof(fc.string(), fc.constantFrom('1', '__proto__', 'toString'))],
])('an index of %s answers as a Map does', (_, indexOf, key) => {
  fc.assert(
    fc.property(fc.array(key, { maxLength: 400, size: 'max' }), fc.array(key), (keys, others) => {
      const rows = new Map(
        keys.map((one, at) => [one, { value: at % 4 ? one : `${at}, of which it is an alias` }]),
      );
      // The strings at the start are what makes an index of strings build itself.
      const inputs = [...keys, ...Array(1000).fill(''), ...keys, ...others, ...odd];
      expect(inputs.map(indexOf(rows))).toStrictEqual(inputs.map((input) => rows.get(input)));
    }),
    { numRuns: 40 },
  );
});
