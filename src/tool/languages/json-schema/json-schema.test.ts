import { expect, test } from 'vitest';
import { readFolder } from '../../../../test/support/files.js';
import { api, list, object, remarksOf, valuesOf } from '../../../../test/support/formats.js';
import { jsonSchema } from './index.js';

const $schema = 'https://json-schema.org/draft/2020-12/schema';
const json = (content) => JSON.stringify(content);

test('only named schemas of documents that say what they are', async () => {
  const get = { parameters: [{ name: 'by', in: 'query', schema: list('p') }] };
  const Plan = object({ state: list('i'), far: { $ref: 'https://site.example/far.json' } });
  const reading = await readFolder(jsonSchema, {
    'api.json': json(api({ Tier: list('a'), Plan }, { '/': { get } })),
    'old.yml': 'swagger: "2.0"\ndefinitions:\n  Size:\n    enum: [s]',
    'order-state.schema.json': json({ $schema, ...list('b') }),
    'bare.json': json({ $defs: { Bare: list('c') } }),
    'settings.yaml': '$schema: https://site.example/settings.json\nenum: [d]',
    'package.json': json({ dependencies: { openapi: '1.0.0' }, enum: ['e'] }),
    'package-lock.json': json(api({ Locked: list('f') })),
    'template.yaml': '{{ if enum }}: [',
  });
  expect(valuesOf(reading)).toEqual({ Tier: ['a'], Size: ['s'], OrderState: ['b'] });
  expect(reading.declarations[1]).toMatchObject({
    language: 'json-schema',
    place: { file: 'old.yml', line: 3 },
  });
  expect(remarksOf(reading)).toEqual([]);
});

test('what documents refer to is given once, at its own place', async () => {
  const user = json(api({ Level: { $ref: 'tier.json' }, Size: { $ref: 'size.yaml' } }));
  const tier = json({ $schema, ...list('a') });
  const files = { 'a.json': user, 'b.json': user, 'tier.json': tier, 'size.yaml': 'enum: [s]' };
  const { declarations } = await readFolder(jsonSchema, files);
  expect(declarations.map(({ name, place }) => `${name} ${place.file}`)).toEqual([
    'Size size.yaml',
    'Tier tier.json',
  ]);
});

test.each([
  ['api.yaml', 'openapi: 3.0.0\nenum: [', 'not valid YAML'],
  ['api.json', '{\n  "openapi": "3.0.0",\n  "enum": [', 'not valid JSON'],
  ['a.json', `{"$schema": "${$schema}", "enum": [`, 'not valid JSON'],
])('a broken %s is unread', async (name, text, reason) => {
  expect(remarksOf(await readFolder(jsonSchema, { [name]: text }))).toEqual([
    expect.stringContaining(reason),
  ]);
});
