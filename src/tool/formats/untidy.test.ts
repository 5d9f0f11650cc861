import { describe, expect, test } from 'vitest';
import { recordsOf } from '../../../test/support/files.js';
import { readData, remarksOf } from '../../../test/support/formats.js';

const ADVICE = '--skip-bad-rows leaves such rows out';
const table = (rows) => `name,value\n${rows.replaceAll(' ', '\n')}`;

async function outcome(file, text, options?) {
  const reading = await readData({ [file]: text }, options);
  return [recordsOf(reading), ...remarksOf(reading)];
}

describe('tables', () => {
  test.each([
    ['e.csv', table('KR,410 XK, KW,414'), 3],
    ['e.yaml', 'KR: 410\nXK:\nKW: 414', 2],
    ['e.json', '[{"name": "KR", "value": 410},\n{"name": "XK"}, {"name": "KW", "value": 414}]', 2],
  ])('a missing value in %s', async (file, text, line) => {
    const numbered = { File: { KR: 410, XK: 411, KW: 414 } };
    expect(await outcome(file, text)).toEqual([
      numbered,
      `${file}:${line}: "XK" has no value, and was given 411. ${ADVICE}`,
    ]);
    expect(await outcome(file, text, { start: 1 })).toEqual([numbered]);
  });

  test.each([
    ['A,1 B,n/a C,3', '"B" has the value "n/a"', 'a value that is not an integer: "B" on line 3'],
    ['A,1 B,NaN C,3', '"B" has the value "NaN"', 'a value that is not an integer: "B" on line 3'],
    ['A,1 B,4-9 C,3', '"B" has the value "4-9"', 'a value that is not an integer: "B" on line 3'],
    ['A,1 B,~2 C,3', '"B" has the value "~2"', 'a value that is not an integer: "B" on line 3'],
    ['A,1 ,2 C,3', 'this row has no name', 'no name: on line 3'],
    ['A,1 B,2,x C,3', 'this row has more cells', 'more cells than the header: "B" on line 3'],
    ['A,1 A,1 C,3', 'the name "A" is repeated from line 2', 'a repeated name: "A" on line 3'],
  ])('%s is refused, or skipped on request', async (rows, problem, skipped) => {
    const [, remark] = await outcome('e.csv', table(rows));
    expect([remark.includes(`e.csv:3: File is unread: ${problem}`), remark.endsWith(ADVICE)]).toEqual([
      true,
      true,
    ]);
    expect(await outcome('e.csv', table(rows), { skipBadRows: true })).toEqual([
      { File: { A: 1, C: 3 } },
      `e.csv:3: skipped 1 row with ${skipped}`,
    ]);
  });

  test('a missing value whose number is taken names the option', async () => {
    expect((await outcome('e.csv', table('A,1 B, C,2')))[1]).toMatch(
      /^e.csv:3: .*"B" has no value.*--skip-bad-rows/,
    );
  });

  test('a row of totals is named, or skipped on request', async () => {
    const text = table('A,1 B,2 Total,3');
    expect(await outcome('e.csv', text)).toEqual([
      { File: { A: 1, B: 2, Total: 3 } },
      expect.stringContaining('e.csv:4: "Total" looks like a row of totals'),
    ]);
    expect((await outcome('e.csv', text, { skipBadRows: true }))[0]).toEqual({ File: { A: 1, B: 2 } });
  });

  test('a table of codes loses every row that is unassigned', async () => {
    const rows = 'Unassigned,0 A,1 Unassigned,2-9 B, Unassigned,10 C,11';
    expect(await outcome('e.csv', table(rows), { skipBadRows: true })).toEqual([
      { File: { A: 1, C: 11 } },
      'e.csv:5: skipped 1 row with no value: "B" on line 5',
      expect.stringContaining('e.csv:2: skipped 3 rows with a repeated name: "Unassigned" on line 2, '),
    ]);
  });

  test.each([
    ['A,NA B,EU', {}, [{ File: { A: 'NA', B: 'EU' } }]],
    ['A,1 B,n/a', { kind: 'str' }, [{ File: { A: '1', B: 'n/a' } }]],
    [
      'A,1 B,2 C,3O',
      {},
      [
        { File: { A: '1', B: '2', C: '3O' } },
        'e.csv:4: "3O" is not an integer, so every value of File is read as text',
      ],
    ],
  ])('%s is text', async (rows, options, expected) => {
    expect(await outcome('e.csv', table(rows), options)).toEqual(expected);
  });

  test.each([
    ['e.csv', '```csv\nname,value\nA,A\n```\n'],
    ['e.csv', 'A\n~~~'],
    ['e.json', '\n```json\n["A"]\n```\n'],
    ['e.yaml', '```\n- A\n```'],
    ['e.txt', '```\nA\n```'],
    ['e.txt', '| name | value |\n| :--- | ----: |\n| A | A |'],
  ])('Markdown’s marks are no members: %s %j', async (file, text) => {
    expect(await outcome(file, text)).toEqual([{ File: { A: 'A' } }]);
  });
});

describe('data that looks like something else', () => {
  test.each([
    [{ Widget: { BUTTON: 1, LABEL: 2 } }],
    [{ Widget: { button: 'button', label: 'label' } }],
    [{ Token: { KEY: 'k', VALUE: 'v' } }],
    [{ Field: { NAME: 1, VALUE: 2, LABEL: 3 } }],
    [{ Widget: { BUTTON: 1, LABEL: 2 }, Token: { KEY: 1, VALUE: 2 } }],
    [{ Widget: { BUTTON: 1, LABEL: 2 }, Part: { BUTTON: 3, LABEL: 4 } }],
  ])('%j holds enums', async (data) => {
    expect(await outcome('e.json', data)).toEqual([data]);
  });

  test.each([
    [{ A: { value: 1 } }, { A: 1 }],
    [{ A: { VALUE: 1, LABEL: 'First' } }, { A: 1 }],
    [{ A: { value: 1, hex: 'f00' } }, { A: 1 }],
    [
      { A: { value: 1, rank: 5 }, B: { value: 2 } },
      { A: 1, B: 2 },
    ],
    [
      { A: { VALUE: 1, RANK: 5 }, B: { VALUE: 2, RANK: 6 } },
      { A: 1, B: 2 },
    ],
  ])('%j holds rows', async (data, File) => {
    expect(await outcome('e.json', data)).toEqual([{ File }]);
  });

  test.each([
    ['enum: [a]', { File: { a: 'a' } }],
    ['oneOf: [a]', { oneOf: { a: 'a' } }],
    ['$defs: { A: { enum: [a] } }', { A: { a: 'a' } }],
  ])('an enum beside %s is read', async (line, others) => {
    expect(await outcome('e.yaml', `Size: [S]\n${line}`)).toEqual([{ Size: { S: 'S' }, ...others }]);
  });

  test.each([
    [
      '$schema: http://json-schema.org/schema\nSize: [S]\nenum: [a]',
      'e.yaml:2: "Size" is no keyword of JSON Schema',
    ],
    ['Level:\n  LOW: 1\n  old: [a]', 'e.yaml:2: single values beside lists or maps are in no enum: "LOW"'],
  ])('what is not read is named: %j', async (text, warning) => {
    expect((await outcome('e.yaml', text)).slice(1)).toEqual([expect.stringContaining(warning)]);
  });
});
