import { existsSync } from 'node:fs';
import { describeEnum } from 'enumerant';
import { loadEnum, loadEnums } from 'enumerant/node';
import { describe, expect, test } from 'vitest';
import { hasPython, project } from '../../../../test/support/tools.js';

const { path, write, cli } = project();
const records = (enums) => Object.fromEntries(enums.map((E) => [E.$name, E.$record]));

describe('modules', () => {
  test('TypeScript gives its enumerant enums and native enums, and nothing else', async () => {
    write('other.ts', "export enum Far { Away = 'away' }");
    const file = write(
      'enums.ts',
      `
      import { Enum, pick } from 'enumerant';
      export { Far } from './other.js';
      export const Color = Enum('Color', 'RED GREEN', { methods: { shout(): string { return this.name; } } });
      export const Same = Color, Warm = pick(Color, ['RED']);
      export enum Direction { Up = 1, Down }
      export enum Word { Yes = 'y' }
      export const Config = { host: 'localhost' }, limits = { size: 1 };`,
    );
    const enums = await loadEnums(file);
    expect(records(enums)).toEqual({
      Color: { RED: 1, GREEN: 2 },
      Direction: { Up: 1, Down: 2 },
      Far: { Away: 'away' },
      Warm: { RED: 1 },
      Word: { Yes: 'y' },
    });
    expect(enums[0].RED.shout()).toBe('RED');
  });

  test.each([
    ['a.cjs', "module.exports = { E: require('enumerant').IntEnum('E', 'A') };"],
    ['b.cjs', "module.exports = require('enumerant').IntEnum('E', 'A');"],
    ['c.mjs', "import { IntEnum } from 'enumerant'; export default IntEnum('E', 'A');"],
    ['d.js', 'export var E; (function (E) { E[E["A"] = 1] = "A"; })(E || (E = {}));'],
    ['e.cts', 'export enum E { A = 1 }'],
    ['f.mts', 'export const enum E { A = 1 }'],
  ])('%s', async (name, code) => {
    expect(records(await loadEnums(write(name, code)))).toEqual({ E: { A: 1 } });
  });

  test('one that prints and lingers does not disturb the command', async () => {
    write('noisy.ts', "console.log('hello'); setInterval(() => {}, 1000); export enum E { A }");
    const { status, stdout, stderr } = await cli('show noisy.ts --json');
    expect([status, JSON.parse(stdout).enums.length, stderr]).toEqual([0, 1, 'hello\n']);
  });

  test('one that throws is reported', async () => {
    await expect(loadEnums(write('bad.ts', "throw new Error('no settings')"))).rejects.toThrow(
      'importing it failed: no settings',
    );
  });
});

describe.runIf(hasPython())('Python', () => {
  write('app/__init__.py', '');
  write('app/base.py', 'import enum\nclass Base(enum.Enum): pass\nSTART = 7');
  write(
    'app/models.py',
    `
import enum, os
from http import HTTPStatus
from .base import Base, START
print("importing"); os.system("echo from a child")
class Plain(Base):
    PAIR = (1, "a")
    DATA = {"$enum": None}
class Level(int, enum.Enum):
    LOW = START
    MIN = START
    HUGE = 2 ** 60
class Text(str, enum.Enum):
    A = "é"
    @property
    def label(self): return "Letter"
class Wide(enum.Flag, boundary=enum.CONFORM):
    A = 1
    B = 1 << 31
    AB = A | B
class Order:
    class Bits(enum.IntFlag):
        X = 1
`,
  );

  test('a module in a package, which prints while it is imported', async () => {
    const enums = await loadEnums(path('app/models.py'));
    expect(records(enums)).toEqual({
      Plain: { PAIR: [1, 'a'], DATA: { $enum: null } },
      Level: { LOW: 7, HUGE: 2n ** 60n },
      Text: { A: 'é' },
      Wide: { A: 1n, B: 2n ** 31n },
      OrderBits: { X: 1 },
    });
    expect(enums.map(describeEnum).map(({ kind, boundary }) => [kind, boundary].join(' ').trim())).toEqual([
      'enum',
      'int',
      'str',
      'flag conform',
      'int-flag keep',
    ]);
    expect([enums[1].$aliases, enums[2].$entry('é').label, enums[3].$aliases]).toEqual([
      { MIN: 'LOW' },
      'Letter',
      { AB: 'A|B' },
    ]);
    expect(JSON.parse((await cli('show python:app.models --json')).stdout).enums).toEqual(
      enums.map(describeEnum),
    );
    expect(existsSync(path('app/__pycache__'))).toBe(false);
  });

  test('a package without __init__.py, and a file named like a standard module', async () => {
    write('loose/one.py', 'N = 3');
    const code = 'import enum\nE = enum.IntEnum("E", {"A": N})';
    expect((await loadEnum(write('loose/two.py', `from .one import N\n${code}`))).A).toBe(3);
    expect((await loadEnum(write('alone/json.py', `N = 4\n${code}`))).A).toBe(4);
  });

  test.each([
    ['raise ValueError("no settings")', {}, 'Python raised ValueError: no settings'],
    ['def (', {}, 'Python raised SyntaxError'],
    ['import sys; sys.exit(3)', {}, 'SystemExit: 3'],
    ['import os; os._exit(3)', {}, 'status 3'],
    ['import enum\nclass E(enum.Enum):\n  A = b"x"', {}, 'E.A holds a bytes'],
    ['import time; time.sleep(60)', { timeout: 200 }, 'did not finish'],
    ['', {}, 'no enum was found'],
    ['', { python: 'no-such-python' }, 'give --python'],
  ])('%j fails clearly', async (code, options, message) => {
    await expect(loadEnums(write('failing.py', code), options)).rejects.toThrow(message);
  });
});
