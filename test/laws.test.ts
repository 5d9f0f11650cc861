import { Enum } from 'enumerant';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flagEnums, plainEnums } from './support/arbitraries.js';

const viaJSON = (E, member) => E.$fromJSON(JSON.parse(JSON.stringify(E.$toJSON(member))));

test('names, values, positions and JSON lead back to the member', () => {
  fc.assert(
    fc.property(plainEnums, (E) => {
      for (const [index, member] of E.$members.entries()) {
        const found = [
          E.$fromName(E.$nameOf(member)),
          E.$from(E.$values[index]),
          E.$at(E.$entry(member).index),
          viaJSON(E, member),
        ];
        for (const one of found) expect(one).toBe(member);
        const name = E.$nameOf(member);
        expect(E.$parse(name)).toBe(E.$hasValue(name) ? E.$from(name) : member);
      }
    }),
  );
});

const twoSubsets = flagEnums.chain((flags) =>
  fc.tuple(fc.constant(flags), fc.subarray(flags.positions), fc.subarray(flags.positions)),
);

test('flags lead back from their text and their JSON', () => {
  fc.assert(
    fc.property(twoSubsets, ([{ E, flagsOf }, some]) => {
      expect(E.$parse(E.$format(flagsOf(some)))).toBe(flagsOf(some));
      expect(viaJSON(E, flagsOf(some))).toBe(flagsOf(some));
    }),
  );
});

test('flags behave as sets', () => {
  fc.assert(
    fc.property(twoSubsets, ([{ E, positions, flagsOf }, left, right]) => {
      const [A, B, a, b] = [new Set(left), new Set(right), flagsOf(left), flagsOf(right)];
      const where = (holds) => flagsOf(positions.filter(holds));
      expect(E.$union(a, b)).toBe(where((at) => A.has(at) || B.has(at)));
      expect(E.$intersection(a, b)).toBe(where((at) => A.has(at) && B.has(at)));
      expect(E.$difference(a, b)).toBe(where((at) => A.has(at) && !B.has(at)));
      expect(E.$symmetricDifference(a, b)).toBe(where((at) => A.has(at) !== B.has(at)));
      expect(E.$complement(a)).toBe(where((at) => !A.has(at)));
      expect(E.$hasAll(a, b)).toBe(right.every((at) => A.has(at)));
      expect(E.$hasAny(a, b)).toBe(right.some((at) => A.has(at)));
      expect(E.$split(a).map(E.$nameOf)).toEqual(left.map((at) => `F${at}`));
    }),
  );
});

test('guards never throw, and each lookup agrees with its try form', () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const hostile = [
    revoked.proxy,
    new Proxy({}, { get: () => ({}) }),
    Symbol('s'),
    () => {},
    { toString: null },
    1n << 5000n,
  ];
  const inputs = fc.oneof(
    fc.anything({
      withBigInt: true,
      withBoxedValues: true,
      withNullPrototype: true,
      withMap: true,
      withTypedArray: true,
    }),
    fc.nat(hostile.length - 1).map((at) => () => hostile[at]),
  );
  const keyed = fc.constant(Enum('E', { A: { id: 1 } }, { key: (value) => value.id }));
  fc.assert(
    fc.property(
      fc.oneof(
        plainEnums,
        flagEnums.map(({ E }) => E),
        keyed,
      ),
      inputs,
      (E, given) => {
        const input = typeof given === 'function' ? given() : given;
        for (const guard of [E.$is, E.$hasName, E.$hasValue]) expect(guard(input)).toBeTypeOf('boolean');
        E['~standard'].validate(input);
        for (const [attempt, strict] of [
          [E.$tryFrom, E.$from],
          [E.$tryFromName, E.$fromName],
          [E.$tryParse, E.$parse],
        ]) {
          if (attempt(input) === undefined) expect(() => strict(input)).toThrow(/^.{1,500}$/);
          else expect(strict(input)).toBe(attempt(input));
        }
      },
    ),
    { numRuns: 1000 },
  );
});
