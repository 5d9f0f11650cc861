import { Enum, Enumeration, Flag, IntEnum, IntFlag, StrEnum } from 'enumerant';
import fc from 'fast-check';

const awkward = fc.constantFrom(
  '__proto__',
  'constructor',
  'name',
  '$from',
  '~standard',
  '0',
  '404',
  ' a',
  'A',
  'a',
);
export const names = fc.uniqueArray(
  fc.oneof(fc.string({ minLength: 1, unit: 'binary' }), fc.string({ minLength: 1 }), awkward),
  {
    minLength: 1,
    maxLength: 8,
  },
);

const withValues = (values) =>
  names.chain((list) => fc.tuple(...list.map((name) => values.map((value) => [name, value]))));

const integers = fc.oneof(fc.integer({ min: -3, max: 9 }), fc.maxSafeInteger(), fc.bigInt());
const jsonValues = fc.oneof(integers, fc.string(), fc.boolean(), fc.constant(null), fc.array(fc.nat()));

export const plainEnums = fc.oneof(
  withValues(integers).map((pairs) => IntEnum('E', pairs)),
  withValues(fc.string()).map((pairs) => StrEnum('E', pairs)),
  withValues(jsonValues).map((pairs) => Enum('E', pairs)),
  names.map((list) => Enumeration(list, { name: 'E' })),
);

/** A flag enum, with the positions of its bits and the function from positions to its flags. */
export const flagEnums = fc
  .tuple(fc.constantFrom(Flag, IntFlag), fc.boolean(), fc.constantFrom('strict', 'conform', 'eject', 'keep'))
  .chain(([Kind, wide, boundary]) =>
    fc.uniqueArray(fc.nat(wide ? 200 : 30), { minLength: 1, maxLength: 10 }).map((positions) => {
      const bitsOf = (some) =>
        (wide ? BigInt : Number)([...some].reduce((sum, at) => sum | (1n << BigInt(at)), 0n));
      const E = Kind(
        'E',
        positions.map((at) => [`F${at}`, bitsOf([at])]),
        { boundary },
      );
      return { E, positions, flagsOf: (some) => E.$from(bitsOf(some)) };
    }),
  );
