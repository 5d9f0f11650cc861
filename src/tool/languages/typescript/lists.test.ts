// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import { expect, test } from 'vitest';
import { readFolder, recordsOf } from '../../../../test/support/files.js';
import { typescript } from './index.js';

const read = (code, file = 'a.ts') =>
  readFolder(typescript, { [file]: code, 'other.ts': "export const X = 'x';" });
const ab = { a: 'a', b: 'b' };
const AB = { A: 'a', B: 'b' };
const abc = { ...ab, c: 'c' };

test.each([
  ["type T = 'a' | 'b'", { T: ab }],
  ["type T = null | ('a' | `b`) | undefined | 'a'", { T: ab }],
  ['type T = -1 | 2', { T: { '-1': -1, 2: 2 } }],
  ["type T = '' | 'a'", { T: { _empty: '', a: 'a' } }],
  ["type T = U | C; type U = 'a' | 'b'; type C = 'c'", { T: abc, U: ab }],
  ["enum E { A = 'a', B = 'b' } type T = E.A | E.B; type U = E | 'c'", { E: AB, T: ab, U: abc }],
  ["enum E { A = 'a', B = 'b' } type T = `${E}` | 'c'", { E: AB, T: abc }],
  ["const A = 'a', B = 'b'; type T = typeof A | typeof B", { T: ab }],
  ["const L = ['a', 'b'] as const; type T = (typeof L)[number] | 'c'", { L: ab, T: abc }],
  ["const O = { A: 'a', B: 'b' } as const satisfies Shape", { O: AB }],
  ["const O = <const>{ A: 'a', B: 'b' }", { O: AB }],
  ["const O = Object.freeze({ A: 'a', ['B']: 'b' }), L = Object.freeze(['a', 'b'])", { O: AB, L: ab }],
  ['exports.O = { A: 1n << 3n }; Object.freeze(exports.O)', { O: { A: { $bigint: '8' } } }],
  ["const L = ['a', 'b'] as const, M = [...L, 'c'] as const", { L: ab, M: abc }],
  ["const O = { A: 'a' } as const, P = { ...O, B: 'b' } as const", { O: { A: 'a' }, P: AB }],
  ["const S = z.enum(['a', 'b']).optional().describe('x')", { S: ab }],
  ["import * as zod from 'zod/v4'; const S = zod.enum({ A: 'a', B: 'b' })", { S: AB }],
  ["const L = ['a', 'b']; const S = z.enum(L)", { S: ab }],
  ["import { picklist as p, pipe } from 'valibot'; const S = pipe(p(['a', 'b']), x)", { S: ab }],
  ["const S = z.union([z.literal('a'), z.literal('b')])", { S: ab }],
  ["const O = { a: 'a', b: 'b' } satisfies Names; type O = (typeof O)[keyof typeof O]", { O: ab }],
  ["const S = z.enum(['a', 'b']), e = pgEnum('p', S.options)", { S: ab, p: ab }],
  ["namespace N { export type T = 'a' | 'b' }", { NT: ab }],
  ["declare const O: { readonly A: 'a'; readonly B: 'b' }, L: readonly ['a', 'b']", { O: AB, L: ab }],
  ["enum E { A = 'a', B = 'b' } const S = z.enum(E); type K = keyof typeof E", { E: AB }],
  ["const T = ['a', 'b'] as const; type T = 'a' | 'b' | 'c'", { T: abc }, 2],
  ["const U = { A: 'https://a' } as const; type U = (typeof U)[keyof typeof U]", { U: { A: 'https://a' } }],
])('%s', async (code, records, count = Object.keys(records).length) => {
  const reading = await read(code);
  expect([recordsOf(reading), reading.declarations.length, reading.unread]).toEqual([records, count, []]);
});

test.each([
  "type T = 'a'",
  "type T = 'a' | null",
  "type T = 'a' | 'b' | string",
  "type T = 'a' | 'b' | (string & {})",
  "type T = 'a' | 'b' | { c: 1 }",
  "type T = 'a' | 'b' | false",
  "type T = 'a' | 'b' | `c${string}`",
  "type T = 1 | '1'",
  "type C = 'c'; type T<C> = 'a' | 'b' | C",
  "type T = 'a' | 'b' | T",
  "import { X } from './other'; type T = 'a' | 'b' | X",
  "import { X } from './other'; const L = ['a', X] as const, M = ['a', ...X] as const, S = z.enum(['a', X])",
  "let A = 'a'; type T = typeof A | 'b'",
  "const O = { A: 'a' }; type T = typeof O.A | 'b'; type U = (typeof O)[keyof typeof O] | 'b'",
  "const O = { A: 'a' }, L = ['a', 'b'], E = {} as const",
  "const O = { A: 'a', B: { C: 1 } } as const, P = { A: 'a', f() {} } as const, Q = { A: true } as const",
  "const O = { A: 'a', [key]: 'b' } as const",
  "const L = ['a', 'b']; L.push('c'); const M = [...L] as const, S = z.enum(L)",
  "const O = { A: 'a' }; O.B = 'b'; Object.freeze(O)",
  "const O = { A: 'a' }; fill(O); Object.freeze(O)",
  "const S = z.enum(['a', 'b']).exclude(['a']), R = z.enum(['a', 'b']).or(z.string()), Q = other.enum(['a'])",
  "const Urls = { api: 'https://example.com' } as const",
  "const S = z.union([z.literal('a'), z.literal('b'), z.string()]), R = z.enum(R.options)",
  "const O = { a: 'a' } satisfies Names, P = { A: 'a' } satisfies Names; type P = (typeof P)[keyof typeof P]",
  "const queryKey = ['users'] as const",
  'declare const Bits: { readonly A: bigint }',
  "function f() { const tabs = ['a', 'b'] as const }",
])('%s is no enum', async (code) => {
  expect(await read(code)).toEqual({ declarations: [], unread: [], warnings: [] });
});

test.each([
  ["const ROLES = ['a', 'b'] as const; export type Role = (typeof ROLES)[number]", 'Role', 'ROLES'],
  ["export const ROLES = ['a', 'b'] as const; type Role = (typeof ROLES)[number] | null", 'Role', 'ROLES'],
  ["export const Role = { A: 'a' } as const; export type Role = (typeof Role)[keyof typeof Role]", 'Role'],
  ["export const Role = { A: 'a', B: 'b' } as const; export type Role = 'b' | 'a'", 'Role'],
  ["export const Role = { A: 'a' } as const; type RoleValue = ValueOf<typeof Role>", 'Role', 'RoleValue'],
  ["export const ROLE = { A: 'a' } as const; type RoleKey = keyof typeof ROLE", 'ROLE'],
  ["const ROLE = { a: 'a' } as const; export type Role = keyof typeof ROLE", 'ROLE', 'Role'],
  ["const ZRole = z.enum(['a', 'b']); export type Role = z.infer<typeof ZRole>", 'Role', 'ZRole'],
  ["const L = ['a', 'b'] as const, S = z.enum(L); export type Role = z.infer<typeof S>", 'Role', 'L'],
  ["const L = ['a', 'b'] as const; export const S = v.picklist([...L])", 'L', 'S'],
  ["const S = v.picklist(['a', 'b']); export type Role = v.InferOutput<typeof S>", 'Role', 'S'],
  ["const L = ['a', 'b'] as const; export const M = L", 'L'],
])('%s is one enum', async (code, name, localName) => {
  const { declarations } = await read(code);
  expect(declarations.map((one) => [one.name, one.localName, one.isList, one.isPrivate])).toEqual([
    [name, localName, true, undefined],
  ]);
});

test('lists know their lines, their comments, and whether they have names', async () => {
  const { declarations } = await read(`
    /** Of the type. */
    type T =
      /** First. */
      | 'a'
      | 'b';
    const O = { /** @deprecated */ A: 'a' } as const;
    const P = { ...O } as const;`);
  expect(
    declarations.map((one) => [one.place.line, one.holdsOnly, one.description.members[0].attributes]),
  ).toEqual([
    [3, 'values', { description: 'First.' }],
    [7, undefined, { deprecated: true }],
    [8, undefined, { deprecated: true }],
  ]);
});

test('a list that doubles again and again is given up quickly', async () => {
  const lines = Array.from({ length: 40 }, (_, at) => `const L${at + 1} = [L${at}, L${at}] as const;`);
  expect(recordsOf(await read(`const L0 = ['a', 'b'] as const; ${lines.join('')}`))).toEqual({ L0: ab });
});

test("pgEnum takes the options of another file's schema", async () => {
  const reading = await readFolder(typescript, {
    'a.ts': "import { S } from './b'; export const e = pgEnum('p', S.options)",
    'b.ts': "export const S = z.enum(['a', 'b'])",
  });
  expect(recordsOf(reading)).toEqual({ p: ab, S: ab });
});
