import { describe, expect, test } from 'vitest';
import { recordsOf } from '../../../../test/support/files.js';
import { api, list, object, readData, ref, remarksOf, valuesOf } from '../../../../test/support/formats.js';

const read = (schemas, paths?) => readData({ 'api.json': api(schemas, paths) });
const joined = (reading) =>
  Object.fromEntries(Object.entries(valuesOf(reading)).map(([name, values]) => [name, values.join('')]));
const variant = (kind, more) => object({ kind: list(kind), ...more });

describe('what a place allows', () => {
  test.each([
    ['a union', { oneOf: [ref('Base'), list('x')] }, 'abcx'],
    ['a union of lists', { anyOf: [list('ab'), list('bx'), { type: 'null' }] }, 'abx'],
    ['a union in a union', { oneOf: [{ anyOf: [{ const: 'x' }, ref('Base')] }, { const: 'y' }] }, 'xabcy'],
    ['a union of references', { oneOf: [ref('Base'), ref('More')] }, 'abcd'],
    ['a list beside any text', { anyOf: [list('x'), { type: 'string' }] }, 'x'],
    ['an intersection', { allOf: [ref('Base'), list('bcx')] }, 'bc'],
    ['an intersection of references', { allOf: [ref('Base'), ref('More')] }, 'c'],
    ['a list beside a reference', { ...ref('Base'), enum: ['a', 'x'] }, 'a'],
    ['two unions', { oneOf: [list('ab')], anyOf: [list('bc')] }, 'b'],
    ['a negation', { allOf: [ref('Base'), { not: list('b') }] }, 'ac'],
    ['a reference alone', { allOf: [ref('Base')], description: 'The same.' }, undefined],
    ['an optional reference', { anyOf: [ref('Base'), { type: 'null' }] }, undefined],
    ['a constant beside any number', { anyOf: [{ const: 'x' }, { type: 'integer' }] }, undefined],
  ])('%s', async (_, E, expected) => {
    const reading = await read({ Base: list('abc'), More: list('cd'), E });
    expect(joined(reading)).toEqual({ Base: 'abc', More: 'cd', E: expected });
    expect(remarksOf(reading)).toEqual([]);
  });

  test('an intersection without a value is named', async () => {
    const reading = await read({ E: { allOf: [list('a'), list('b')] } });
    expect(remarksOf(reading)).toEqual(['api.json:6: the schemas of E have no value in common']);
  });

  test('a property is narrowed by allOf, and not by a variant that others go without', async () => {
    const Base = object({ size: list('sml') });
    const Small = { allOf: [ref('Base'), object({ size: list('sx') })] };
    const Any = { ...Base, anyOf: [object({ size: list('s') }), { required: ['id'] }] };
    expect(joined(await read({ Base, Small, Any }))).toEqual({
      BaseSize: 'sml',
      SmallSize: 's',
      AnySize: 'sml',
    });
  });

  test('a variant takes nothing from the other variants of its base', async () => {
    const extending = (size) => ({ allOf: [ref('Pet'), object({ size: list(size) })] });
    const schemas = { Cat: extending('sm'), Dog: extending('ml'), Pet: { oneOf: [ref('Cat'), ref('Dog')] } };
    expect(joined(await read(schemas))).toEqual({ CatSize: 'sm', DogSize: 'ml' });
  });

  test('one enum that cannot be read leaves the others', async () => {
    const reading = await read({ A: { enum: [{}] }, B: list('b'), C: { $comment: 'enumerant/1 {' } });
    expect(joined(reading)).toEqual({ B: 'b' });
    expect(remarksOf(reading)).toEqual([
      'api.json:6: A is unread: a list or an object among the values has no name',
      expect.stringContaining('C is unread: the description in its $comment is damaged'),
    ]);
  });
});

describe('names', () => {
  const [Order, OrderStatus] = [object({ status: list('x') }), list('ab')];
  test.each([[{ Order, OrderStatus }], [{ OrderStatus, Order }]])(
    'a named schema keeps its own',
    async (schemas) => {
      expect(joined(await read(schemas))).toEqual({ OrderStatus: 'ab', OrderStatus2: 'x' });
    },
  );

  test('a number that is some schema’s name is passed over', async () => {
    const reading = await read({ Order, OrderStatus, OrderStatus2: list('c') });
    expect(joined(reading)).toEqual({ OrderStatus: 'ab', OrderStatus2: 'c', OrderStatus3: 'x' });
  });

  test('variants that differ are named by their tag, in any order', async () => {
    const variants = [
      variant('c', { size: list('sm'), sex: list('fm') }),
      variant('d', { size: list('ml'), sex: list('fm') }),
    ];
    for (const oneOf of [variants, variants.toReversed()]) {
      const { PetKind, PetSize, ...others } = joined(await read({ Pet: { oneOf } }));
      expect([[...PetKind].sort(), [...PetSize].sort()]).toEqual([[...'cd'], [...'lms']]);
      expect(others).toEqual({ PetSex: 'fm', PetSizeC: 'sm', PetSizeD: 'ml' });
    }
  });

  test('an enum knows the places that refer to it, and its former numbers', async () => {
    const get = { operationId: 'list', parameters: [{ name: 'tier', in: 'query', schema: ref('Tier') }] };
    const Tier = { oneOf: [list('a'), list('b')] };
    const { declarations } = await read(
      { Tier, Plan: object({ level: { items: ref('Tier') } }) },
      { '/': { get } },
    );
    expect(declarations.map(({ usedAs }) => usedAs.sort())).toEqual([['ListTier', 'PlanLevel', 'Tier2']]);
  });
});

describe('extensions', () => {
  test('x-ms-enum gives names, and a value’s text stays as an alias', async () => {
    const values = [
      { value: 2, name: 'High', description: 'Soon.' },
      { value: 1, name: 'Low' },
    ];
    const reading = await read({ E: { enum: [1, 2, 3], 'x-ms-enum': { name: 'Level', values } } });
    expect(recordsOf(reading)).toEqual({
      E: { Low: 1, High: 2, 3: 3, 1: { alias: 'Low' }, 2: { alias: 'High' } },
    });
    expect(reading.declarations[0]).toMatchObject({
      localName: 'Level',
      annotated: [{ member: 'High', attribute: 'description' }],
    });
  });

  test.each([
    [[0, 1, 2, 3], 'int-flag'],
    [[-1, 1, 2, 3], 'int'],
    [[...'abcd'], 'str'],
  ])('x-enumFlags with %j gives %s', async (values, kind) => {
    const E = { enum: values, 'x-enumFlags': true, 'x-enumNames': [...'NRWA'] };
    expect((await read({ E })).declarations[0].description.kind).toBe(kind);
  });

  test('a deprecated branch marks its members, and a deprecated enum does not', async () => {
    const oneOf = [{ const: 'a', deprecated: true }, { const: 'b' }, { ...list('c'), deprecated: true }];
    const [{ description }] = (await read({ E: { oneOf, deprecated: true } })).declarations;
    expect(description.members.map(({ attributes }) => attributes?.deprecated)).toEqual([
      true,
      undefined,
      true,
    ]);
  });

  test('titles that repeat are no names', async () => {
    const oneOf = [...'ab'].map((value) => ({ const: value, title: 'Kind' }));
    expect(recordsOf(await read({ E: { oneOf } }))).toEqual({ E: { a: 'a', b: 'b' } });
  });
});

test.each([
  ['enum: [0.5, 1.0, 1e3]', [0.5, 1, 1000]],
  ['{type: string, enum: [0.5, 1.0]}', ['0.5', '1.0']],
  ['{type: string, oneOf: [{const: 1}, {const: 1.0}]}', ['1', '1.0']],
  ['enum: [010, NO]', ['010', 'NO']],
  ['{type: integer, enum: [010, 0o17, +1]}', [10, 15, 1]],
])('YAML’s %s', async (text, values) => {
  expect(valuesOf(await readData({ 'e.yaml': text }))).toEqual({ File: values });
});
