import { describe, expect, test } from 'vitest';
import { readFolder, recordsOf } from '../../../../test/support/files.js';
import { typescript } from './index.js';

const read = (code, file = 'a.ts') => readFolder(typescript, { [file]: code });

describe('enum declarations', () => {
  test.each([
    ['enum E { A, B = 5, C }', { E: { A: 0, B: 5, C: 6 } }],
    ['const enum E { A = 1, B = A }', { E: { A: 1, B: { alias: 'A' } } }],
    ['declare enum E { A = 1 }', { E: { A: 1 } }],
    ['declare const enum E { A, B }', { E: { A: 0, B: 1 } }],
    ['enum E { A } enum E { B = A + 1, C }', { E: { A: 0, B: 1, C: 2 } }],
    ["enum E { 'a-b' = 1, __proto__ = 2 }", { E: { 'a-b': 1, ['__proto__']: 2 } }],
    ['enum E { A = -0 }', { E: { A: 0 } }],
    ['enum E { A, B } namespace E { export const isA = (e) => !e, C = 2 }', { E: { A: 0, B: 1 } }],
    ['namespace Order.Line { export enum State { A } }', { OrderLineState: { A: 0 } }],
    ['namespace N { export const K = 3 } namespace N { enum E { A = K } }', { NE: { A: 3 } }],
    [
      "declare module 'x' { enum E { A = 1 } } declare global { enum G { B = 2 } }",
      { E: { A: 1 }, G: { B: 2 } },
    ],
    ['const K = 1; class C { m() { const K = 2; enum E { A = K } } }', { E: { A: 2 } }],
    ['const f = () => { switch (x) { case 1: enum E { A } } }', { E: { A: 0 } }],
    ['const K = { A: 4 }; let L = 5; enum E { A = K.A, B = L }', { E: { A: 4, B: 5 } }],
    ["// enum No { A }\nconst s = 'enum No { A }', r = /enum No {A}/;", {}],
  ])('%s', async (code, records) => {
    const reading = await read(code);
    expect([recordsOf(reading), reading.unread]).toEqual([records, []]);
  });

  test.each([
    ['enum E { A = f() }', 'the value of A calls f'],
    ["import { K } from './k'; enum E { A = K }", 'the value of A depends on K from another file'],
    ['enum E { A = K }', 'the value of A depends on K, which is not in this file'],
    ['declare enum E { A, B }', 'the value of A is not written'],
    ['declare namespace N { enum E { A = 1, B } }', 'the value of B is not written'],
    ["enum E { A = 'a', B }", 'follows no number'],
    ['enum E { A = B, B = 1 }', 'uses B before that is declared'],
    ['enum E { A = A }', 'refers to itself'],
    ['enum E { A, A }', '"A" is defined twice'],
    ['enum E { A = 1 / 0 }', 'finite'],
    ['let K = 1; K++; enum E { A = K }', 'K, which other code may change'],
    ['const K = { A: 1 }; K.A = 2; enum E { A = K.A }', 'may change'],
    ['const K = { A: 1, ...other }; enum E { A = K.A }', 'other'],
    ['const K = 1; function f(K) { enum E { A = K } }', 'a parameter'],
    ['const K = 1; function f() { if (x) { var K = 2 } enum E { A = K } }', 'no value here'],
    ['const { K = 1 } = f(); enum E { A = K }', 'a pattern'],
    ['enum E { A = 2n ** 99999999999n }', 'too large'],
  ])('%s is unread', async (code, reason) => {
    const { declarations, unread } = await read(`\n${code}\nenum Good { A }`);
    expect(declarations.map(({ name }) => name)).toEqual(['Good']);
    expect(unread).toMatchObject([
      {
        name: expect.stringMatching(/E$/),
        place: { file: 'a.ts', line: 2 },
        reason: expect.stringContaining(reason),
      },
    ]);
  });

  test('may have long expressions', async () => {
    expect(recordsOf(await read(`enum E { A = ${Array(1000).fill(1).join(' + ')} }`))).toEqual({
      E: { A: 1000 },
    });
  });

  test('have the kinds of their values, a line and a local name', async () => {
    const { declarations } = await read(
      "enum I { A }\nenum S { A = 'a' }\nnamespace N {\n  enum M { A = 1, B = 'b' } }\nenum F { A = 0.5 }",
    );
    expect(declarations.map((one) => [one.description.kind, one.place.line, one.localName])).toEqual([
      ['int', 1, undefined],
      ['str', 2, undefined],
      ['enum', 4, 'M'],
      ['enum', 5, undefined],
    ]);
  });

  test('take doc comments', async () => {
    const { declarations } = await read(`/** Of the enum. */ enum E {
      None,
      /**
       * First line,
       * and {@link second}.
       * @see elsewhere
       * @deprecated Use
       * None.
       */
      // lint-ignore
      Full,
      /** Old. @deprecated */ Inline, /** About Inline. */
      // Plain.
      Last,
    }`);
    expect(declarations[0].description.members.map(({ attributes }) => attributes)).toEqual([
      undefined,
      { description: 'First line,\nand {@link second}.', deprecated: 'Use\nNone.' },
      { description: 'Old.', deprecated: true },
      undefined,
    ]);
    expect(declarations[0].annotated).toContainEqual({ member: 'Inline', attribute: 'deprecated' });
  });

  test.each([
    ['a.ts', 'enum E { A }', true],
    ['a.ts', 'export enum E { A }', false],
    ['a.ts', 'enum E { A } export { E as F }', false],
    ['a.ts', 'enum E { A } export default E', false],
    ['a.ts', 'enum E { A } export default { E }', false],
    ['a.cts', 'enum E { A } export = E', false],
    ['a.cts', 'enum E { A } module.exports = { E }', false],
    ['a.ts', 'enum E { A } export const F = E', false],
    ['a.ts', 'namespace N { export enum E { A } }', true],
    ['a.ts', 'export namespace N { enum E { A } }', true],
    ['a.ts', 'export namespace N { export enum E { A } }', false],
    ['a.ts', 'export function f() { enum E { A } }', true],
    ['a.ts', 'export {}; declare global { enum E { A = 1 } }', false],
    ['a.d.ts', 'declare enum E { A = 1 }', false],
    ['a.d.mts', 'declare enum E { A = 1 } export declare const x: E;', false],
    ['a.d.ts', 'declare enum E { A = 1 } export {};', true],
  ])('in %s, %s is private: %s', async (file, code, isPrivate) => {
    expect((await read(code, file)).declarations.map((one) => Boolean(one.isPrivate))).toEqual([isPrivate]);
  });
});

describe('ordinary code', () => {
  const frozen = 'export const E = Object.freeze({ A: 0 });';
  test.each([
    [
      'a.ts',
      '@Entity() export class U { @Column() email!: string; constructor(@Inject(X) private x: X) {} }',
    ],
    ['a.ts', 'export @sealed class U { @logged accessor n = 1; static { using x = f(); } }'],
    [
      'a.ts',
      "import './a.css'; import j from './j.json' with { type: 'json' }; const n = <number>x, f = <T>(x: T) => x;",
    ],
    ['a.mts', "import j from './j.json' assert { type: 'json' }; await j;"],
    ['a.cts', "import fs = require('fs');"],
    ['a.tsx', "const C = <T,>(p: T) => <p>it's {p}</p>;"],
    ['a.js', '#!/usr/bin/env node\nconst C = () => <><p /></>;'],
    ['a.jsx', '@observer class C { @action m() { return <p />; } }'],
    ['a.js', '// @flow\nfunction f(x: ?string): void {}'],
    ['a.cjs', 'var await = 010, package; with (x) {} if (x) return;'],
  ])('%s: %s', async (file, code) => {
    const reading = await read(`${code}\n${frozen}`, file);
    expect([recordsOf(reading), reading.unread]).toEqual([{ E: { A: 0 } }, []]);
  });

  test.each([
    ['a.ts', 'enum E { A }\nconst = ;', 2, 'syntax error'],
    ['a.ts', 'enum E { A }\n\nfoo bar', 3, 'syntax error'],
    ['a.ts', `enum E { A = ${'('.repeat(50_000)} }`, undefined, 'too deeply'],
    ['a.ts', `enum E { A = a${'.b'.repeat(20_000)} }`, undefined, 'too deeply'],
    ['a.js', '// @flow\nenum E { A }', 2, "Flow's enum"],
  ])('case %# in %s is named, and the rest is read', async (file, code, line, reason) => {
    const reading = await readFolder(typescript, { [file]: code, 'b.ts': 'enum B { A }' });
    expect(recordsOf(reading)).toEqual({ B: { A: 0 } });
    expect(reading.unread).toMatchObject([{ place: { file }, reason: expect.stringContaining(reason) }]);
    expect(reading.unread[0].place.line).toBe(line);
  });
});

describe('Drizzle', () => {
  const imports = "import { pgEnum, pgEnum as e, pgSchema } from 'drizzle-orm/pg-core';";
  const role = { name: 'role', holdsOnly: 'text', databaseName: { name: 'role' } };
  const inSchema = { name: 'auth.role', databaseName: { schema: 'auth', name: 'role' } };
  test.each([
    ["export const roleEnum = pgEnum('role', ['a', 'b']);", { ...role, localName: 'roleEnum' }],
    ["export const r = e('role', { A: 'a', B: 'b' });", role],
    [
      "const L = ['a', 'b'] as const; type Role = (typeof L)[number]; pgEnum('role', L);",
      { ...role, localName: 'Role' },
    ],
    ["import { L } from './other'; export const r = pgEnum('role', L);", role],
    ["import { N } from './other'; pgEnum('role', Object.values(N) as [string, ...string[]]);", role],
    ["const auth = pgSchema('auth'); export const r = auth.enum('role', ['a', 'b']);", inSchema],
    ["import { auth } from './other'; export const r = auth.enum('role', ['a', 'b']);", inSchema],
  ])('%s', async (code, facts) => {
    const other = `${imports} export const auth = pgSchema('auth'), L = ['a', 'b'] as const; export enum N { A = 'a', B = 'b' }`;
    const { declarations, unread } = await readFolder(typescript, {
      'a.ts': imports + code,
      'other.ts': other,
    });
    const own = declarations.filter(({ place }) => place.file === 'a.ts');
    expect([own, unread]).toMatchObject([[facts], []]);
    expect([own[0].isList, recordsOf({ declarations: own })[facts.name]]).toEqual([
      undefined,
      { a: 'a', b: 'b' },
    ]);
  });

  test('labels that code makes are unread, and a table builder is no schema', async () => {
    const reading = await read(
      `${imports} const r = pgEnum('role', f()); (table) => table.enum('c', ['a']);`,
    );
    expect(reading).toMatchObject({
      declarations: [],
      unread: [{ name: 'role', reason: 'its value calls f' }],
    });
  });
});
