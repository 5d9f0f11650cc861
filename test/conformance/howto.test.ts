// The recipes of Python's Enum HOWTO.
import { alias, auto, Enum, Flag, IntEnum, member, StrEnum, unique } from 'enumerant';
import { expect, test } from 'vitest';

test('Weekday with a static method', () => {
  const Weekday = Enum('Weekday', 'MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY', {
    statics: {
      fromDate(date) {
        return this.$from(date.getUTCDay() || 7);
      },
    },
  });
  expect(Weekday.fromDate(new Date('2024-02-29'))).toBe(Weekday.THURSDAY);
  expect(Weekday.fromDate(new Date('2024-03-03'))).toBe(Weekday.SUNDAY);
});

test('Weekday as flags', () => {
  const Weekday = Flag('Weekday', ['FRIDAY', 'SATURDAY', 'SUNDAY', ['WEEKEND', alias('SATURDAY', 'SUNDAY')]]);
  expect(Weekday.SATURDAY.union(Weekday.SUNDAY)).toBe(Weekday.WEEKEND);
  expect([...Weekday.WEEKEND]).toEqual([Weekday.SATURDAY, Weekday.SUNDAY]);
});

test('Mood', () => {
  const Mood = Enum(
    'Mood',
    { FUNKY: 1, HAPPY: 3 },
    {
      methods: {
        describe() {
          return [this.name, this.value];
        },
        toString() {
          return `my custom str! ${this.value}`;
        },
      },
      statics: {
        favorite() {
          return this.HAPPY;
        },
      },
    },
  );
  expect(Mood.favorite().describe()).toEqual(['HAPPY', 3]);
  expect(`${Mood.FUNKY}`).toBe('my custom str! 1');
});

test('Planet', () => {
  const Planet = Enum(
    'Planet',
    { EARTH: { mass: 5.976e24, radius: 6.37814e6 } },
    {
      methods: {
        get surfaceGravity() {
          return (6.673e-11 * this.value.mass) / this.value.radius ** 2;
        },
      },
    },
  );
  expect(Planet.EARTH.surfaceGravity).toBeCloseTo(9.802652743337129, 12);
});

test('Coordinate', () => {
  const Coordinate = IntEnum('Coordinate', {
    PX: member(0, { label: 'P.X', unit: 'km' }),
    VX: member(2, { label: 'V.X', unit: 'km/s' }),
  });
  expect(Coordinate.$entry(Coordinate.$from(2))).toEqual({
    name: 'VX',
    value: 2,
    index: 1,
    label: 'V.X',
    unit: 'km/s',
  });
});

test('AutoNumber and Swatch', () => {
  const autoNumber = ({ count }) => count + 1;
  expect(Enum('Color', ['RED', 'GREEN', 'BLUE'], { auto: autoNumber }).GREEN.value).toBe(2);
  const swatch = (pantone = 'unknown') => member(auto(), { pantone });
  const Swatch = Enum(
    'Swatch',
    { AUBURN: swatch('3497'), SEA_GREEN: swatch('1246'), BLEACHED_CORAL: swatch() },
    { auto: autoNumber },
  );
  expect([Swatch.SEA_GREEN.value, Swatch.SEA_GREEN.pantone, Swatch.BLEACHED_CORAL.pantone]).toEqual([
    2,
    '1246',
    'unknown',
  ]);
});

test('OrderedEnum', () => {
  const Grade = Enum('Grade', { A: 5, B: 4, C: 3, D: 2, F: 1 }, { order: 'value' });
  expect(Grade.$compare(Grade.C, Grade.A)).toBeLessThan(0);
  expect(Grade.$names).toEqual(['F', 'D', 'C', 'B', 'A']);
});

test('DuplicateFreeEnum', () => {
  expect(() => Enum('Color', { RED: 1, GREEN: 2, BLUE: 3, GRENE: 2 }, { verify: unique })).toThrow(
    'GRENE -> GREEN',
  );
});

test('MultiValueEnum', () => {
  const DType = Enum('DType', {
    float32: member('f', { valueAliases: [8] }),
    double64: member('d', { valueAliases: [9] }),
  });
  expect([DType.$from('f'), DType.$from(9)]).toEqual([DType.float32, DType.double64]);
});

test('TimePeriod', () => {
  const Period = Enum(
    'Period',
    Array.from({ length: 367 }, (_, days) => [`day_${days}`, { days }]),
    { key: (value) => value.days },
  );
  expect([Period.$size, Period.$at(0).name, Period.$at(-1).value]).toEqual([367, 'day_0', { days: 366 }]);
  expect(Period.$from({ days: 30 })).toBe(Period.day_30);
});

test('_missing_', () => {
  const Build = StrEnum('Build', ['DEBUG', 'OPTIMIZED'], { missing: (input) => String(input).toUpperCase() });
  expect(Build.$from('deBUG')).toBe('debug');
  expect(Build.$tryFrom('release')).toBeUndefined();
});

test('the four boundaries', () => {
  const from = (boundary) => Flag('Color', 'RED GREEN BLUE', { boundary }).$from(20);
  expect(() => from('strict')).toThrow('20 is not a valid Color');
  expect(from('conform').name).toBe('BLUE');
  expect(from('eject')).toBe(20);
  expect(from('keep').name).toBe('BLUE|0x10');
});
