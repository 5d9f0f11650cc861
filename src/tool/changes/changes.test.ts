import { alias, autoHash, IntEnum, IntFlag, StrEnum } from 'enumerant';
import { describe, expect, test } from 'vitest';
import { inProcessProject } from '../../../test/support/in-process.js';

const { write, cli, lock } = inProcessProject();

describe('the CI recipe', () => {
  test.each([
    [[IntEnum('E', 'A B')], [IntEnum('E', 'A B C')], '[safe] C is new', { '': 0, '--exact': 1 }],
    [
      [IntEnum('E', 'UP DOWN')],
      [IntEnum('E', 'UP LEFT DOWN')],
      'stored 2 meant DOWN and now means LEFT. Give DOWN the value 2',
      { '': 1, '--stored=names': 0 },
    ],
    [[StrEnum('E', 'A B')], [StrEnum('E', 'A X B')], '[safe]', { '': 0 }],
    [
      [IntEnum('E', 'A B', { auto: autoHash })],
      [IntEnum('E', 'A X B', { auto: autoHash })],
      '[safe]',
      { '': 0 },
    ],
    [[IntEnum('E', 'A=1 B=2')], [IntEnum('E', 'A=2 B=1')], '[breaks values]', { '': 1 }],
    [[IntEnum('E', 'A B')], [IntEnum('E', 'A')], '[breaks values and names] B is gone', { '': 1 }],
    [
      [IntEnum('E', 'A'), IntEnum('F', 'A')],
      [IntEnum('E', 'A')],
      'F: [breaks values and names] the enum is gone',
      { '': 1 },
    ],
    [[IntEnum('E', 'A')], [IntEnum('E', 'B')], 'Keep A as alias("B")', { '': 1, '--stored=values': 0 }],
    [[IntEnum('E', 'A')], [IntEnum('E', ['B', ['A', alias('B')]])], '[safe] A is now called B', { '': 0 }],
    [[IntFlag('E', 'R W X')], [IntFlag('E', 'R X')], 'stored 2 meant W and now means X', { '': 1 }],
    [[IntFlag('E', 'R W ALL=3')], [IntFlag('E', 'R W X ALL=7')], 'the combination ALL changed', { '': 1 }],
    [[IntEnum('E', 'A=1 B=2')], [IntEnum('E', 'B=2 A=1')], 'the order is now B, A', { '': 0, '--exact': 1 }],
  ])('case %#: $2', async (before, after, line, statuses) => {
    await cli(`generate ${lock('source.json', ...before)} -o enums.lock.json`);
    lock('source.json', ...after);
    for (const [flag, status] of Object.entries(statuses)) {
      const result = await cli(`diff enums.lock.json source.json ${flag}`);
      expect(result).toMatchObject({
        status,
        stderr: '',
        stdout: expect.stringContaining(flag ? 'Compared 1 enum' : line),
      });
    }
  });

  test('from TypeScript', async () => {
    const source = (names) =>
      write('enums.ts', `import { IntEnum } from 'enumerant';\nexport const E = IntEnum('E', '${names}');`);
    await cli(['generate', source('UP DOWN'), '-o', 'enums.lock.json']);
    expect(await cli(['diff', 'enums.lock.json', source('UP LEFT DOWN')])).toMatchObject({
      status: 1,
      stderr: '',
    });
  });

  test('--json', async () => {
    const { status, stdout } = await cli([
      'diff',
      lock('a.json', IntEnum('E', { A: 1n })),
      lock('b.json', IntEnum('E', { A: 2n })),
      '--json',
    ]);
    const change = {
      enum: 'E',
      type: 'revalued',
      name: 'A',
      breaks: ['values'],
      fails: true,
      before: { $bigint: '1' },
      after: { $bigint: '2' },
    };
    expect([status, JSON.parse(stdout)]).toMatchObject([1, { ok: false, compared: 1, changes: [change] }]);
  });
});

describe('pairing', () => {
  test('nothing to compare is an error', async () => {
    expect(
      await cli(['diff', lock('a.json', IntEnum('E', 'A')), lock('b.json', IntEnum('F', 'A'))]),
    ).toMatchObject({ status: 2, stderr: expect.stringContaining('No enums pair up') });
    expect((await cli(['diff', write('colors.txt', 'red'), write('sizes.txt', 'small')])).status).toBe(2);
  });

  test('two versions of a list pair up whatever their files are called', async () => {
    expect((await cli(['diff', write('old.txt', 'a\nb'), write('new.txt', 'a')])).stdout).toContain(
      'b is gone',
    );
  });

  test('an ambiguous spelling is an error', async () => {
    const sides = [
      lock('a.json', IntEnum('a_b', 'A')),
      lock('b.json', IntEnum('AB', 'A'), IntEnum('aB', 'A')),
    ];
    expect(await cli(['diff', ...sides])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('More than one enum could pair with "a_b"'),
    });
  });

  test('against a plain JSON Schema only values count', async () => {
    const named = lock('a.json', IntEnum('OrderStatus', { NEW: 1, DONE: 2 }));
    const statusFor = async (values) =>
      (await cli(['diff', named, write('order_status.json', `{"enum": ${values}}`), '--exact'])).status;
    expect([await statusFor('[1, 2]'), await statusFor('[1, 3]'), await statusFor('["1", "2"]')]).toEqual([
      0, 1, 1,
    ]);
  });
});

describe('protobuf, through a lock file', () => {
  const proto = (body) =>
    write('e.proto', `syntax = "proto3"; enum Other { X = 0; } ${body && `enum E { ${body} }`}`);
  const [MEMBERS, RESERVED] = [
    'option allow_alias = true; A = 0; B = 1; C = 1;',
    'reserved 5 to max; reserved "OLD";',
  ];

  test.each([
    ['a new value', `${MEMBERS} D = 2; ${RESERVED}`, 0],
    ['a deleted value', `A = 0; ${RESERVED} reserved 1; reserved "B", "C";`, 1],
    ['a dropped alias', `A = 0; B = 1; ${RESERVED}`, 1],
    ['a renamed value', `${MEMBERS.replace('A =', 'Z =')} ${RESERVED}`, 1],
    ['a narrowed reservation', `${MEMBERS} reserved 5 to 9; reserved "OLD";`, 1],
    ['a reserved name dropped', `${MEMBERS} reserved 5 to max;`, 1],
    ['every reservation dropped', MEMBERS, 1],
    ['a deleted enum', '', 1],
  ])('%s', async (_, body, status) => {
    await cli(['generate', proto(MEMBERS + RESERVED), '-o', 'proto.json']);
    expect(await cli(['diff', 'proto.json', proto(body)])).toMatchObject({ status, stderr: '' });
  });
});

describe('a source has no differences from its own lock file', () => {
  test.each([
    ['list.json', '["A", "B"]', '--start 0'],
    ['list.json', '["A", "B"]', '--kind int --start 1n'],
    ['list.json', '["A", "B"]', '--kind flag --start 4'],
    ['table.csv', 'name,value\nA,\nB,7', '--start 5'],
    ['table.csv', 'name,value\nA,1\nB,2', '--kind flag'],
    ['schema.json', '{ "enum": [1, 2] }', ''],
  ])('%s: %j %s', async (file, text, flags) => {
    write(file, text);
    await cli(`generate ${file} -o own.json ${flags}`);
    expect(await cli(`diff own.json ${file} --exact`)).toMatchObject({
      status: 0,
      stdout: 'Compared 1 enum: no differences.\n',
    });
  });

  test('but an insertion still shows, as does a start that is given', async () => {
    write('list.json', '["A", "B"]');
    await cli('generate list.json --start 0 -o own.json');
    expect((await cli('diff own.json list.json --start 1')).status).toBe(1);
    write('list.json', '["X", "A", "B"]');
    expect((await cli('diff own.json list.json')).stdout).toContain('stored 0 meant A and now means X');
  });

  test('and a table is not taken for flags that code declared', async () => {
    write('table.csv', 'name,value\nA,1\nB,2');
    expect((await cli(`diff ${lock('own.json', IntFlag('Table', 'A B'))} table.csv`)).status).toBe(1);
  });
});
