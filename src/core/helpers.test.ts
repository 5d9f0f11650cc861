import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import { alias, Enum, Enumeration, EnumValueError, IntEnum, member, StrEnum } from 'enumerant';
import { describe, expect, test } from 'vitest';
import { thrown } from '../../test/support/tools.js';

const Status = StrEnum('Status', {
  DRAFT: member('draft', { label: 'Being written', valueAliases: ['new'] }),
  ON_HOLD: 'on_hold',
  DONE: 'done',
  FINISHED: alias('DONE'),
});
const Level = IntEnum('Level', { LOW: -1, ZERO: 0, HIGH: 16, HUGE: 2n ** 64n });

describe('lookups', () => {
  test('work detached', () => {
    expect(['new', 'done'].map(Status.$from)).toEqual(['draft', 'done']);
    expect(['FINISHED', 'x'].map(Status.$tryFromName)).toEqual(['done', undefined]);
    expect(['done', 'draft'].sort(Status.$compare)).toEqual(['draft', 'done']);
    expect([0, -1, 3, -4, 0.5].map(Status.$at)).toEqual(['draft', 'done', undefined, undefined, undefined]);
  });

  test.each([0, '', false, null, Number.NaN])('find a member valued %j', (value) => {
    for (const E of [Enum('E', { A: value }, { missing: () => 'B' }), Enumeration([['A', value]])]) {
      const found = [
        E.$from(value),
        E.$tryFrom(value),
        E.$fromName('A'),
        E.$tryFromName('A'),
        E.$parse('a'),
        E.$at(0),
      ];
      for (const one of [...found, E.$fromJSON(JSON.parse(JSON.stringify(E.$toJSON(E.A))))])
        expect(one).toBe(E.A);
      expect([E.$is(E.A), E.$hasValue(value), E.$nameOf(E.A)]).toEqual([true, true, 'A']);
    }
  });

  test.each([[[1, 2]], [[1, 2 ** 30]], [[1, 2 ** 40]]])('never coerce, among %j', (values) => {
    const E = IntEnum(
      'E',
      values.map((value) => [`V${value}`, value]),
    );
    expect(['1', true, [1], 1n, 1.5, 2 ** 32 + 1, undefined].map(E.$tryFrom)).toEqual(
      Array(7).fill(undefined),
    );
    expect(values.map(E.$from)).toEqual(values);
  });

  test('guards tell members, names and values apart', () => {
    expect([Status.$is('new'), Status.$hasValue('new'), Status.$hasName('FINISHED')]).toEqual([
      false,
      true,
      true,
    ]);
    expect([Status.$hasName('toString'), Status.$is('constructor'), Status.$is(['done'])]).toEqual([
      false,
      false,
      false,
    ]);
  });

  test('only $from, $tryFrom, $fromJSON and the schema ask `missing`', () => {
    const E = StrEnum('E', ['OTHER'], { missing: () => 'OTHER' });
    expect([E.$from(1), E.$tryFrom(1), E.$fromJSON(1), E['~standard'].validate(1).value]).toEqual(
      Array(4).fill('other'),
    );
    expect([E.$is(1), E.$hasValue(1), E.$tryParse('x'), E.$tryFromName('x')]).toEqual([
      false,
      false,
      undefined,
      undefined,
    ]);
  });

  test('a bigint travels as a decimal string, and a number does not', () => {
    expect(Level.$toJSON(Level.HUGE)).toBe('18446744073709551616');
    expect(Level.$fromJSON('18446744073709551616')).toBe(Level.HUGE);
    expect(() => Level.$fromJSON('16')).toThrow(EnumValueError);
  });

  test('$match calls own cases only', () => {
    const E = StrEnum('E', ['toString', 'B']);
    expect(E.$match(E.B, { B: (one) => `got ${one}` })).toBe('got b');
    expect(E.$match(E.toString, { $else: () => 'else' })).toBe('else');
    expect(thrown(() => E.$match(E.toString, {})).code).toBe('NO_CASE');
  });
});

describe('$parse', () => {
  const Odd = StrEnum('Odd Ones', {
    a: 'B',
    B: 'c',
    A: 'x',
    Gebäude: 'g',
    STRASSE: 's',
    'A+': 'plus',
    'A-': 'minus',
  });
  test.each([
    [Status, ' On hold ', 'on_hold'],
    [Status, 'on-HOLD', 'on_hold'],
    [Status, 'status.finished', 'done'],
    [Status, 'being  written', 'draft'],
    [Status, 'NEW', 'draft'],
    [Status, 'onhold', undefined],
    [Status, '', undefined],
    [Level, ' -1', -1],
    [Level, '0', 0],
    [Level, '0X10', 16],
    [Level, '18446744073709551616', 2n ** 64n],
    [Level, '1', undefined],
    [Level, '1.6e1', undefined],
    [Odd, 'B', 'B'],
    [Odd, 'Odd Ones.A', 'x'],
    [Odd, 'Geba\u0308ude', 'g'],
    [Odd, 'straße', 's'],
    [Odd, 'a-', 'minus'],
    [Odd, ' a', undefined],
  ])('case %#', (E, text, expected) => {
    expect(E.$tryParse(text)).toBe(expected);
    if (expected === undefined) expect(() => E.$parse(text)).toThrow(EnumValueError);
    else expect(E.$parse(text)).toBe(expected);
  });

  test('two loose matches are named', () => {
    expect(thrown(() => Odd.$parse(' a'))).toMatchObject({
      code: 'AMBIGUOUS',
      message: expect.stringContaining('"a", "A"'),
    });
  });

  test('is bounded', () => {
    expect(Status.$parse('done'.padEnd(65_536))).toBe('done');
    expect(thrown(() => Status.$parse('done'.padEnd(65_537))).code).toBe('TOO_LONG');
  });
});

describe('errors', () => {
  test('name the enum, the input, the nearest match and the choices', () => {
    const error = thrown(() => Status.$from('dnoe'));
    expect(error).toBeInstanceOf(RangeError);
    expect(error).toMatchObject({
      name: 'EnumValueError',
      code: 'INVALID_VALUE',
      enumName: 'Status',
      input: 'dnoe',
    });
    expect(error.message).toBe(
      '"dnoe" is not a valid Status. Did you mean "done"? Choices: "draft", "on_hold", "done".',
    );
    expect(() => Level.$fromName('hihg')).toThrow('not a valid Level name. Did you mean "HIGH"?');
    expect(() => Level.$from('16')).toThrow('"16" is not a valid Level. Did you mean 16 (HIGH)?');
    expect(thrown(() => Status.$from('nothing alike')).message).not.toContain('Did you mean');
    expect(thrown(() => Status.$compare('done', 'new')).code).toBe('NOT_A_MEMBER');
  });

  test('stay short and printable', () => {
    const long = '\u001b\u009b\u202e'.repeat(300);
    const E = StrEnum(
      long,
      Array.from({ length: 50 }, (_, count) => `${long}${count}`),
    );
    for (const input of [long.repeat(9), long, 10n ** 999n, Symbol(long)]) {
      expect(thrown(() => E.$from(input)).message).toMatch(/^\P{C}{1,500}$/u);
    }
  });
});

describe('Standard Schema', () => {
  const schemaOf = (E, side = 'input', target = 'draft-07') => E['~standard'].jsonSchema[side]({ target });

  test('takes a member or its JSON form', () => {
    const Color = Enum('Color', ['RED'], { json: 'name' });
    expect(['RED', Color.RED].map((input) => Color['~standard'].validate(input).value)).toEqual([
      Color.RED,
      Color.RED,
    ]);
    expect(JSON.stringify(Color['~standard'].validate(1))).toContain('1 is not a valid Color name');
  });

  test('lists the JSON forms', () => {
    expect(schemaOf(Status)).toEqual({ type: 'string', enum: ['draft', 'new', 'on_hold', 'done'] });
    expect(schemaOf(Status, 'output')).toEqual({ type: 'string', enum: ['draft', 'on_hold', 'done'] });
    expect(schemaOf(Enum('E', { A: {}, B: alias('A') })).enum).toEqual(['A', 'B']);
    expect(schemaOf(Enum('E', { A: null }), 'input', 'openapi-3.0')).toEqual({
      nullable: true,
      enum: [null],
    });
    expect(() => schemaOf(Status, 'input', 'draft-04')).toThrow('draft-04');
  });

  test.each([
    ['draft-07', Ajv],
    ['draft-2020-12', Ajv2020],
  ])('is valid %s', (target, Validator) => {
    const check = new Validator().compile(schemaOf(Level, 'input', target));
    expect([0, '18446744073709551616', 1].map((value) => check(value))).toEqual([true, true, false]);
    expect(new Validator().validate(schemaOf(StrEnum('Empty', []), 'input', target), '')).toBe(false);
  });
});
