import { truncateSync } from 'node:fs';
import { describeEnum } from 'enumerant';
import { EnumSourceError, loadEnum, loadEnums } from 'enumerant/node';
import { describe, expect, test, vi } from 'vitest';
import { scratch } from '../../../test/support/tools.js';

const { path, write } = scratch();
// Warnings have their own tests.
vi.spyOn(process, 'emitWarning').mockImplementation(() => {});

/** Such as `Colors int RED=1 GREEN=2`. */
const summary = (E) =>
  [
    E.$name,
    describeEnum(E).kind,
    ...E.$entries.map(
      ({ name, value }) =>
        `${name}=${typeof value === 'string' ? `'${value}'` : typeof value === 'bigint' ? `${value}n` : value}`,
    ),
  ].join(' ');
const read = async (name, content, options?) =>
  (await loadEnums(write(name, content), options)).map(summary).join('; ');

describe('shapes', () => {
  test.each([
    ['pen-colors.json', '["Red", "", "99"]', {}, "PenColors str Red='Red' _empty='' 99='99'"],
    ['e.json', '["A", ["B", 5], "C"]', {}, 'E int A=1 B=5 C=6'],
    ['e.json', '[404, 200]', {}, 'E int 404=404 200=200'],
    ['e.json', '["A", "B"]', { kind: 'int-flag', start: 4 }, 'E int-flag A=4 B=8'],
    ['e.json', '["A", "B"]', { start: 0 }, 'E int A=0 B=1'],
    ['e.json', '{"b": 1, "10": 2, "2": 9007199254740993}', {}, 'E int b=1 10=2 2=9007199254740993n'],
    ['e.json', '{"A": 1, "B": 4294967296}', { kind: 'flag' }, 'E flag A=1n B=4294967296n'],
    [
      'e.json',
      '{"A": 1, "B": "b", "C": null, "__proto__": 1.5}',
      {},
      "E enum A=1 B='b' C=null __proto__=1.5",
    ],
    ['e.json', '[{"Name": "A", "VALUE": 3}, {"name": "B"}]', {}, 'E int A=3 B=4'],
    ['e.json', '[{"value": "a", "label": "First"}]', {}, "E str a='a'"],
    ['e.json', '{"A": {"value": 1}, "B": {"value": 2, "label": "b"}}', {}, 'E int A=1 B=2'],
    [
      'e.json',
      '// settings\n{"version": 1, "sizes": ["S"], "ui": {"themes": {"DARK": "d",}}}',
      {},
      "sizes str S='S'; UiThemes str DARK='d'",
    ],
    ['e.json', '{"order_status": ["a"], "bad": [[]]}', { enum: 'OrderStatus' }, "order_status str a='a'"],
    ['e.yaml', '[NO, ON, 010, null, 1.10]', {}, "E str NO='NO' ON='ON' 010='010' null='null' 1.10='1.10'"],
    ['e.YML', 'A: 0x10\nB:\nC: 2', {}, 'E int A=16 B=17 C=2'],
    ['e.yaml', 'Base: &b {A: 1}\nMore: {<<: *b, B: 2}', {}, 'Base int A=1; More int A=1 B=2'],
    [
      'e.toml',
      'sizes = ["S"]\n[Level]\nLOW = 1\nBIG = 9007199254740993',
      {},
      "sizes str S='S'; Level int LOW=1 BIG=9007199254740993n",
    ],
    ['e.csv', 'name,value\nA,007\nB,010\nC,5', {}, "E str A='007' B='010' C='5'"],
    ['e.csv', 'name,value\nA,007\nB,010\nC,', { kind: 'int' }, 'E int A=7 B=10 C=11'],
    ['e.csv', 'id,code\n1,A', { nameColumn: 'Code', valueColumn: 'ID' }, 'E int A=1'],
    ['e.csv', 'A\n"b,c"\n', {}, "E str A='A' b,c='b,c'"],
    ['e.csv', 'name,value\nA,1.0\nB,1.1', {}, "E str A='1.0' B='1.1'"],
    ['e.tsv', 'label\tname\n\tA', {}, "E str A='A'"],
    ['e.txt', 'id\nname\n\n a, "b" ', {}, `E str id='id' name='name' a, "b"='a, "b"'`],
    ['e.data', '["A"]', { from: 'json' }, "E str A='A'"],
  ])('%s: %s', async (name, content, options, expected) => {
    expect(await read(name, content, options)).toBe(expected);
  });

  test('many flags become bigints', async () => {
    const names = (count) => Array.from({ length: count }, (_, bit) => `F${bit}`).join('\n');
    expect((await loadEnum(write('e.txt', names(31)), { kind: 'int-flag' })).F30).toBe(2 ** 30);
    expect((await loadEnum(write('e.txt', names(32)), { kind: 'int-flag' })).F31).toBe(2n ** 31n);
  });

  test('a description file, which --kind converts', async () => {
    const file = new URL('../../schema/fixtures/enumerant-1.json', import.meta.url);
    expect((await loadEnums(file)).length).toBe(6);
    expect(summary(await loadEnum(file, { enum: 'Bits', kind: 'enum' }))).toBe('Bits enum A=1');
    await expect(loadEnum(file)).rejects.toThrow('it has 6 enums. Choose one with --enum: "Status"');
  });

  test('100,000 rows', async () => {
    const rows = Array.from({ length: 100_000 }, (_, at) => `N${at},${at}`);
    expect((await loadEnum(write('e.csv', `name,value\n${rows.join('\n')}`))).$nameOf(99_999)).toBe('N99999');
  });
});

describe('schemas', () => {
  test('OpenAPI enums are named after their place', async () => {
    const api = `
openapi: 3.0.3
paths:
  /pets:
    get:
      operationId: listPets
      parameters: [{ name: sort, in: query, schema: { type: string, enum: [010, NO] } }]
    post:
      requestBody:
        content:
          application/json: { schema: { properties: { mode: { enum: [x] } } } }
          application/xml: { schema: { properties: { mode: { enum: [x] } } } }
components:
  schemas:
    Pet:
      example: { enum: [not, this] }
      properties:
        status: { type: string, nullable: true, enum: [a, b, null] }
        enum: { items: { enum: [1, 2], x-enum-varnames: [LOW, HIGH] } }
        kind: { const: cat }
    Size: { oneOf: [{ const: 1, title: S }, { const: 2, title: M }, { type: 'null' }] }`;
    expect((await read('api.yaml', api)).split('; ')).toEqual([
      "ListPetsSort str 010='010' NO='NO'",
      "PostPetsMode str x='x'",
      "PetStatus str a='a' b='b'",
      'PetEnum int LOW=1 HIGH=2',
      'Size int S=1 M=2',
    ]);
  });

  test('a plain JSON Schema', async () => {
    expect(await read('status.schema.json', '{"enum": ["a", "a", ""]}')).toBe("Status str a='a' _empty=''");
    expect(
      await read('e.json', '{"title": "Order", "properties": {"state": {"anyOf": [{"const": "x"}]}}}'),
    ).toBe("OrderState str x='x'");
  });
});

describe('files as people save them', () => {
  const clean = 'name,value,label\nCAFÉ,1,“Café”\nTEA,2,Tea\n';
  const utf16 = Buffer.from(`\ufeff${clean}`, 'utf16le');
  test.each([
    ['a byte-order mark', `\ufeff${clean}`],
    ['UTF-16', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['UTF-16 without a mark', utf16.subarray(2)],
    ['Windows-1252', Buffer.from(clean.replace('“', '\x93').replace('”', '\x94'), 'latin1')],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['semicolons', clean.replaceAll(',', ';')],
    ['tabs', clean.replaceAll(',', '\t')],
    ['a separator hint', `sep=|\n${clean.replaceAll(',', '|')}`],
    ['a title', `Drinks, by name\n\n${clean}`],
    ['empty rows', `,,\n${clean.replaceAll('\n', '\n\n,,\n')}`],
    ['stray spaces', clean.replaceAll(',', ' , ').replace('Tea', '"Tea" ')],
    ['letter case', clean.replace('name,value', 'NAME,Value')],
  ])('%s', async (_, content) => {
    const [expected, actual] = [
      await loadEnum(write('drink.csv', clean)),
      await loadEnum(write('drink.CSV', content)),
    ];
    expect(describeEnum(actual)).toEqual(describeEnum(expected));
    expect(actual.$entry(1).label).toBe('“Café”');
  });
});

describe('refusals', () => {
  const laughs = `a0: &a0 [x]\n${Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join('\n')}`;
  test.each([
    ['e.json', '{"A": 1,\n"A": 2}', 'e.json:2: the key "A" is repeated'],
    ['e.yaml', 'A: 1\nA: 2', 'e.yaml:2: the key "A" is repeated'],
    ['e.json', '["A"\n"B"]', 'e.json:2: not valid JSON'],
    ['e.yaml', 'A: [1\nB: 2', 'e.yaml:2: not valid YAML'],
    ['e.toml', 'A = 1\nA = 2', 'e.toml:2: not valid TOML'],
    ['e.yaml', '[A]\n---\n[B]', 'a second YAML document'],
    ['e.json', '{}', 'no enum was found'],
    ['e.csv', ' \n', 'no enum was found'],
    ['e.json', '["A", null]', 'null is not a name'],
    ['e.json', '["A", ["B", 1]]', 'e.json:1: E: "A" and "B" are both 1'],
    ['e.json', '[{"id": 1}]', 'no column is called "name"'],
    ['e.json', '{"format": "enumerant/2", "enums": []}', 'not "enumerant/2"'],
    ['e.json', '{"enum": [1, 2], "x-enum-varnames": ["A"]}', 'one text for each value'],
    ['e.csv', 'name\nA\nB\nA', 'e.csv:4: E: the name "A" is repeated from line 2'],
    ['e.csv', 'name,value\nA,1,5', 'e.csv:2: E: this row has more cells'],
    ['e.csv', 'name,value\n,1', 'e.csv:2: E: this row has no name'],
    ['e.csv', 'name,value\nA,1\nB,"1,000"', 'e.csv:3: E: "1,000" may be a number or text'],
    ['e.csv', 'name,value\nA,1\n"B,2\nC,3', 'e.csv:3: E: not valid CSV'],
    ['e.csv', 'name,value\nA,1.0\nB,2E+01', 'e.csv:2: E: "1.0" may be a number or text'],
    ['e.csv', 'name,value\nA,1\nB,#REF!', 'e.csv:3: E: "B" has the value "#REF!"'],
    ['e.csv', 'name,Name\nA,B', 'two columns'],
    ['e.csv', 'A,1\nB,2', 'e.csv:1: E: there are several columns'],
    ['e.csv', 'id\nname\nemail', 'e.csv:2: this line may be a header or a member'],
    ['e.txt', Buffer.from('a\n\xea\xf0\xe0\xf1\xed', 'latin1'), 'e.txt:2: the text is not UTF-8'],
    ['e.xlsx', '', 'Save the sheet as CSV'],
    ['e.csv', 'PK\x03\x04', 'Save the sheet as CSV'],
    ['e.ini', 'A', 'Give --from'],
    ['e.json', '['.repeat(1e6), 'more than 200 levels'],
    ['e.yaml', '['.repeat(1e6), 'more than 200 levels'],
    ['e.yaml', 'a: &a [*a]', 'the anchor "a" holds itself'],
    ['e.toml', `a = ${'['.repeat(1e6)}`, 'more than 200 levels'],
    ['e.toml', `[${'a.'.repeat(300)}a]`, 'more than 200 levels'],
    ['e.yaml', laughs, 'repeat too much'],
  ])('case %#', async (name, content, message) => {
    const error = await read(name, content).catch((caught) => caught);
    expect(error).toBeInstanceOf(EnumSourceError);
    expect(error.message).toContain(message);
  });

  test('files that cannot be read', async () => {
    truncateSync(write('huge.json', ''), 65 * 2 ** 20);
    await expect(loadEnums(path('huge.json'))).rejects.toMatchObject({ code: 'TOO_LARGE' });
    await expect(loadEnums(path('absent.json'))).rejects.toThrow('absent.json: no such file');
  });
});
