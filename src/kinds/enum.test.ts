import { inspect } from 'node:util';
import { Enum, EnumeratedValue, Enumeration, member } from 'enumerant';
import { describe, expect, test } from 'vitest';

const Color = Enum('Color', { RED: member(1, { hex: '#f00' }), GREEN: 2 });

describe('Enum', () => {
  test('a member is a frozen object that is its own entry', () => {
    expect({ ...Color.RED }).toEqual({ name: 'RED', value: 1, index: 0, label: 'RED', hex: '#f00' });
    expect(Object.isFrozen(Color.RED)).toBe(true);
    expect(Color.$entry(Color.RED)).toBe(Color.RED);
    expect(Color.$from(Color.RED)).toBe(Color.RED);
  });

  test('a member prints as in Python', () => {
    expect([String(Color.RED), inspect([Color.RED])]).toEqual(['Color.RED', '[ <Color.RED: 1> ]']);
  });

  test('a member is no number, and no other enum’s member', () => {
    const Twin = Enum('Color', { RED: 1 });
    expect([Color.RED instanceof Color, Twin.RED instanceof Color, Color.$is({ ...Color.RED })]).toEqual([
      true,
      false,
      false,
    ]);
    // biome-ignore lint/suspicious/noDoubleEquals: loose equality is the subject
    expect(Color.RED == 1).toBe(false);
    expect(() => Color.RED < Color.GREEN).toThrow(/\$compare or \.value/);
    expect(() => +Color.RED).toThrow(TypeError);
    expect(() => Color.$from(Twin.RED)).toThrow('a member of Color is not a valid Color');
  });

  test.each([
    [{ A: 1 }, {}, '1'],
    [{ A: 1 }, { json: 'name' }, '"A"'],
    [{ A: 5n }, {}, '"5"'],
    [{ A: 5n, B: '5' }, {}, '"A"'],
    [{ A: 1, B: {} }, {}, '"A"'],
    [{ A: Symbol('a') }, {}, '"A"'],
    [{ A: Number.POSITIVE_INFINITY }, {}, '"A"'],
    [{ A: [1, 2] }, { json: 'value', key: (pair) => pair.join() }, '[1,2]'],
  ])('JSON form %#', (members, options, json) => {
    const E = Enum('E', members, options);
    expect(JSON.stringify(E.A)).toBe(json);
    expect(E.$fromJSON(JSON.parse(json))).toBe(E.A);
  });

  test('`key` compares values by content', () => {
    const Size = Enum('Size', { A4: [210, 297], DIN_A4: [210, 297] }, { key: (size) => size.join() });
    expect([Size.$from([210, 297]), Size.DIN_A4].map(String)).toEqual(['Size.A4', 'Size.A4']);
    expect(Size.$hasValue(null)).toBe(false);
  });

  test('one object of methods serves many enums, and shows in no listing', () => {
    const methods = {
      shout() {
        return `${this}!`;
      },
    };
    const [A, B] = [Enum('A', ['X'], { methods, statics: { helper() {} } }), Enum('B', ['Y'], { methods })];
    expect([A.X.shout(), B.Y.shout()]).toEqual(['A.X!', 'B.Y!']);
    const keys = [];
    for (const key in A) keys.push(key);
    expect(keys).toEqual(['X']);
  });
});

describe('Enumeration', () => {
  test('reads like a tuple, and never splits a name', () => {
    const colors = Enumeration(['CYAN', 'light blue', '0'], { name: 'Colors' });
    expect([colors.CYAN, colors['light blue'], colors[0], colors[1], colors[3]]).toEqual([
      0,
      1,
      'CYAN',
      'light blue',
      undefined,
    ]);
    expect([colors.$fromName('0'), colors.$name, Object.keys(colors)]).toEqual([
      2,
      'Colors',
      ['CYAN', 'light blue'],
    ]);
    expect(Enumeration('light blue').$names).toEqual(['light blue']);
  });

  test('holds the very objects of its pairs', () => {
    const [pen, brush] = [{}, () => {}];
    const tools = Enumeration([['PEN', pen], ['BRUSH', brush], 'NONE']);
    expect(tools.PEN).toBe(pen);
    expect([tools.$nameOf(brush), tools.NONE, tools[1], tools.$toJSON(pen), Object.isFrozen(pen)]).toEqual([
      'BRUSH',
      2,
      'BRUSH',
      'PEN',
      false,
    ]);
  });
});

describe('`key` is only for values', () => {
  const E = Enum('E', { ON: { on: true }, OFF: { on: false } }, { key: (value) => !!value.on });

  test('not for text, other types or members', () => {
    expect(
      [E.$parse('ON'), E.$parse('on'), E.$from({ on: 1 }), EnumeratedValue(E, 'ON').value].map(String),
    ).toEqual(Array(4).fill('E.ON'));
    for (const input of ['nope', 5, '5', Color.RED])
      expect([E.$tryFrom(input), E.$tryParse(input)]).toEqual([undefined, undefined]);
    expect(E.$hasValue(E.ON)).toBe(false);
  });

  test('among strings, a name goes first', () => {
    const Sized = Enum('Sized', { A: 'x', B: 'yy' }, { key: (text) => text.length });
    const found = [
      Sized.$parse('B'),
      Sized.$parse('b'),
      Sized.$parse('zz'),
      EnumeratedValue(Sized, 'B').value,
    ];
    expect(found.map(String)).toEqual(Array(4).fill('Sized.B'));
  });

  test('a value may still be spelt as text', () => {
    expect(Enum('N', { A: 1 }, { key: String }).$from('1').name).toBe('A');
    const Day = Enum('Day', { EPOCH: new Date(0) }, { json: 'value', key: (day) => +new Date(day) });
    expect(Day.$fromJSON(JSON.parse(JSON.stringify(Day.EPOCH.toJSON())))).toBe(Day.EPOCH);
  });
});
