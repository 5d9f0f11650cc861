import { describe, expect, test } from 'vitest';
import { filesOf, recordsOf } from '../../../../test/support/files.js';
import { typescript } from './index.js';

const DEFS =
  'export enum Tier { A } export enum Other { B } enum Hidden { C } export interface Plan { Tier: Tier }';

async function read(code, others = {}, file = 'src/main.ts') {
  const reading = await typescript.readModule(
    `/${file}`,
    filesOf({ [file]: code, 'src/defs.ts': DEFS, ...others }),
  );
  const exported = reading.declarations.filter(({ isPrivate, isList }) => !isPrivate && !isList);
  return { ...reading, names: exported.map(({ name }) => name).join(' ') };
}

const CLOSED = { unread: [], warnings: [], leavesOpen: undefined };

describe('re-exports', () => {
  test.each([
    ["export * from './defs'; export interface Plan { Tier: Tier }", 'Other Tier'],
    ["export * from './defs.js'; export const Other = 1;", 'Tier'],
    ["export * as all from './defs'; export enum Z { A }", 'Z Other Tier'],
    ["export * as all from './defs'; export enum Tier { A }", 'Tier Other AllTier'],
    ["export { Tier as Z, Tier as B, Plan } from './defs';", 'B'],
    ["import { Tier as T } from './defs'; export { T };", 'T'],
    ["import * as all from './defs'; export const { Tier } = all, O = all.Other;", 'O Tier'],
    ["import { Tier } from './defs'; export enum Own { A } export enum Brand {}", 'Own'],
    ["export { Tier as default } from './defs';", 'Main'],
    ["import { Tier } from './defs'; export default { Tier };", 'Tier'],
    ["export * from './main'; export * from './folder';", 'Other Tier'],
    ["module.exports = require('./defs');", 'Other Tier'],
    ["module.exports = { ...require('./defs'), Again: require('./defs').Tier };", 'Again Other'],
    ["exports.T = require('./defs').Tier;", 'T'],
    ["import * as all from './defs'; export namespace N { export import Borrowed = all; }", ''],
    ["Object.assign(module.exports, require('./defs'));", 'Other Tier'],
    ["import all = require('./defs'); export import T = all.Tier;", 'T'],
    ["export { default as logo } from './logo.svg'; export type { FC } from 'react';", ''],
  ])('%s', async (code, names) => {
    const folder = { 'src/folder/index.ts': "export * from '../main'; export * from '../defs';" };
    const { leavesOpen, ...reading } = await read(code, folder);
    expect({ ...reading, leavesOpen }).toMatchObject({ ...CLOSED, names });
  });

  test.each([
    [
      '@/defs',
      { 'tsconfig.json': '{ /* note */ "compilerOptions": { "paths": { "@/*": ["./no/*", "./src/*"], } } }' },
    ],
    ['defs', { 'jsconfig.json': '{ "compilerOptions": { "baseUrl": "src" } }' }],
    [
      '@app/defs',
      {
        'src/tsconfig.json': '{ "extends": ["./tsconfig.json", "../base"] }',
        'base.json':
          '{ "compilerOptions": { "baseUrl": "src", "paths": { "@app/*": ["no"], "@app/defs": ["defs.ts"] } } }',
      },
    ],
    [
      '~/defs',
      {
        'tsconfig.json': '{ "references": [{ "path": "./tsconfig.app.json" }] }',
        'tsconfig.app.json': '{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }',
      },
    ],
  ])('through the alias %s', async (specifier, configuration) => {
    expect(await read(`export { Tier } from '${specifier}';`, configuration)).toMatchObject({
      names: 'Tier',
      declarations: [{ place: { file: 'src/defs.ts', line: 1 } }],
    });
  });

  test.each([
    [
      "export * from './absent';",
      { unread: [{ reason: 'it re-exports from "./absent", which was not found' }] },
    ],
    ["export { A, B } from '@/absent';", { unread: [{ place: { file: 'src/main.ts', line: 1 } }] }],
    ["export { A } from './passes';", { unread: [{ reason: expect.stringContaining('./absent') }] }],
    ["export * from './broken';", { unread: [{ place: { file: 'src/broken.ts' } }] }],
    [
      "export { Role } from '@prisma/client';",
      { unread: [], warnings: [{ text: expect.stringContaining('@prisma') }] },
    ],
    ["export { No } from './defs';", { unread: [], warnings: [{ text: expect.stringContaining('"No"') }] }],
    ["export { A } from './main';", { declarations: [] }],
  ])('%s is reported', async (code, expected) => {
    const reading = await read(code, {
      'src/broken.ts': 'export enum {',
      'src/passes.ts': "export * from './absent';",
    });
    expect(reading).toMatchObject({ ...expected, leavesOpen: expect.any(String), knownExports: [] });
  });
});

test("the library's enums are named as running names them", async () => {
  const reading = await read(`import { Enum, Enumeration, pick } from 'enumerant';
    export const Color = Enum('Color', 'RED GREEN'), Same = Color, Warm = pick(Color, ['RED']);
    export const Days = Enumeration(['x']), A = Enum('Zed', 'A');`);
  expect(reading).toMatchObject({ names: 'Zed Color Days Warm', usesLibrary: true });
  expect((await read(DEFS)).usesLibrary).toBe(false);
});

test('its own private enums and its lists come last, and are marked', async () => {
  const { declarations } = await read("enum P { A } export type L = 1 | 2; export * from './defs';");
  expect(declarations.map(({ name, isPrivate, isList }) => [name, isPrivate, isList])).toEqual([
    ['L', undefined, true],
    ['Other', undefined, undefined],
    ['Tier', undefined, undefined],
    ['P', true, undefined],
  ]);
});

describe('running', () => {
  const factory = {
    'src/make.ts': "import { IntEnum } from 'enumerant'; export const make = (x) => IntEnum('E', x);",
  };

  test.each([
    'export enum E { A = f() }',
    "import { StrEnum } from 'enumerant'; export const E = StrEnum('E', list.map(f));",
    "import { StrEnum, member } from 'enumerant'; export const E = StrEnum('E', { A: member('a', { icon }) });",
    "import { make } from './make'; export const E = make('A');",
    "import { make } from './make'; export const { E } = { E: make('A') };",
    "import { make } from './make'; export default { E: make('A') };",
    "import { make } from './make'; export let E; E = make('A');",
    "import { make } from './make'; export const [E] = ['A'].map(make);",
    "import { make } from './make'; const all = { E: make('A') }; export const E = all[key];",
    "import { make } from '@/unknown'; export const E = make('A');",
    "import { loadEnum } from 'enumerant/node'; export const E = await loadEnum('a.json');",
    'function build(names) { const e = {}; return e; } export const E = build([]);',
    "export const E = {}; E[E.A = 0] = 'A';",
    "export const E = { 0: 'A', A: 0 };",
    'enum A { X } enum B { Y = 1 } export const E = { ...A, ...B };',
    'enum A { X } enum B { Y } export const E = flag ? A : B;',
    'for (const name of names) exports[name] = make(name);',
    "import { make } from './make'; module.exports = make('A');",
    "import { make } from './make'; module.exports = { ...make('A') };",
    "import { make } from './make'; module.exports = { [name]: make('A') };",
    "function fill() { exports.E = make('A'); } fill();",
    'export enum {',
  ])('may show more of %s', async (code) => {
    expect((await read(code, factory)).leavesOpen).toEqual(expect.any(String));
  });

  test.each([
    "import { Entity } from 'typeorm'; import { X } from '@/absent'; @Entity() export class U { @X() e!: string }",
    "import { memo } from 'react'; import './a.css'; export const C = () => <p />; export default memo(C);",
    "import styled from 'styled'; export const P = styled.p`a`, Q = styled(P)({});",
    "import { z } from 'zod'; export const A = z.object({}), B = A.partial().extend({});",
    'const wrap = (C) => (props) => <C />; export const W = wrap(() => null);',
    "export const url = process.env.URL ?? 'x', id = Symbol(), map = new Map(), config = { a: f() };",
    'export const first = E.A, names = Object.keys(E), options = names.map(f);',
    "import { settings } from '@/absent'; export const port = settings.port;",
    'enum Private { A = f() }',
    "import * as Primitive from 'dialogs'; const Dialog = Primitive.Root; export { Dialog };",
    "import { Router } from 'router'; export const routes = new Router().get('/', f);",
  ])('is not needed for %s', async (code) => {
    const { leavesOpen, ...reading } = await read(`export enum E { A } ${code}`, {}, 'src/main.tsx');
    expect([reading.names, leavesOpen, reading.unread.filter(({ isPrivate }) => !isPrivate)]).toEqual([
      'E',
      undefined,
      [],
    ]);
  });
});

test.each([
  [
    'index.js',
    `const { Decimal } = require('./runtime/library'), Prisma = {}; Prisma.Decimal = Decimal; exports.Prisma = Prisma; exports.$Enums = {};
    exports.Prisma.SortOrder = { asc: 'asc' };
    exports.Role = exports.$Enums.Role = { USER: 'USER' };
    Object.assign(exports, Prisma);`,
  ],
  [
    'index.d.ts',
    `export namespace $Enums { export const Role: { USER: 'USER' }; export type Role = (typeof Role)[keyof typeof Role] }
    export type Role = $Enums.Role; export const Role: typeof $Enums.Role;
    export namespace Prisma { export const SortOrder: { asc: 'asc' }; }`,
  ],
])("Prisma's %s gives the schema's enums", async (file, code) => {
  const reading = await read(code, {}, file);
  expect([reading.names, recordsOf(reading).Role]).toEqual(['Role', { USER: 'USER' }]);
  expect([reading.unread, reading.warnings]).toEqual([[], []]);
});
