import { defineEnumField, Enum, EnumeratedValue, Enumeration, IntFlag, Mode, StrEnum } from 'enumerant';
import { describe, expect, test, vi } from 'vitest';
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

  const guard = (source) => () =>
    defineEnumField(new Function(`return ${source}`)().prototype, 'color', colors);

  test.each([
    'class { color; }',
    'class{a=1;color=2}',
    "class { size = 'x'\n color\n ink() {} }",
    'class extends Object { ink() { return "}" } /* { */ "color" }',
    'class { constructor() { Object.defineProperty(this, "color", { value: void 0 }); } }',
    "function Pen() { __publicField(this, 'color'); }",
  ])('refuses the class field in %s', (source) => {
    expect(guard(source)).toThrow('would hide the guard');
  });

  test.each([
    'class color {}',
    'class { static color = 1; #color; colors; }',
    'class { ink = color; tint = this.color; hue = color.dark; name = "color"; }',
    'class { constructor(color) { let x; color = 1; this.color = color; } // color;\n }',
    'class { paint() { return Reflect.get(this, "color"); } }',
  ])('sees no class field in %s', (source) => {
    expect(guard(source)).not.toThrow();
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
    for (const boundary of ['strict', 'conform', 'eject']) expect(cellOf(boundary, 5)).toThrow('5 is not');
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
