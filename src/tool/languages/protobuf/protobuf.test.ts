import fc from 'fast-check';
import protobufjs from 'protobufjs';
import { expect, test } from 'vitest';
import { readFolder, recordsOf } from '../../../../test/support/files.js';
import { protobuf } from './index.js';

const PROTO3 = 'syntax = "proto3"; ';
const read = (text) => readFolder(protobuf, { 'a.proto': text });
const readEnum = async (text) => (await read(PROTO3 + text)).declarations[0];

test.each([
  [
    'numbers in any base',
    'enum E { A = -1; B = 0x1F; C = 010; D = -0x2; }',
    { E: { A: -1, B: 31, C: 8, D: -2 } },
  ],
  [
    'aliases',
    `${PROTO3}enum E { A = 0; B = 0; option allow_alias = true; }`,
    { E: { A: 0, B: { alias: 'A' } } },
  ],
  [
    'editions',
    'edition = "2024"; export enum E { option features.enum_type = CLOSED; A = 1; }',
    { E: { A: 1 } },
  ],
  [
    'options of any shape',
    `${PROTO3}option (f) = { enum: "enum X {" }; enum E { option (o).p = 1; A = 0 [(v) = { b: [1] c { d: "}" } }, (w) = 2]; B = 1; }`,
    { E: { A: 0, B: 1 } },
  ],
  ['a group', 'message M { optional group G = 1 { enum E { A = 1; } } }', { MGE: { A: 1 } }],
  [
    'names that objects have',
    'enum E { constructor = 1; toString = 2; }',
    { E: { constructor: 1, toString: 2 } },
  ],
  [
    'no enum in comments',
    `${PROTO3}// enum A { X = 0; }\n/* enum B { Y = 0; } */ message M { string enum = 1; }`,
    {},
  ],
])('reads %s', async (_, text, records) => {
  const reading = await read(text);
  expect([recordsOf(reading), reading.unread]).toEqual([records, []]);
});

test("joins a nested enum's name to its holders', and gives each its line", async () => {
  const { declarations } = await read(`${PROTO3}package shop.v1;
    message Order {
      message Item { enum State { A = 0; } }
      /* Two
         lines. */
      enum State
      { B = 0; }
    }
    enum State { C = 0; }`);
  expect(
    declarations.map(({ name, localName, place, stored }) => [name, localName, place.line, stored]),
  ).toEqual([
    ['OrderItemState', 'State', 3, 'both'],
    ['OrderState', 'State', 6, 'both'],
    ['State', undefined, 9, 'both'],
  ]);
});

test('takes comments and deprecation', async () => {
  const { description } = await readEnum(`enum E {
    // One.
    // Two.
    A = 0;
    B = 1; // After.
    C = 2 [deprecated = false];
    /** Block. */
    D = 3 [(x) = 1, deprecated = true];
  }`);
  expect(description.members.map(({ attributes }) => attributes)).toEqual([
    { description: 'One.\nTwo.' },
    { description: 'After.' },
    undefined,
    { description: 'Block.', deprecated: true },
  ]);
});

test.each([
  ['', undefined, undefined],
  ['reserved 2; reserved "OLD";', { names: ['OLD'], ranges: [[2, 2]] }, { OLD: 2 }],
  ['reserved "X", "Y";', { names: ['X', 'Y'], ranges: [] }, undefined],
  [
    'reserved -1, 4 to 5, 1000 to max; reserved "X";',
    {
      names: ['X'],
      ranges: [
        [-1, -1],
        [4, 5],
        [1000, 2 ** 31 - 1],
      ],
    },
    { RESERVED_MINUS_1: -1, RESERVED_4: 4, RESERVED_5: 5 },
  ],
])('reads what %j reserves', async (text, reserved, retired) => {
  const found = await readEnum(`enum E { A = 0; ${text} }`);
  expect(found.reserved).toEqual(reserved);
  expect(found.retired).toEqual(retired && Object.entries(retired).map(([name, value]) => ({ name, value })));
});

test.each([
  ['Role', 'ROLE_UNSPECIFIED ROLE_ADMIN', 'ROLE_', 'ROLE_UNSPECIFIED'],
  ['Role', 'ROLE_UNSPECIFIED ADMIN ROLE_MODEL', undefined, 'ROLE_UNSPECIFIED'],
  ['UserRole', 'USER_ROLE_UNKNOWN USER_ROLE_A', 'USER_ROLE_', 'USER_ROLE_UNKNOWN'],
  ['UserRole', 'UNSPECIFIED ROLE_A', 'ROLE_', 'UNSPECIFIED'],
  ['OAuth2Kind', 'OAUTH2_KIND_A OAUTH2_KIND_B', 'OAUTH2_KIND_', undefined],
  ['Health', 'UNKNOWN SERVING', undefined, undefined],
  ['Access', 'READ_ONLY READ_WRITE', undefined, undefined],
  ['Role', 'ADMIN ROLE_UNSPECIFIED', undefined, undefined],
])('finds the conventions of %s { %s }', async (name, names, namePrefix, placeholder) => {
  const values = names.split(' ').map((one, value) => `${one} = ${value};`);
  const found = await readEnum(`enum ${name} { ${values.join(' ')} }`);
  expect([found.namePrefix, found.placeholder]).toEqual([namePrefix, placeholder]);
});

test.each([
  ['enum E {\n A = 0\n B = 1; }', 3, /^syntax error: .*';' expected/],
  ['enum E {\n A = 0;', 2, /^syntax error: unexpected end of file/],
  ['\nenum E { A = 0; B = 0; }', 2, /duplicate id 0/],
  ['\nenum E { A = 1; reserved 1; }', 2, /reserved/],
  ['enum E { A = 2147483648; }', 1, /32 bits/],
  ['enum E { A = 0; __proto__ = 1; }', 1, /__proto__/],
])('names %j as unread, and reads the rest', async (text, line, reason) => {
  const reading = await readFolder(protobuf, { 'a.proto': text, 'b.proto': 'enum B { Y = 1; }' });
  expect(reading.unread).toMatchObject([
    { place: { file: 'a.proto', line }, reason: expect.stringMatching(reason) },
  ]);
  expect(recordsOf(reading)).toEqual({ B: { Y: 1 } });
});

test("agrees with protobufjs's own lookups, in the order of the text", async () => {
  const written = fc.tuple(
    fc.integer({ min: -20, max: 20 }),
    fc.boolean(),
    fc.constantFrom('', ' [(a) = {b: 1}]'),
  );
  const anEnum = fc.tuple(fc.nat(2), fc.array(written, { minLength: 1 }));
  const literal = (value, isHex) =>
    isHex ? `${value < 0 ? '-' : ''}0x${Math.abs(value).toString(16)}` : value;
  await fc.assert(
    fc.asyncProperty(fc.array(anEnum, { minLength: 1 }), async (enums) => {
      const paths = enums.map(([depth], index) => [...Array(depth).fill(`M${index}`), `E${index}`]);
      const lines = enums.map(([, values], index) => {
        const body = values.map(
          ([value, isHex, options], at) => `V${99 - at} = ${literal(value, isHex)}${options};`,
        );
        const inner = `enum E${index} { option allow_alias = true; ${body.join(' ')} }`;
        return paths[index].slice(0, -1).reduce((text, holder) => `message ${holder} { ${text} }`, inner);
      });
      const { root } = protobufjs.parse(lines.join('\n'));
      const actual = (await read(lines.join('\n'))).declarations.map(
        ({ name, place, description: { members } }) => {
          const valueOfName = (wanted) => members.find((one) => one.name === wanted).value;
          return [name, place.line, members.map((one) => [one.name, valueOfName(one.alias ?? one.name)])];
        },
      );
      expect(actual).toEqual(
        paths.map((path, index) => [path.join(''), index + 1, Object.entries(root.lookupEnum(path).values)]),
      );
    }),
    { numRuns: 60 },
  );
});
