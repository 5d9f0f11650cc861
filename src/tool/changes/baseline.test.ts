import { rmSync } from 'node:fs';
import { alias, Flag, fromDescription, IntEnum, IntFlag, member, StrEnum } from 'enumerant';
import { expect, test } from 'vitest';
import { inProcessProject } from '../../../test/support/in-process.js';

const { path, write, read, cli, lock } = inProcessProject();

const regenerate = async (names, flags = '--kind int') => {
  write('Move.txt', names.replaceAll(' ', '\n'));
  const result = await cli(`generate Move.txt --baseline move.json -o move.json ${flags}`);
  return result.status ? result : fromDescription(JSON.parse(read('move.json')))[0].$record;
};
const restart = (...enums) => lock('move.json', ...enums);

test('keeps numbers, and never reuses one', async () => {
  expect(await regenerate('A B C')).toEqual({ A: 1, B: 2, C: 3 });
  expect(await regenerate('C X A B')).toEqual({ A: 1, B: 2, C: 3, X: 4 });
  expect(await regenerate('A B', '')).toEqual({ A: 1, B: 2 });
  expect(await regenerate('A')).toEqual({ A: 1 });
  expect(await regenerate('Y A C')).toEqual({ A: 1, Y: 5, C: 6 });
  const written = read('move.json');
  await regenerate('Y A C');
  expect(read('move.json')).toBe(written);
  expect(JSON.parse(written).retired.map(({ name, value }) => `${name}=${value}`)).toEqual([
    'C=3',
    'X=4',
    'B=2',
  ]);
});

test('gives flags new bits', async () => {
  restart(IntFlag('Move', 'R W X'));
  expect(await regenerate('N R', '')).toEqual({ R: 1, N: 8 });
});

test('remembers an enum that was gone for a while, and --enum spares the others', async () => {
  restart(IntEnum('Other', 'A B'), IntEnum('Move', 'A'));
  await regenerate('A', '--enum Move');
  expect(JSON.parse(read('move.json')).enums.length).toBe(2);
  await regenerate('A');
  write('Other.txt', 'Z');
  const { stdout, stderr } = await cli('generate Other.txt --kind int --baseline move.json');
  expect([stdout.includes('Z: 3'), stderr.includes('lacks the numbers')]).toEqual([true, true]);
});

test('a written number cannot take the place of another', async () => {
  restart(IntEnum('Move', 'A B C'));
  await regenerate('A B');
  const written = read('move.json');
  expect(await regenerate('name,value A, B, D,3')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"D" would take 3'),
  });
  expect(await regenerate('name,value D,2 A, B,')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('keeps for "B"'),
  });
  expect(read('move.json')).toBe(written);
  expect((await cli(['diff', 'move.json', lock('b.json', IntEnum('Move', 'A B D'))])).stdout).toContain(
    'stored 3 meant C, since removed',
  );
});

test('needs a description file', async () => {
  expect((await cli('generate Move.txt --baseline absent.json')).stderr).toContain('no such file');
  expect((await cli('generate Move.txt --baseline package.json')).stderr).toContain(
    'must be a description file',
  );
});

const KEEP = '--baseline move.json -o move.json';
const recorded = () => JSON.parse(read('move.json'));
const carryOn = (...enums) => cli(`generate ${lock('code.json', ...enums)} ${KEEP}`);
const move = (members) => IntEnum('Move', members);
const refusal = (text) => ({ status: 1, stderr: expect.stringContaining(text) });

test.each([
  [
    'a removal that renumbers',
    [move('A B C'), move('A C')],
    '"C" would take 2, which stored data knows as "B"',
  ],
  ['a swap', [move('A B'), move('B A')], '"B" would take 1'],
  ['a swap that widens', [move('A B'), move({ B: 1n, A: 2n })], '"B" would take 1'],
  [
    'a swap of strings',
    [StrEnum('Move', { A: 'a', B: 'b' }), StrEnum('Move', { A: 'b', B: 'a' })],
    '"B" would take "a"',
  ],
  [
    'a retired number as a value',
    [move('A B C'), move('A B'), move({ A: 1, B: member(3, { valueAliases: [2] }) })],
    '"B" would take 3',
  ],
  [
    'a retired number as a value alias',
    [move('A B C'), move('A B'), move({ A: 1, B: member(2, { valueAliases: [3] }) })],
    '"B" would take 3',
  ],
  ['a dropped value alias', [move({ A: member(1, { valueAliases: [2] }) }), move('A B')], '"B" would take 2'],
  [
    'a retired string',
    [StrEnum('Move', 'A B'), StrEnum('Move', 'A'), StrEnum('Move', { A: 'a', C: 'b' })],
    '"C" would take "b"',
  ],
  [
    "a renamed member's old number",
    [move('A=1'), move('A=2'), move('B=2'), move('B=2 A=1')],
    'stored data knows as "B"',
  ],
  ['flags that become numbers', [IntFlag('Move', 'R W'), move('R W')], 'would lose stored combinations'],
  ['numbers that become flags', [move('A=1 B=5'), IntFlag('Move', 'A')], 'stored B as a combination'],
  ['a retired number among flags', [move('A B C'), move('A B'), IntFlag('Move', 'A B')], 'would take 3'],
])('refuses %s, and writes nothing', async (_, [first, ...later], message) => {
  restart(first);
  for (const version of later.slice(0, -1)) expect(await carryOn(version)).toMatchObject({ status: 0 });
  const written = read('move.json');
  expect(await carryOn(later.at(-1))).toMatchObject(refusal(message));
  expect(read('move.json')).toBe(written);
});

test.each([
  ['a rename', [move('A B'), move('A C')]],
  ['a member that returns with its number', [move('A B'), move('A'), move('A B')]],
  [
    'a merge that keeps the name',
    [move('A B'), move({ A: member(1, { valueAliases: [2] }), B: alias('A') })],
  ],
  [
    'a combination that grows, or gets another name',
    [IntFlag('Move', 'R W ALL=3'), IntFlag('Move', 'R W X ALL=7'), IntFlag('Move', 'R W X ALL=7 RW=3')],
  ],
])('takes %s', async (_, [first, ...later]) => {
  restart(first);
  for (const version of later) expect(await carryOn(version)).toMatchObject({ status: 0, stderr: '' });
});

test('a list keeps its value aliases and options, and no new member gets their numbers', async () => {
  restart(move({ A: member(1, { valueAliases: [3] }), B: 2 }));
  expect(await regenerate('A B C', '')).toEqual({ A: 1, B: 2, C: 4 });
  expect(fromDescription(recorded())[0].$from(3)).toBe(1);
  restart(Flag('Move', 'R', { boundary: 'keep', json: 'name' }));
  await regenerate('R W', '');
  expect(recorded().enums[0]).toMatchObject({ kind: 'flag', boundary: 'keep', json: 'name' });
});

test('diff numbers a list as its baseline will', async () => {
  restart(move('A B'));
  await regenerate('X A B');
  write('Move.txt', 'Y\nB\nX\nA');
  expect(await cli('diff move.json Move.txt')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Y is new, with the value 4'),
  });
});

test('a 32nd flag asks for --start 1n, once', async () => {
  const flags = (count) => Array.from({ length: count }, (_, at) => `F${at}`).join(' ');
  restart(IntFlag('Move', flags(31)));
  expect(await regenerate(flags(32), '')).toMatchObject(refusal('--start 1n'));
  expect(await regenerate('F0 NEW', '')).toMatchObject(refusal('--start 1n'));
  expect(await regenerate('F0 NEW', '--start 1n')).toEqual({ F0: 1n, NEW: 2n ** 31n });
  expect(await regenerate('F0 NEW MORE', '')).toEqual({ F0: 1n, NEW: 2n ** 31n, MORE: 2n ** 32n });
});

test('bigints stay bigints', async () => {
  restart(move({ A: 1n }));
  expect(await regenerate('B A', '')).toEqual({ A: 1n, B: 2n });
});

test('a list is followed when its file is renamed, with what it has retired', async () => {
  rmSync(path('move.json'));
  write('color.txt', 'red');
  for (const names of ['S\nM\nL', 'S\nM'])
    await cli(`generate ${write('size.txt', names)} color.txt --kind int ${KEEP}`);
  expect(await cli(`generate ${write('sizes.txt', 'XS\nS\nM')} color.txt ${KEEP}`)).toMatchObject({
    status: 0,
  });
  expect(fromDescription(recorded())[0].$record).toEqual({ XS: 4, S: 1, M: 2 });
  expect(recorded().retired).toEqual([{ enum: 'Sizes', name: 'L', value: 3 }]);
});

test('a baseline with which nothing pairs is refused', async () => {
  restart(move('A B'));
  expect(await cli(`generate ${write('size.txt', 'S')} --kind int ${KEEP}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('No enums pair up'),
  });
});

test('an enum that seems renamed is refused until --rename says so', async () => {
  restart(move('A B'), IntEnum('Other', 'Z'));
  write('lists.json', '{ "Moves": ["X", "A", "B"], "Other": ["Z"] }');
  expect(await cli(`generate lists.json --kind int ${KEEP}`)).toMatchObject(refusal('--rename Move=Moves'));
  for (const _ of ['the first time', 'again']) {
    expect(await cli(`generate lists.json --rename Move=Moves ${KEEP}`)).toMatchObject({ status: 0 });
    expect(fromDescription(recorded())[0].$record).toEqual({ X: 3, A: 1, B: 2 });
  }
});

test('diff remembers an enum that was gone for a while', async () => {
  restart(move('A'), IntEnum('Other', 'Z'));
  await carryOn(move('A'));
  const statusWith = async (members) =>
    (await cli(`diff move.json ${lock('b.json', move('A'), IntEnum('other', members))}`)).status;
  expect([await statusWith('Y'), await statusWith('Z'), await statusWith('Y=2')]).toEqual([1, 0, 0]);
});
