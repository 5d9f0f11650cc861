import { describe, expect, test } from 'vitest';
import { api, list, object, readData, ref, remarksOf, valuesOf } from '../../../../test/support/formats.js';
import { formats } from '../index.js';

const withX = ($ref) => ({ oneOf: [{ $ref }, list('x')] });

describe('within a document', () => {
  test.each([
    ['escapes', '#/$defs/a~1b~0c%20d', { 'a/b~c d': list('a') }],
    ['an index', '#/$defs/A/x-all/1', { A: { 'x-all': [list('b'), list('a')] } }],
    ['an anchor', '#tier', { A: { $anchor: 'tier', ...list('a') } }],
    ['an identifier', 'https://site.example/tier', { A: { $id: 'https://site.example/tier', ...list('a') } }],
    ['a relative identifier', 'tier#/$defs/B', { A: { $id: 'tier', $defs: { B: list('a') } } }],
    ['an identifier that is an anchor', '#tier', { A: { $id: '#tier', ...list('a') } }],
    [
      'a URN',
      'urn:tier',
      { A: { $id: 'urn:tier', $ref: '#/$defs/B', $defs: { B: list('a') } }, B: list('b') },
    ],
    ['a chain', '#/$defs/A', { A: { $ref: '#/$defs/default' }, default: list('a') }],
  ])('%s', async (_, $ref, $defs) => {
    for (const $id of [undefined, 'https://site.example/main']) {
      const reading = await readData({ 'main.json': { $id, $defs: { ...$defs, E: withX($ref) } } });
      expect([valuesOf(reading).E, remarksOf(reading)]).toEqual([['a', 'x'], []]);
    }
  });

  test('an object may hold itself, and an example is not a reference', async () => {
    const Node = { ...object({ next: ref('Node'), kind: list('a') }), example: { $ref: 'elsewhere' } };
    const reading = await readData({ 'api.json': api({ Node }) });
    expect([valuesOf(reading), remarksOf(reading)]).toEqual([{ NodeKind: ['a'] }, []]);
  });

  test('an enum that is made of itself is unread', async () => {
    const reading = await readData({ 'api.json': api({ A: { oneOf: [ref('B'), list('a')] }, B: ref('A') }) });
    expect(remarksOf(reading)).toEqual(['api.json:6: A is unread: it refers to itself in a circle']);
  });

  test('a long chain does not overflow the stack', async () => {
    const chain = Array.from({ length: 5000 }, (_, at) => [`A${at}`, ref(`A${at + 1}`)]);
    const reading = await readData({
      'api.json': api({ E: withX(ref('A0').$ref), ...Object.fromEntries(chain), A5000: list('a') }),
    });
    expect(remarksOf(reading)).toEqual([
      expect.stringContaining('E is unread: its references are nested too deeply'),
    ]);
  });
});

describe('to other files', () => {
  test.each([
    ['a named schema', api({ Tier: { $ref: './level.yaml' } }), 'Tier'],
    ['a property', api({ Plan: object({ tier: { $ref: 'level.yaml' } }) }), 'Level'],
    ['a key of plain data', { Tier: { $ref: './level.yaml' } }, 'Tier'],
    ['the root', { $ref: './level.yaml' }, 'Level'],
    [
      'a schema that is published elsewhere',
      { $id: 'https://site.example/a', $defs: { Tier: { $ref: 'level.yaml' } } },
      'Tier',
    ],
  ])('from %s', async (_, main, name) => {
    const reading = await readData({ 'api/main.json': main, 'api/level.yaml': '# Levels\nenum: [a, b]' });
    expect([valuesOf(reading), remarksOf(reading)]).toEqual([{ [name]: ['a', 'b'] }, []]);
    expect(reading.declarations[0].place).toEqual({ file: 'api/level.yaml', line: 2 });
  });

  test('onwards, back, and only as far as the references lead', async () => {
    const reading = await readData({
      'api.json': api({ Base: list('a') }, { '/pets': { $ref: 'my paths/pets.yaml' } }),
      'my paths/pets.yaml':
        'get: { operationId: list, parameters: [{ $ref: "../all.yaml#/Sort" }, { name: in, in: query, schema: { enum: [i] } }] }',
      'all.yaml':
        'Sort: { schema: { oneOf: [{ $ref: "api.json#/components/schemas/Base" }, { const: s }] } }\nUnused: { enum: [u], $ref: gone }',
    });
    expect([valuesOf(reading), remarksOf(reading)]).toEqual([
      { Base: ['a'], ListIn: ['i'], Sort: ['a', 's'] },
      [],
    ]);
  });

  test('to a list of values', async () => {
    const main = api({ A: { enum: { $ref: 'a.yaml' } }, B: { $ref: 'a.yaml' } });
    expect(valuesOf(await readData({ 'api.json': main, 'a.yaml': '[a]' }))).toEqual({ A: ['a'], B: ['a'] });
  });

  test('a file that cannot be parsed is unread', async () => {
    const reading = await readData({ 'api.json': api({ A: { $ref: 'a.json' } }), 'a.json': '{\n"enum" 1' });
    expect(remarksOf(reading).at(-1)).toContain('a.json:2: the file is unread: not valid JSON');
  });
});

describe('a reference that is not followed', () => {
  test.each([
    ['https://me:hunter2@site.example/a.json', '"https://site.example/a.json" is not followed'],
    ['//site.example/a.json', '"//site.example/a.json" is not followed'],
    ['absent.yaml', '"absent.yaml" leads to no schema'],
    ['#/absent', '"#/absent" leads to no schema'],
    ['#/a~b', '"#/a~b" leads to no schema'],
    ['#/openapi', '"#/openapi" leads to no schema'],
  ])('%s is a warning, and as a branch makes its enum unread', async ($ref, warning) => {
    const reading = await readData({ 'api.json': api({ A: { $ref }, B: withX($ref), C: list('c') }) });
    expect(valuesOf(reading)).toEqual({ C: ['c'] });
    expect(remarksOf(reading)).toEqual([
      expect.stringContaining(`api.json:7: the reference ${warning}`),
      expect.stringMatching(/^api.json:9: B is unread: it depends on "/),
    ]);
  });

  test('a document that is no local file reaches no file', async () => {
    const text = JSON.stringify(api({ A: { $ref: import.meta.url }, B: { $ref: 'package.json' } }));
    const { warnings } = await formats.json.read(text, {
      label: 'standard input',
      fallbackName: 'E',
      options: {},
    });
    expect(warnings.map(({ text }) => text)).toEqual(
      Array(2).fill(expect.stringContaining('is not followed')),
    );
  });
});
