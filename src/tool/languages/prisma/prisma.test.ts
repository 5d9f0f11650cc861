import { expect, test } from 'vitest';
import { readFolder, recordsOf } from '../../../../test/support/files.js';
import { prisma } from './index.js';

const read = (text) => readFolder(prisma, { 'schema.prisma': text });

test.each([
  ['names as values', 'enum A {\n X\n y_2\n}', { A: { X: 'X', y_2: 'y_2' } }],
  ['@map', 'enum A {\n X @map("on-hold")\n Y @map(name: "y")\n}', { A: { X: 'on-hold', Y: 'y' } }],
  ['escapes', 'enum A {\n X @map("a\\"\\u00e9\\\\")\n Y @map("")\n}', { A: { X: 'a"é\\', Y: '' } }],
  ['comment marks in a string', 'enum A {\n X @map("/* é */ // :{}")\n}', { A: { X: '/* é */ // :{}' } }],
  ['letters beyond ASCII', 'enum Größe {\n Ä\n\u00a0小\n}', { Größe: { Ä: 'Ä', 小: '小' } }],
  ['keywords as names', 'enum model {\n enum\n type\n}', { model: { enum: 'enum', type: 'type' } }],
  ['comments', '/* enum B {\n Y\n} */\n// enum C {\nenum A {\n // Y\n /* Z */ X\n}', { A: { X: 'X' } }],
  ['Windows line ends', 'enum A {\r\n X /// x\r\n Y\r\n}\r\n', { A: { X: 'X', Y: 'Y' } }],
  [
    'objects as arguments',
    'model M {\n a A\n @@index([a], where: { a: { not: "}" } }, map: "i") // }\n}\nenum A {\n X\n}',
    { A: { X: 'X' } },
  ],
])('reads %s', async (_, text, records) => {
  const reading = await read(text);
  expect([recordsOf(reading), reading.unread]).toEqual([records, []]);
});

test('gives the line and the name in the database of each enum, in each file of a schema', async () => {
  const { declarations } = await readFolder(prisma, {
    'prisma/a.prisma': '/*\n a\n*/\n/// Who.\nenum UserRole {\n X\n}',
    'prisma/b.prisma':
      'enum B {\n X\n @@map("b_type")\n @@schema("audit")\n}\nenum C {\n X\n @@schema("public")\n}',
  });
  expect(declarations.map(({ place, databaseName }) => [place, databaseName])).toEqual([
    [{ file: 'prisma/a.prisma', line: 5 }, { name: 'UserRole' }],
    [
      { file: 'prisma/b.prisma', line: 1 },
      { name: 'b_type', schema: 'audit' },
    ],
    [{ file: 'prisma/b.prisma', line: 6 }, { name: 'C' }],
  ]);
});

test('takes doc comments, and no others', async () => {
  const { declarations } = await read(`enum A { /// Of the enum.
    /// One.
    // A note.
    /// Two.
    P
    Q /// After.
    R // A note.
    /**
     * Block.
     */
    S
    /// Old.
    /// @deprecated Use P.
    T
    /// @deprecated
    U
  }`);
  expect(declarations[0].description.members.map(({ attributes }) => attributes)).toEqual([
    { description: 'One.\nTwo.' },
    { description: 'After.' },
    undefined,
    { description: 'Block.' },
    { description: 'Old.', deprecated: 'Use P.' },
    { deprecated: true },
  ]);
});

test.each([
  ['enum A {\n X,\n Y\n}', 2, /syntax error: unexpected .,./],
  ['enum A {\n X\n', 3, /unexpected end of file/],
  ['enum A {\n X\n}\n/* open', 4, /syntax error/],
  ['\nenum A {\n X @map(1)\n}', 2, /@map is not given a string/],
  ['enum A {\n X\n X\n}', 1, /X/],
])('names %j as unread, and reads the rest', async (text, line, reason) => {
  const reading = await readFolder(prisma, { 'a.prisma': text, 'b.prisma': 'enum B {\n Y\n}' });
  expect(reading.unread).toMatchObject([
    { place: { file: 'a.prisma', line }, reason: expect.stringMatching(reason) },
  ]);
  expect(recordsOf(reading)).toEqual({ B: { Y: 'Y' } });
});
