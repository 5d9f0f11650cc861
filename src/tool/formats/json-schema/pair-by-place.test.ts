import { describe, expect, test } from 'vitest';
import { api, list, object, ref } from '../../../../test/support/formats.js';
import { scratch } from '../../../../test/support/tools.js';
import { runProgram } from '../../cli/program.js';

const { path, write } = scratch();
const file = (name, content) => write(name, JSON.stringify(content));
const document = (schemas) => (schemas.openapi ? schemas : api({ Other: list('o'), ...schemas }));

async function breaksBetween(before, after, ...flags) {
  const { output, messages } = await runProgram(['diff', before, after, '--json', ...flags], '');
  if (!output) throw new Error(messages.join('\n'));
  const failing = JSON.parse(output).changes.filter(({ fails }) => fails);
  return failing.map((change) => `${change.enum}${change.wholeEnum ? '' : `.${change.name}`}`).sort();
}

const order = (status) => ({ Order: object({ status }) });
const pet = (...variants) => ({
  Pet: { oneOf: variants.map(([kind, ...sizes]) => object({ kind: list(kind), size: list(sizes) })) },
});
const titled = (...titles) => ({ E: { oneOf: titles.map((title, at) => ({ const: at, title })) } });
const operation = (route, operationId, schema, schemas = {}) =>
  api(schemas, { [route]: { get: { operationId, parameters: [{ name: 'by', in: 'query', schema }] } } });
const inline = order(list('ab'));
const referring = (name, schemas) => ({ ...order(ref(name)), ...schemas });

describe.each(['a document', 'a lock file'])('from %s', (source) => {
  test.each([
    [
      'a union gains a first branch',
      { E: { oneOf: [list('a'), list('b')] } },
      { E: { oneOf: [list('c'), list('a'), list('b')] } },
      [],
    ],
    [
      'a union loses a reference',
      { A: list('a'), B: list('b'), E: { oneOf: [ref('A'), ref('B')] } },
      { A: list('a'), B: list('b'), E: { oneOf: [ref('A')] } },
      ['E.b'],
    ],
    [
      'an inline enum comes above a named one',
      { OrderStatus: list('x') },
      { ...inline, OrderStatus: list('x') },
      [],
    ],
    ['a title is reworded', titled('Low', 'High'), titled('Very low', 'High'), []],
    ['titles swap their values', titled('Low', 'High'), titled('High', 'Low'), ['E.High', 'E.Low']],
    ['it moves to a reference', inline, referring('S', { S: list('abc') }), []],
    ['it moves to a narrower reference', inline, referring('S', { S: list('a') }), ['OrderStatus.b']],
    ['it moves back', referring('S', { S: list('ab') }), inline, []],
    [
      'it moves back, narrower',
      referring('S', { S: list('abc') }),
      { ...inline, S: list('abc') },
      ['OrderStatus.c'],
    ],
    [
      'it refers to a narrower one',
      referring('S', { S: list('ab'), T: list('a') }),
      referring('T', { S: list('ab'), T: list('a') }),
      ['OrderStatus.b'],
    ],
    [
      'its object moves behind two references',
      inline,
      { Order: ref('A'), A: { allOf: [ref('B')] }, B: object({ status: ref('S') }), S: list('ab') },
      [],
    ],
    [
      'its object moves, and it narrows',
      inline,
      { Order: { allOf: [ref('B'), object({})] }, B: object({ status: list('b') }) },
      ['OrderStatus.a'],
    ],
    [
      'its object becomes a union',
      inline,
      { Order: { oneOf: [ref('A'), ref('B')] }, A: order(list('a')).Order, B: order(list('b')).Order },
      [],
    ],
    ['it becomes any text', inline, order({ type: 'string', maxLength: 1 }), []],
    ['it gains any text', inline, order({ anyOf: [list('a'), { type: 'string' }] }), []],
    ['it becomes longer text', inline, order({ type: 'string', minLength: 2 }), ['OrderStatus']],
    ['it becomes a pattern', inline, order({ type: 'string', pattern: '^c$' }), ['OrderStatus']],
    ['it becomes an object', inline, order({ type: 'object', xml: { name: 'a' } }), ['OrderStatus']],
    ['it becomes a number', inline, order({ type: 'integer' }), ['OrderStatus']],
    ['it becomes a constant', inline, order({ const: 'a' }), ['OrderStatus.b']],
    ['it moves out of reach', inline, order({ $ref: 'https://site.example/s.json' }), ['OrderStatus']],
    ['its property goes', inline, { Order: object({ id: { type: 'string' } }) }, ['OrderStatus']],
    ['variants are added and reordered', pet('csm', 'dml'), pet('bx', 'dml', 'csm'), []],
    ['variants come to agree', pet('csm', 'dml'), pet('csml', 'dsml'), []],
    ['a variant loses what another keeps', pet('csm', 'dml'), pet('cs', 'dml'), ['PetSizeC.m']],
    [
      'an operation moves',
      operation('/a', 'list', list('ab')),
      operation('/b', 'list', ref('S'), { S: list('a') }),
      ['ListBy.b'],
    ],
  ])('%s', async (_, before, after, expected) => {
    let earlier = file('before.json', document(before));
    if (source === 'a lock file') {
      await runProgram(['generate', earlier, '-o', path('enums.lock.json')], '');
      earlier = path('enums.lock.json');
    }
    expect(await breaksBetween(earlier, file('after.json', document(after)))).toEqual(expected);
  });
});

test.each([
  ['an operation is renamed', operation('/a', 'list', list('ab')), operation('/a', 'all', list('ab')), []],
  ['a named schema is renamed', referring('S', { S: list('ab') }), referring('T', { T: list('a') }), ['S.b']],
  ['a named schema takes an inline one’s name', inline, { ...inline, OrderStatus: list('x') }, []],
  ['one of two equal variants loses a value', pet('csm', 'dsm'), pet('csm', 'ds'), ['PetSizeD.m']],
  [
    'a reference becomes a number',
    referring('S', { S: list('a') }),
    { ...order({ type: 'integer' }), S: list('a') },
    ['OrderStatus.a'],
  ],
  [
    'a named schema goes, and a property of its name was always text',
    { ...order({ type: 'string' }), OrderStatus: list('a') },
    order({ type: 'string' }),
    ['OrderStatus'],
  ],
  ['its object becomes free-form', inline, { Order: { type: 'object' } }, []],
  ['its object becomes a map of text', inline, { Order: { additionalProperties: { type: 'string' } } }, []],
  [
    'a change is reported once, at its enum',
    referring('S', { S: list('ab') }),
    referring('S', { S: list('a') }),
    ['S.b'],
  ],
])('between documents, %s', async (_, before, after, expected) => {
  expect(
    await breaksBetween(file('before.json', document(before)), file('after.json', document(after))),
  ).toEqual(expected);
});

test('a place that opens is a difference', async () => {
  const [before, after] = [inline, order({ type: 'string' })].map((one, at) =>
    file(`${at}.json`, document(one)),
  );
  expect(await breaksBetween(before, after, '--exact')).toHaveLength(1);
});

test('a lock file of version 0.1.0 pairs with the document that it was made from', async () => {
  const lists = { OrderStatus: 'ab', OrderStatus2: 'x', E: 'a', E2: 'b', Level: '1' };
  const enums = Object.entries(lists).map(([name, values]) => ({
    name,
    kind: 'str',
    members: [...values].map((value) => ({ name: value, value })),
  }));
  const lock = file('old.lock.json', { format: 'enumerant/1', enums });
  const Level = { ...list('1'), 'x-ms-enum': { values: [{ value: '1', name: 'One' }] } };
  const schemas = { ...inline, OrderStatus: list('x'), E: { oneOf: [list('a'), list('b')] }, Level };
  expect(await breaksBetween(lock, file('api.json', api(schemas)))).toEqual([]);
  const moved = { ...schemas, E: ref('F'), F: { oneOf: [ref('A'), ref('B')] }, A: list('a'), B: list('b') };
  expect(await breaksBetween(lock, file('api.json', api(moved)))).toEqual([]);
  expect(await breaksBetween(lock, file('api.json', api({ ...schemas, E: list('a') })))).toEqual(['E2']);
});

test('the only enum of a document may open, but a document without its place has no enum', async () => {
  const before = file('before.json', api(inline));
  expect(await breaksBetween(before, file('after.json', api(order({ type: 'string' }))))).toEqual([]);
  await expect(breaksBetween(before, file('after.json', api({})))).rejects.toThrow('no enum was found');
});

test('--enum follows an enum to where it moved', async () => {
  const after = file('after.json', document({ Order: ref('A'), A: object({ status: list('a') }) }));
  const breaks = await breaksBetween(file('before.json', document(inline)), after, '--enum', 'OrderStatus');
  expect(breaks).toEqual(['OrderStatus.b']);
});
