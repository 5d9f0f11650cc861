import {
  defineEnumField,
  Enum,
  EnumeratedValue,
  Enumeration,
  enumerated,
  Flag,
  IntEnum,
  IntFlag,
  Mode,
  StrEnum,
} from 'enumerant';
import { describe, expect, test, vi } from 'vitest';
import { reactive, watchSyncEffect } from 'vue';
import { thrown } from '../../test/support/tools.js';

const colors = Enumeration(['CYAN', 'YELLOW', 'MAGENTA']);
const penClass = (options?) => {
  class Pen {
    declare color: number;
  }
  defineEnumField(Pen.prototype, 'color', colors, options);
  return Pen;
};

describe('defineEnumField', () => {
  test('holds nothing but a member, per instance', () => {
    const Pen = penClass();
    const pen = new Pen();
    expect([Pen.prototype.color, pen.color]).toEqual([0, 0]);
    pen.color = colors.$fromName('MAGENTA');
    expect([pen.color, new Pen().color]).toEqual([2, 0]);
    Object.assign(pen, { color: 'YELLOW' });
    for (const color of [5, undefined, null, 'yellow', '1']) {
      expect(() => Object.assign(pen, { color })).toThrow(/^color: .*CYAN.*YELLOW.*MAGENTA/);
    }
    expect([JSON.stringify(pen), { ...pen }, structuredClone(pen)]).toEqual([
      '{"color":1}',
      { color: 1 },
      { color: 1 },
    ]);
  });

  test('works through subclasses', () => {
    class Marker extends penClass({ initial: 'YELLOW' }) {}
    expect(Marker.prototype.color).toBe(1);
    const [a, b] = [new Marker(), new Marker()];
    a.color = 2;
    expect([a.color, b.color]).toEqual([2, 1]);
  });

  test('calls onChange only on a real change', () => {
    const onChange = vi.fn();
    const pen = new (penClass({ onChange }))();
    for (const color of [0, 'CYAN', 2, 'MAGENTA']) pen.color = color;
    expect([onChange.mock.calls, onChange.mock.contexts[0] === pen]).toEqual([[[2, 0]], true]);
  });

  test('guards an object, starting from the value that it has', () => {
    const settings = Object.seal(defineEnumField({ color: 'MAGENTA' }, 'color', colors));
    expect(JSON.stringify(settings)).toBe('{"color":2}');
    settings.color = 1;
    expect(() => Object.assign(Object.freeze(settings), { color: 0 })).toThrow(TypeError);
    expect([settings.color, Object.freeze(new (penClass())()).color]).toEqual([1, 0]);
  });

  test('refuses a bad start', () => {
    expect(() => penClass({ initial: 'PINK' })).toThrow('color: "PINK"');
    expect(thrown(() => defineEnumField({}, 'x', StrEnum('Empty', []))).code).toBe('BAD_FIELD');
  });

  test.each([{ inital: 'B' }, { onChange: 5 }, 'CYAN'])('refuses the options %j', (options) => {
    expect(thrown(() => defineEnumField({}, 'color', colors, options)).code).toBe('BAD_OPTION');
    expect(thrown(() => enumerated(colors, options)).code).toBe('BAD_OPTION');
  });
});

describe('EnumeratedValue', () => {
  test('takes a member, a value, then a name', () => {
    const E = Enum('E', { A: 'B', B: 'c' }, { missing: () => 'A' });
    const cell = EnumeratedValue(E, E.B);
    cell.set('B');
    expect(cell.value).toBe(E.A);
    cell.value = 'c';
    expect(() => cell.set('nope')).toThrow('not a valid E');
    expect(cell.name).toBe('B');
  });

  test('stands in for its value', () => {
    const cell = EnumeratedValue(colors, 'MAGENTA');
    expect([cell + 1, `${cell}`, JSON.stringify({ cell }), EnumeratedValue(colors).value]).toEqual([
      3,
      '2',
      '{"cell":2}',
      0,
    ]);
  });

  test('holds unknown bits only where the boundary keeps them', () => {
    const cellOf = (boundary, bits) => () => EnumeratedValue(IntFlag('F', 'A B', { boundary }), bits).name;
    expect([cellOf('keep', 5)(), cellOf('strict', 'A|B')()]).toEqual(['A|0x4', 'A|B']);
    for (const boundary of ['strict', 'conform', 'eject'])
      for (const bits of [5, 'A|0x4']) expect(cellOf(boundary, bits)).toThrow('is not a valid');
  });
});

test('Mode holds one of its own names', () => {
  const [mode, other] = [Mode('started', 'done', 'on-hold'), Mode('Up', 'UP')];
  expect([mode.started, mode.done, other.$value, other.UP]).toEqual([true, false, 'Up', false]);
  mode.$set('done');
  expect([mode.done, mode.$is('done'), mode.$compare('on-hold'), `${mode}`, JSON.stringify(mode)]).toEqual([
    true,
    true,
    -1,
    'done',
    '"done"',
  ]);
  for (const misuse of [
    () => mode.$set('Up'),
    () => mode.$is('dnoe'),
    () => mode.$compare(1),
    () => Object.assign(mode, { $value: 0 }),
  ]) {
    expect(thrown(misuse).code).toBe('INVALID_NAME');
  }
  expect(mode.$value).toBe('done');
});

test.each([
  ...[{}, { json: 'name' }, { start: 1n }, { start: 1n, json: 'name' }].map((options) => {
    const E = Flag('E', 'A B', { boundary: 'keep', ...options });
    return [E, (options.start ? [0n, 3n, 9n] : [0, 3, 9]).map(E.$from)];
  }),
  [IntFlag('E', 'A B', { start: 1n }), [3n, 9n]],
  [IntEnum('E', { 5: 6n, B: 5n })],
  [Enumeration([['A', 5n]])],
  [Enumeration([['A', {}]])],
  [Enum('E', { A: 'B', B: 'c' }, { json: 'name' })],
  [Enum('E', { A: [1], B: { b: 2 }, C: Infinity }, { json: 'value' })],
])('a field and a cell read back what they write, case %#', (E, members = E.$members) => {
  for (const initial of members) {
    const written = JSON.parse(JSON.stringify(EnumeratedValue(E, initial)));
    expect(EnumeratedValue(E, written).value).toBe(initial);
    expect(Object.assign(defineEnumField({}, 'field', E), { field: written }).field).toBe(initial);
  }
});

describe('a Mode as a field', () => {
  const onChange = vi.fn();
  class Job {}
  defineEnumField(Job.prototype, 'status', Mode('started', 'done'), { onChange });

  test('is a cell of each instance', () => {
    const [job, other] = [new Job(), new Job()];
    const cell = job.status;
    job.status = 'done';
    expect([cell.done, job.status === cell, other.status.started, JSON.stringify(job)]).toEqual([
      true,
      true,
      true,
      '{"status":"done"}',
    ]);
    for (const status of ['dnoe', undefined, 0])
      expect(() => Object.assign(job, { status })).toThrow(/^status: /);
    other.status = job.status;
    job.status.$set('started');
    expect([other.status.done, job.status.started]).toEqual([true, true]);
    expect(onChange.mock.calls).toEqual([
      ['done', 'started'],
      ['done', 'started'],
      ['started', 'done'],
    ]);
    expect(onChange.mock.contexts[1]).toBe(other);
  });

  test('starts at `initial`, else where the given mode stands', () => {
    const mode = Mode('a', 'b', 'c');
    mode.$set('b');
    const starts = [{}, { initial: 'c' }].map(
      (options) => defineEnumField({}, 'at', mode, options).at.$value,
    );
    expect(starts).toEqual(['b', 'c']);
  });

  test('is seen by Vue', () => {
    const job = reactive(new Job());
    const seen = [];
    watchSyncEffect(() => seen.push(job.status.done));
    job.status = 'done';
    job.status.$set('started');
    expect(seen).toEqual([false, true, false]);
  });
});
