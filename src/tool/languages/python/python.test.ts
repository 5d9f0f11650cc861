// Single files. Wherever the table gives members, Python is asked too, and must agree.

import { describe, expect, test } from 'vitest';
import { readFolder, recordsOf } from '../../../../test/support/files.js';
import { asImported } from '../../../../test/support/python.js';
import { hasPython, scratch } from '../../../../test/support/tools.js';
import { enumsOfPythonFile } from '../../locations/run/python.js';
import { describeMembers } from '../../model/members.js';
import { writePython } from '../../targets/python.js';
import { python } from './index.js';

const { write } = scratch();
const read = (code) => readFolder(python, { 'a.py': `import enum, sys\nfrom enum import *\n${code}\n` });
const body = (base, lines) => `class E(${base}):\n${lines.replace(/^/gm, '  ')}`;

const READ = [
  ['import enum as e\nclass E(e.IntEnum): A = 1; B = e.auto()', { A: 1, B: 2 }],
  ['from enum import IntEnum as I, auto as next_\nBase = I\nclass E(Base):\n  A = next_()', { A: 1 }],
  [
    `try:\n  from enum import StrEnum as S\nexcept ImportError:\n  class S(str, Enum): pass\n${body('S', 'Ab = auto()')}`,
    { Ab: 'ab' },
  ],
  [
    `if sys.version_info < (3, 11):\n  from strenum import StrEnum\n${body('StrEnum', 'Ab = auto()')}`,
    { Ab: 'ab' },
  ],
  [body('Enum', 'A = 5\nB = 2\nC = auto()\nD = E = auto()'), { A: 5, B: 2, C: 6, D: 7, E: { alias: 'D' } }],
  [body('str, Enum', 'A = auto()\nB = 7'), { A: '1', B: '7' }],
  [body('int, Enum', 'A = "3"\nB = True\nC = 4,'), { A: 3, B: 1, C: 4 }],
  [
    body('Flag, boundary=KEEP', 'Z = 0\nA = auto()\nB = 12\nC = auto()\nAC = A | C'),
    { Z: 0, A: 1, B: 12, C: 16, AC: 17 },
  ],
  [body('IntFlag', 'A = 1\nB = 1 << 31'), { A: { $bigint: '1' }, B: { $bigint: '2147483648' } }],
  [
    body('Enum', 'A = 1\nB = 1.0\nC = True\nD = None'),
    { A: 1, B: { alias: 'A' }, C: { alias: 'A' }, D: null },
  ],
  [
    body('Enum', 'A = auto(), "a"\nB = auto(), {"$enum": [A]}'),
    { A: [1, 'a'], B: [2, { $$enum: [[1, 'a']] }] },
  ],
  [body('Enum', '_ignore_ = "t, u"\nt = 4\n__p = 1\n__d__ = 2\n_a = t\nb: int\nc: int = 3'), { _a: 4, c: 3 }],
  [
    body(
      'Enum',
      'k = nonmember(2)\nA = member(k)\ndef f(self): pass\ng = f\nh = property(f)\ni = lambda s: 1',
    ),
    { A: 2 },
  ],
  [body('IntEnum', 'A, B, C = range(1, 6, 2)\nD = \\\n  (C +\n  1)'), { A: 1, B: 3, C: 5, D: 6 }],
  [`N = 1\nN += 1\n${body('IntEnum', 'A = N')}\nN = 9`, { A: 2 }],
  [
    `class _O(StrEnum): A = "o"\nclass _K: N = "k"\n${body('StrEnum', 'A = _O.A\nB = f"{_O.A.value}{_K.N}"\nC = _O["A"].name')}`,
    { A: 'o', B: 'ok', C: 'A' },
  ],
  [
    `class _B(Enum):\n  @staticmethod\n  def _generate_next_value_(name, start, count, last): return f"{name.lower().replace('_', '-')}{count}"\n${body('str, _B', 'A_B = auto()\nC = auto()')}`,
    { A_B: 'a-b0', C: 'c1' },
  ],
  [
    `class _B(str, Enum):\n  def _generate_next_value_(name, *_): return name\n  @staticmethod\n  def auto():\n    "Saves an import."\n    return auto()\n${body('_B', 'A = _B.auto()\nB = _B.auto()')}`,
    { A: 'A', B: 'B' },
  ],
  [
    `class _M:\n  def _generate_next_value_(name, *_): return name\n${body('_M, Enum', 'A = auto()')}`,
    { A: 1 },
  ],
  [
    body(
      'int, Enum',
      'def __new__(cls, value, label="None", *rest):\n  if value < 0: raise ValueError\n  obj = int.__new__(cls, value)\n  obj._value_ = value\n  obj.label = label\n  return obj\nA = 1, "One", object\nB = 2',
    ),
    { A: 1, B: 2 },
  ],
  [
    body(
      'Enum',
      'def __new__(cls):\n  obj = object.__new__(cls)\n  obj._value_ = len(cls.__members__) + 1\n  return obj\nA = ()\nB = ()',
    ),
    { A: 1, B: 2 },
  ],
  [
    body(
      'Enum',
      'A = 1, "One"\ndef __init__(self, n, text):\n  self.n, self._text = n, text\n@property\ndef label(self): return self._text + self.name',
    ),
    { A: [1, 'One'] },
  ],
  [`@enum._simple_enum(IntFlag, boundary=STRICT)\nclass E:\n  A = B = 1`, { A: 1, B: { alias: 'A' } }],
  [`@unique\n${body('Enum', 'ﬁ = "é"')}`, { fi: 'é' }],
  ['E = Enum("Other", "A, B", start=5)', { A: 5, B: 6 }],
  ['E = Flag(value="E", names=["A", "B", "C"])', { A: 1, B: 2, C: 4 }],
  ['_NAMES = [("a b", 1), ("C", auto())]\nE = Enum("E", _NAMES, type=int)', { 'a b': 1, C: 2 }],
  ['E = StrEnum("E", {"A": "x", "B": auto()}, module=__name__)', { A: 'x', B: 'b' }],
];

describe('declared enums', () => {
  test.each(READ)('%s', async (code, members) => {
    const reading = await read(code);
    expect([recordsOf(reading).E, reading.unread, reading.warnings]).toEqual([members, [], []]);
  });

  test.runIf(hasPython())(
    'importing gives the same kinds, members and labels, for our own output too',
    async () => {
      const generated = writePython({
        comment: 'generated',
        enums: [
          describeMembers('class', [
            {
              name: 'on hold',
              value: 'é\u2028"',
              attributes: { label: 'L', valueAliases: ['old'], deprecated: true },
            },
            { name: 'upper', alias: 'on hold', attributes: { description: 'D' } },
          ]),
          describeMembers('Wide', [{ name: 'A', value: 2n ** 60n, attributes: { valueAliases: [4n] } }], {
            kind: 'flag',
            boundary: 'eject',
          }),
          describeMembers('Data', [
            { name: 'A', value: { $bigint: [null, -1.5e-9] }, attributes: { size: 2n ** 70n } },
          ]),
          describeMembers('Empty', []),
        ],
      });
      const cases = READ.map(([code], index) =>
        code.replace(/\bE\b(?=[(:]| = [A-Z])/g, `E${index}`).replace(/\b(_[A-Z]+|Base|S|N)\b/g, `$1${index}`),
      );
      const code = `import enum, sys\nfrom enum import *\n${cases.join('\n')}\n${generated}`;
      const parsed = await readFolder(python, { 'a.py': code });
      const imported = await enumsOfPythonFile(write('a.py', code), { label: 'a.py', options: {} });
      expect(imported.declarations).toHaveLength(READ.length + 4);
      expect(parsed.declarations.filter(({ isPrivate }) => !isPrivate).map(asImported)).toEqual(
        imported.declarations.map(asImported),
      );
    },
  );

  test.each([
    ['from strenum import StrEnum', 'StrEnum', 'Ab'],
    ['from strenum import UppercaseStrEnum', 'UppercaseStrEnum', 'AB'],
    ['from backports.strenum import StrEnum', 'StrEnum', 'ab'],
    ['import django.db.models', 'django.db.models.TextChoices', 'Ab'],
  ])('auto() after %s', async (line, base, value) => {
    expect(recordsOf(await read(`${line}\n${body(base, 'Ab = auto()')}`))).toEqual({ E: { Ab: value } });
  });

  test('names, lines and privacy', async () => {
    const { declarations } = await read(
      'class Order:\n  class Line:\n    @unique\n    class State(Enum): A = 1\n  class _Own(Enum): A = 1\ndef f():\n  class Local(Enum): A = 1\nif __name__ == "__main__":\n  Demo = Enum("Demo", "A")',
    );
    expect(
      declarations.map(({ name, localName, place, isPrivate }) => [name, localName, place.line, isPrivate]),
    ).toEqual([
      ['OrderLineState', 'State', 6, undefined],
      ['Order_Own', '_Own', 7, true],
      ['Local', undefined, 9, true],
      ['Demo', undefined, 11, true],
    ]);
    expect(declarations[0]).toMatchObject({ language: 'python', hasOneIntegerType: true });
  });
});

describe('what only running could tell is named', () => {
  test.each([
    [body('Enum', 'A = f()'), 'the value of A calls f'],
    [`import os\n${body('Enum', 'A = os.O_RDONLY')}`, 'refers to os.O_RDONLY'],
    [body('Enum', 'A = b"x"'), 'is bytes'],
    [body('Enum', 'A = f"{1:03}"'), 'formats a value'],
    [body('Enum', 'A = 1\nif x:\n  B = 2'), 'the value of B depends on a condition'],
    [body('Enum', '_ignore_ = "i d"\nd = vars()\nfor i in range(3):\n  d[f"A{i}"] = i'), 'may add members'],
    [body('Enum', 'A = 1\nlocals().update(B=2)'), 'may add members'],
    [body('Enum', 'A = 1\nA = 2'), 'A is bound twice'],
    [`N = 1\nif x:\n  N = 2\n${body('Enum', 'A = N')}`, 'N, which depends on a condition'],
    [`N = 1\ndef f():\n  global N\n  N = 2\n${body('Enum', 'A = N')}`, 'other code may change'],
    [`N = 1\nfor N in x: pass\n${body('Enum', 'A = N')}`, 'depends on a condition'],
    [`N = 1\ndef f(N):\n  class E(Enum): A = N`, 'depends on an argument'],
    ['L = ["A"]\nL.append("B")\nE = Enum("E", L)', 'other code may change'],
    ['E = Enum("E", {n: n for n in "ab"})', 'its list of members is worked out by code'],
    [`class O(str, Enum): A = "a"\n${body('str, Enum', 'A = O.A')}`, 'how A is printed'],
    [`class O(IntFlag): A = 1\n${body('IntFlag', 'A = ~O.A')}`, 'worked out by code'],
    [body('Enum', 'A = 1\ndef __init__(self, n): self._value_ = n + 1'), 'replaced by __init__'],
    [
      body(
        'Enum',
        'A = 1\ndef __new__(cls, n):\n  obj = object.__new__(cls)\n  obj._value_ = n\n  fix(obj)\n  return obj',
      ),
      'by __new__',
    ],
    [
      body('Enum', 'def _generate_next_value_(name, *_): return uuid()\nA = auto()'),
      'by _generate_next_value_',
    ],
    [
      `if x:\n  from strenum import StrEnum\n${body('StrEnum', 'A = auto()')}`,
      'whose rule for this base is not known',
    ],
    [`from lib import Mixin\n${body('Mixin, Enum', 'A = 1')}`, 'made by lib.Mixin'],
    [`from lib import Meta\n${body('Enum, metaclass=Meta', 'A = 1')}`, 'its metaclass Meta'],
    [`import aenum\n${body('aenum.Enum', '_init_ = "value text"\nA = 1, "a"')}`, '_init_ may change'],
    [`${body('Enum', 'A = 1')}\nE.A._add_alias_("B")`, 'line 5 adds to it'],
    [`${body('Enum', 'A = 1')}\nextend_enum(E, "B", 2)`, 'line 5 adds to it'],
    [`from lib import BaseEnum\n${body('BaseEnum', 'a = 1')}`, 'its base lib.BaseEnum'],
    [`from lib import Base\n${body('Base', 'a = auto()')}`, 'its base lib.Base'],
    [`from lib import Base\n${body('str, Base', 'A = "a"')}`, 'its base lib.Base'],
    [`Base = Enum if x else IntEnum\n${body('Base', 'a = 1')}`, 'its base Base'],
    [body('with_meta(M, Enum)', 'a = 1'), 'its base with_meta'],
    ['from lib import MyEnum\nE = MyEnum("E", "A B")', 'its base lib.MyEnum'],
    ['IntEnum._convert_("E", __name__, f)', 'gathered as it runs'],
    [body('Enum', 'A = 9 ** 9 ** 9'), 'too large'],
    [`T = 0,\n${'T = T, T\n'.repeat(40)}${body('Enum', 'A = T')}`, 'too large'],
    [body('Enum', `A = ${'('.repeat(3000)}1${')'.repeat(3000)}`), 'nested too deeply'],
  ])('%#: %s', async (code, reason) => {
    const reading = await read(code);
    expect(reading.unread).toMatchObject([{ name: 'E', reason: expect.stringContaining(reason) }]);
    expect(recordsOf(reading).E).toBeUndefined();
  });

  test.each([
    [
      `from lib import Base\n${body('Base', 'A = "a"\nB = "b"')}`,
      'E is not taken for an enum: its base lib.Base',
    ],
    ['def make(name):\n  return Enum(name, "A B")', 'an enum is made as the code runs'],
    [
      `from django.db import models\n${body('models.TextChoices', 'A = "a", text_of("a")')}`,
      'that of A calls text_of',
    ],
  ])('%s gets a warning', async (code, text) => {
    expect(await read(code)).toMatchObject({
      unread: [],
      warnings: [{ text: expect.stringContaining(text) }],
    });
  });

  test.each([
    '"""\nclass E(Enum):\n  A = 1\n"""',
    'class Enum: pass\nclass E(Enum):\n  A = 1',
    'import sqlalchemy as sa\nE = sa.Enum("E", "b", name="e")',
    'class Base(Enum):\n  def f(self): pass',
    'class E(Exception):\n  A = 1\n  B = 2',
  ])('%j is no enum', async (code) => {
    expect(await read(code)).toEqual({ declarations: [], unread: [], warnings: [] });
  });
});

describe('a syntax error is named, and garbles no enum', () => {
  test.each([
    ['  B = = 2\n  C = 3', 6],
    ['  B =\n  C = 3', 6],
    ['  B = 1 +\n  C', 6],
    [' B = 2', 6],
    ['    B = 2', 6],
    ['  B = "x\n  C = 3', 6],
    ['  B = (2,\n  C = 3', expect.any(Number)],
    ['<<<<<<< ours\n  B = 2\n=======\n  B = 3\n>>>>>>> theirs', expect.any(Number)],
  ])('%j', async (lines, line) => {
    const reading = await read(`class Good(Enum): A = 1\n${body('Enum', 'A = 1')}\n${lines}`);
    expect(reading.unread).toMatchObject([
      { place: { file: 'a.py', line }, reason: 'it has a syntax error' },
    ]);
    expect(recordsOf(reading).E).toBeUndefined();
  });

  test('the enums before it are read', async () => {
    const reading = await read(`${body('Enum', 'A = 1')}\nx = 1\ndef f(:\n  pass`);
    expect([recordsOf(reading), reading.unread[0].place.line]).toEqual([{ E: { A: 1 } }, 6]);
  });

  test('so is nesting without end', async () => {
    const { unread } = await read(
      `${body('Enum', 'A = 1')}\n${'['.repeat(20_000)}a${']'.repeat(20_000)} = 1`,
    );
    expect(unread).toMatchObject([{ place: { line: 5 } }]);
  });

  test('a byte order mark, any line end, tabs and form feeds are none', async () => {
    const text = '\uFEFFimport enum\r\n\fclass E(enum.Enum):\r\n\tA = """a\r\nb"""\r\tB = 2 # 😀\n\tC = "😀"';
    expect(recordsOf(await readFolder(python, { 'a.py': text }))).toEqual({
      E: { A: 'a\nb', B: 2, C: '😀' },
    });
  });
});

test.each([
  ['#: One\n#: more\nA = 1\nB = 2  #: Two', ['One\nmore', 'Two']],
  ['A = 1\n"""One\n\n  more\n"""\nB = 2', ['One\n\nmore', undefined]],
  ['A = 1  # One  # noqa: E501\nB = 2  # type: ignore[assignment]', ['One', undefined]],
  ['# One\nA = 1\n# Two\nB = 2', ['One', 'Two']],
  ['# Group\nA = 1\nB = 2\n\n# Other\nC = 3', [undefined, undefined, undefined]],
  ['# OLD = 0\nA = 1\n\n# Far\n\nB = 2', [undefined, undefined]],
  [
    'A = 1  # Deprecated: use B\nB = 2  # deprecated\nC = 3  # Deprecated APIs',
    [{ deprecated: 'use B' }, { deprecated: true }, 'Deprecated APIs'],
  ],
  ['A = 1\n"""One.\n\n.. deprecated:: 2.0\n"""', [{ description: 'One.', deprecated: '2.0' }]],
])('comments: %j', async (lines, expected) => {
  const [{ description }] = (await read(body('Enum', lines))).declarations;
  expect(description.members.map(({ attributes }) => attributes)).toEqual(
    expected.map((one) => (typeof one === 'string' ? { description: one } : one)),
  );
});

describe('Literal aliases', () => {
  const readLists = (code) =>
    readFolder(python, { 'a.py': `import typing as t\nfrom typing import *\n${code}\n` });

  test.each([
    'X = Literal["a", 1]',
    'X: TypeAlias = t.Literal[\n  "a",  # first\n  1,\n]',
    'type X = Literal["a"] | Literal[1] | None',
    'X = Optional[Literal["a", 1, None, "a"]]',
    'X = (\n  Union[Literal["a"], Literal[1]]\n)',
    '_A = Literal["a"]\nX = Literal[_A, 1]',
    '_A = Literal["a"]\n_B = Literal[1]\nX = _A | _B',
    'from typing_extensions import Literal as L\nX = Annotated[L["a", 1], f()]',
    'if TYPE_CHECKING:\n  X = Literal["a", 1]',
    'import enum\nclass _E(enum.Enum): A = "a"\nX = Literal[_E.A, 1]',
  ])('%j', async (code) => {
    const { declarations } = await readLists(code);
    expect(declarations.at(-1)).toMatchObject({
      name: 'X',
      isList: true,
      holdsOnly: 'values',
      description: { members: [{ value: 'a' }, { value: 1 }] },
    });
  });

  test.each([
    'X = Literal["a"] | str',
    'X = list[Literal["a"]]',
    'class M:\n  x: Literal["a", "b"] = "a"',
    'type X = X | Literal[f()]',
  ])('%j is no list', async (code) =>
    expect(await readLists(code)).toEqual({ declarations: [], unread: [], warnings: [] }),
  );
});
