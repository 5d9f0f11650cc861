// No helper, option or error code of 0.1.0 goes away. The release itself says what is expected.

import * as current from 'enumerant';
import { describe, expect, test } from 'vitest';
import { thrown } from '../support/tools.js';
import * as release from './fixtures/enumerant-0.1.0.min.js';

const KINDS = ['Enum', 'IntEnum', 'StrEnum', 'Flag', 'IntFlag', 'Enumeration'];
const define = (lib, kind, members, options = {}) =>
  kind === 'Enumeration' ? lib[kind](members, { name: 'E', ...options }) : lib[kind]('E', members, options);

/** Inherited keys too, but not the symbols under which the package keeps its own state. */
function publicKeys(object) {
  if (!object || object === Object.prototype) return [];
  const isPublic = (key) => typeof key === 'string' || /^(Symbol|nodejs)\./.test(key.description);
  return [...Reflect.ownKeys(object).filter(isPublic), ...publicKeys(Object.getPrototypeOf(object))];
}

test.each([
  ...KINDS.map((kind) => [kind, (lib) => define(lib, kind, ['A'])]),
  ['a member', (lib) => lib.Enum('E', 'A').A],
  ['a flag', (lib) => lib.Flag('E', 'A').A],
  ['an entry', (lib) => lib.IntEnum('E', 'A').$entries[0]],
  ['a schema', (lib) => lib.IntEnum('E', 'A')['~standard']],
  ['a JSON Schema converter', (lib) => lib.IntEnum('E', 'A')['~standard'].jsonSchema],
  ['a cell', (lib) => lib.EnumeratedValue(lib.IntEnum('E', 'A'))],
  ['a mode', (lib) => lib.Mode('a')],
  ['a codec', (lib) => lib.enumCodec()],
  ['an error', (lib) => thrown(() => lib.Enum('E', 'A').$from(9))],
])('%s has every property that it had', (_, make) => {
  const [before, now] = [make(release), make(current)];
  expect(publicKeys(before).filter((key) => typeof now[key] !== typeof before[key])).toEqual([]);
});

describe('options', () => {
  const [objects, flags] = [
    ['Enum', 'Flag'],
    ['Flag', 'IntFlag'],
  ];
  const values = (E) => E.$values;
  const typeFor = (kind) => (kind === 'StrEnum' ? String : Number);
  const OPTIONS = [
    [
      'start',
      KINDS,
      (kind) => ({ start: 4, ...(kind === 'StrEnum' && { auto: ({ start, count }) => `${start + count}` }) }),
      values,
    ],
    ['auto', KINDS, (kind) => ({ auto: ({ count }) => typeFor(kind)(8 >> count) }), values],
    [
      'order',
      KINDS,
      (kind) => ({ order: 'value', auto: ({ count }) => typeFor(kind)(8 >> count) }),
      (E) => E.$names,
    ],
    ['verify', KINDS, () => ({ verify: [() => false] }), values],
    ['missing', KINDS, () => ({ missing: () => 'B' }), (E) => E.$nameOf(E.$from('?'))],
    ['key', ['Enum'], () => ({ key: (value) => value % 10 }), (E) => E.$from(12).name],
    ['methods', objects, () => ({ methods: { seven: () => 7 } }), (E) => E.A.seven()],
    ['statics', objects, () => ({ statics: { seven: () => 7 } }), (E) => E.seven()],
    ['json', objects, () => ({ json: 'name' }), (E) => JSON.stringify(E.B)],
    ...['strict', 'conform', 'eject', 'keep'].map((boundary) => [
      `boundary: ${boundary}`,
      flags,
      () => ({ boundary }),
      (E) => String(E.$tryFrom(5)),
    ]),
  ];

  test.each(OPTIONS.flatMap(([name, kinds, ...rest]) => kinds.map((kind) => [name, kind, ...rest])))(
    '%s of %s does what it did',
    (name, kind, optionsFor, observe) => {
      const outcome = (lib) => {
        const use = () => observe(define(lib, kind, ['A', 'B'], optionsFor(kind)));
        return name === 'verify' ? thrown(use).code : use();
      };
      expect(outcome(current)).toEqual(outcome(release));
    },
  );

  test('of fields and rows', () => {
    const seen = [];
    const onChange = (...change) => seen.push(change);
    current.defineEnumField({}, 'at', current.IntEnum('E', 'A B'), { initial: 'B', onChange }).at = 1;
    expect(seen).toEqual([[1, 2]]);
    const pairs = current.rowsOf([{ n: 'A', v: 7, l: 'a' }], { name: 'n', value: 'v', label: 'l' });
    expect(current.IntEnum('E', pairs).$entries).toMatchObject([{ name: 'A', value: 7, label: 'a' }]);
  });
});

describe.each([
  ['0.1.0', release],
  ['this version', current],
])('error codes of %s', (_, { Enum, IntEnum, ...lib }) => {
  const E = Enum('E', ['ab', 'AB']);
  const codec = lib.enumCodec(E);

  test.each([
    ['BAD_NAME', () => Enum('', 'A')],
    ['BAD_MEMBERS', () => Enum('E', 5)],
    ['BAD_VALUE', () => IntEnum('E', { A: 'a' })],
    ['BAD_OPTION', () => Enum('E', 'A', { strat: 0 })],
    ['BAD_ALIAS', () => Enum('E', { A: lib.alias('B') })],
    ['BAD_ARGUMENT', () => lib.describeEnum({})],
    ['BAD_DESCRIPTION', () => lib.fromDescription({ name: 'E' })],
    ['BAD_FIELD', () => lib.defineEnumField({}, 'e', Enum('E', []))],
    ['DUPLICATE_NAME', () => Enum('E', 'A A')],
    ['VALUE_COLLISION', () => Enum('E', 'A B=1')],
    ['NAME_CLASH', () => Enum('E', 'A', { methods: { value() {} } })],
    ['CHECK_FAILED', () => Enum('E', 'A=1 B=1', { verify: lib.unique })],
    ['NOT_SERIALIZABLE', () => lib.describeEnum(Enum('E', { A: Symbol() }))],
    ['UNKNOWN_FORMAT', () => lib.fromDescription({ format: 'enumerant/99', enums: [] })],
    ['TOO_LARGE', () => Enum('E', ['A'.repeat(1025)])],
  ])('EnumDefinitionError %s', (code, action) => {
    expect(thrown(action)).toBeInstanceOf(TypeError);
    expect(thrown(action)).toMatchObject({ name: 'EnumDefinitionError', code });
  });

  test.each([
    ['INVALID_VALUE', () => E.$from(9)],
    ['INVALID_NAME', () => E.$fromName('x')],
    ['INVALID_TEXT', () => E.$parse('x')],
    ['AMBIGUOUS', () => E.$parse('Ab')],
    ['TOO_LONG', () => E.$parse('x'.repeat(65_537))],
    ['NOT_A_MEMBER', () => E.$nameOf(9)],
    ['NO_CASE', () => E.$match(E.ab, {})],
    ['UNKNOWN_ENUM', () => codec.parse('{"$enum":"F","name":"A"}')],
    ['UNKNOWN_FORMAT', () => codec.parse('{"$enum":"E","name":"ab","format":"enumerant/99"}')],
    ['BAD_TAG', () => codec.parse('{"$enum":"E"}')],
  ])('EnumValueError %s', (code, action) => {
    expect(thrown(action)).toBeInstanceOf(RangeError);
    expect(thrown(action)).toMatchObject({ name: 'EnumValueError', code });
  });
});
