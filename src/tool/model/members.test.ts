import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeMembers } from './members.js';

test('plain members are described as the library would describe them', () => {
  const name = fc.constantFrom('A', 'B', 'C', '', '$size', '__proto__', 'x'.repeat(1025));
  const value = fc.constantFrom('A', 'b', '', 0, -0, 1, 1.5, 2 ** 53, 1n, null, undefined);
  const outcomeOf = (members, kind) => {
    try {
      return describeMembers('E', members, { kind });
    } catch (error) {
      return error.message;
    }
  };
  fc.assert(
    fc.property(
      fc.array(fc.record({ name, value }), { maxLength: 3 }),
      fc.constantFrom('str', 'int'),
      (members, kind) => {
        // Attributes send a member through the library, and empty ones are not described.
        const defined = members.map((one) => ({ ...one, attributes: {} }));
        expect(outcomeOf(members, kind)).toEqual(outcomeOf(defined, kind));
      },
    ),
    { numRuns: 500 },
  );
});
