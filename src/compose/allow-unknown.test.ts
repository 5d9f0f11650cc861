import Ajv from 'ajv';
import {
  alias,
  allowUnknown,
  defineEnumField,
  describeEnum,
  Enum,
  EnumeratedValue,
  Enumeration,
  enumCodec,
  extend,
  Flag,
  fromDescription,
  IntEnum,
  IntFlag,
  member,
  omit,
  pick,
  StrEnum,
} from 'enumerant';
import { describe, expect, test } from 'vitest';
import { thrown } from '../../test/support/tools.js';

const Status = StrEnum('Status', {
  DRAFT: member('draft', { label: 'Draft', valueAliases: ['new'] }),
  DONE: 'done',
  FINISHED: alias('DONE'),
});
const Wire = allowUnknown(Status);
const Level = allowUnknown(IntEnum('Level', ['LOW', 'HIGH']));
const Wide = allowUnknown(IntEnum('Wide', ['LOW', 'HIGH'], { start: 1n }));

describe.each([
  [Wire, 'archived', 'archived', [1, true, {}]],
  [Wire, '', '', [new String('x')]],
  [Level, 0, 0, ['7', 1.5, 1n, 2 ** 53, Number.NaN]],
  [Level, -7, -7, [[7]]],
  [Wide, 2n ** 64n, '18446744073709551616', [1, '07', 'x']],
])('an unknown value, case %#', (E, value, json, otherTypes) => {
  test('is kept, and written back unchanged', () => {
    const found = [E.$from(value), E.$tryFrom(value), E.$fromJSON(json), E['~standard'].validate(json).value];
    expect(found).toEqual(Array(4).fill(value));
    expect(E.$toJSON(value)).toBe(json);
    const codec = enumCodec(E);
    expect(codec.parse(codec.stringify([value]))).toEqual([value]);
    for (const side of ['input', 'output'])
      expect(new Ajv().validate(E['~standard'].jsonSchema[side]({ target: 'draft-07' }), json)).toBe(true);
  });

  test('is no member', () => {
    const text = String(value);
    expect([E.$is(value), E.$hasValue(value), E.$tryParse(text), E.$size]).toEqual([
      false,
      false,
      undefined,
      2,
    ]);
    expect([E.$nameOf(value), E.$entry(value)]).toEqual([
      text,
      { name: text, value, index: -1, label: text },
    ]);
    expect([value, ...E].sort(E.$compare)).toEqual([...E, value]);
    expect(E.$match(value, { $else: (other) => [other] })).toEqual([value]);
    expect(thrown(() => E.$match(value, {})).code).toBe('NO_CASE');
  });

  test('goes into fields and cells', () => {
    const holder = Object.assign(defineEnumField({}, 'field', E), { field: json });
    const cell = EnumeratedValue(E, value);
    expect([holder.field, cell.value, cell.name, cell.toJSON()]).toEqual([value, value, String(value), json]);
  });

  test('is never of another type', () => {
    for (const input of [undefined, null, ...otherTypes]) {
      expect(E.$tryFrom(input)).toBeUndefined();
      expect(E['~standard'].validate(input).issues).toHaveLength(1);
      for (const helper of [
        E.$from,
        E.$fromJSON,
        E.$toJSON,
        E.$nameOf,
        E.$entry,
        (x) => EnumeratedValue(E).set(x),
      ])
        expect(thrown(() => helper(input)).name).toBe('EnumValueError');
    }
  });
});

test('members work as before, and the base stays closed', () => {
  expect([Wire.$from('new'), Wire.FINISHED, Wire.$entry('draft').label, Wire.$parse('Done')]).toEqual([
    'draft',
    'done',
    'Draft',
    'done',
  ]);
  expect([Status.$tryFrom('archived'), allowUnknown(Wire) === Wire]).toEqual([undefined, true]);
});

test('an unknown value that spells a name is not that member, except to a field', () => {
  expect(Wire.$match(Wire.$from('DRAFT'), { DRAFT: () => 'member', $else: () => 'unknown' })).toBe('unknown');
  expect(EnumeratedValue(Wire, 'DRAFT').value).toBe('draft');
});

test('`missing` is asked first', () => {
  const E = allowUnknown(StrEnum('E', ['A'], { missing: (input) => String(input).trim() }));
  expect([' A', ' B'].flatMap((input) => [E.$from(input), E.$fromJSON(input)])).toEqual([
    'a',
    'a',
    ' B',
    ' B',
  ]);
});

test('composed and described enums stay open', () => {
  const copies = [extend(Wire, 'More', ['X']), pick(Wire, ['DRAFT']), omit(Wire, ['DONE'])];
  for (const E of [...copies, fromDescription(describeEnum(Wire))]) {
    expect([E.$from('archived'), describeEnum(E).allowUnknown]).toEqual(['archived', true]);
  }
  expect(describeEnum(Status)).not.toHaveProperty('allowUnknown');
  expect(() => fromDescription({ ...describeEnum(Status), allowUnknown: 'yes' })).toThrow('allowUnknown');
});

test.each([
  [Enum('E', 'A'), 'missing'],
  [Enumeration(['A']), 'missing'],
  [Flag('E', 'A'), 'boundary'],
  [IntFlag('E', 'A'), 'boundary'],
])('other kinds are refused, case %#', (E, instead) => {
  expect(thrown(() => allowUnknown(E))).toMatchObject({
    code: 'BAD_ARGUMENT',
    message: expect.stringContaining(instead),
  });
});
