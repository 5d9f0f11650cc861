// Several files: bases through imports, the cheap test, and one file named on its own.

import { describe, expect, test } from 'vitest';
import { filesOf, readFolder, recordsOf } from '../../../../test/support/files.js';
import { python } from './index.js';
import { sieveOf } from './sieve.js';
import { sourcesOf } from './sources.js';

const BASE = `from enum import Enum, auto as next_
from typing import Literal
class Named(str, Enum):
  def _generate_next_value_(name, *_): return name.lower()
class Holder:
  class Inner(Named): pass
Low = Literal["a"]
High = Literal["b"]
PREFIX = "p"
`;

const LIBRARY = {
  'api/src/app/__init__.py': '',
  'api/src/app/core/__init__.py': 'from . import base\nfrom .base import Named as Shown\nfrom .all import *',
  'api/src/app/core/all.py': 'from app.core.base import *\nfrom app.core import *',
  'api/src/app/core/base.py': BASE,
  'libs/shared/shared/__init__.py': '',
  'libs/shared/shared/root.py': BASE,
};
const FILE = 'api/src/app/shop/kinds.py';

describe('a file that never mentions enum', () => {
  test.each([
    ['from app.core.base import Named, next_', 'Named'],
    ['from ..core.base import (\n  next_,  # one\n  Named as B,\n)', 'B'],
    ['from app.core import Shown, next_', 'Shown'],
    ['from app.core import *', 'Named'],
    ['import os, app.core.base; next_ = app.core.next_', 'app.core.base.Named'],
    ['from .. import core\nfrom app.core import next_', 'core.base.Holder.Inner'],
    ['from shared.root import *\nbase = Named', '\n  base,  # why\n'],
    ['try: from app.core import Named, next_\nexcept ImportError: raise', 'Named'],
  ])('%j, then %j', async (imports, base) => {
    const reading = await readFolder(python, {
      ...LIBRARY,
      [FILE]: `${imports}\nclass Kind(${base}):\n  Big = next_()`,
    });
    expect([recordsOf(reading), reading.unread]).toMatchObject([{ Kind: { Big: 'big' } }, []]);
    expect(recordsOf(reading).Named).toBeUndefined();
  });

  test.each([
    ['from app.core import Named\nKind = Named("Kind", "A B")', { A: 'a', B: 'b' }],
    ['from app.core import Named\ndef f():\n  Kind = Named("Kind", "A")', { A: 'a' }],
    ['from app import core\nfrom app.core import Low\nKind = Low | core.High', { a: 'a', b: 'b' }],
    ['from app.core import Named, PREFIX\nclass Kind(Named):\n  a = PREFIX + "a"', { a: 'pa' }],
  ])('%j, with its base outside the given paths', async (code, members) => {
    const reading = await python.readFiles([`/${FILE}`], filesOf({ ...LIBRARY, [FILE]: code }));
    expect(recordsOf(reading)).toEqual({ Kind: members });
  });

  test("Graphene's Enum is known by the module that defines it too", async () => {
    const reading = await readFolder(python, {
      'a.py': 'from graphene.types.enum import Enum\nclass E(Enum):\n  A = "a"\n  class Meta: pass',
    });
    expect(recordsOf(reading)).toEqual({ E: { A: 'a' } });
  });

  test('a base that two roots have is not guessed, and a circle ends', async () => {
    const reading = await readFolder(python, {
      'one/lib/__init__.py': 'from enum import StrEnum as BaseEnum',
      'two/lib/__init__.py': 'from enum import Enum as BaseEnum',
      'app/a.py':
        'from lib import BaseEnum\nfrom .b import B\nclass E(BaseEnum): X = 1\nclass AEnum(B): pass',
      'app/b.py': 'from .a import AEnum\nclass B(AEnum): X = 1',
    });
    expect(reading.unread[0]).toMatchObject({ name: 'E', reason: expect.stringContaining('lib.BaseEnum') });
    expect(reading.declarations).toEqual([]);
  });
});

test.each([
  'from app.core import Named\ndef f(kind: Named): return enumerate(Named("a"))',
  'from typing import Literal\nclass M(Model):\n  kind: Literal["a", "b"] = "a"',
  'class Refused(Base):\n  """Why."""\n\nLIMIT = 1',
  'from app.core import Holder, Low\nclass M(Holder): pass\nTable = dict[str, Low]',
])('the cheap test passes over %j', (code) => {
  const path = `/${FILE}`;
  expect(sieveOf(sourcesOf([path], filesOf({ ...LIBRARY, [FILE]: code }))).passes(path)).toBe(false);
});

describe('one file on its own', () => {
  const PACKAGE = {
    'app/__init__.py': '',
    'app/base.py':
      'import enum\nclass Base(enum.Enum): pass\nclass Far(Base): A = 1\nclass Job:\n  class State(Base): A = 1',
    'app/maker.py':
      'import enum\ndef make(name): return build(name)\ndef build(name): return enum.Enum(name, "A")\nMade = make("Made")\ndef quiet(): return 1',
    'other/__init__.py': 'import enum\nclass Outside(enum.Enum): A = 1',
  };
  const readModule = (code) =>
    python.readModule('/app/models.py', filesOf({ ...PACKAGE, 'app/models.py': `import enum\n${code}` }));

  test('gives its own package’s public enums, under the names and in the order that it holds them', async () => {
    const { declarations, leavesOpen } = await readModule(`from typing import Literal
class Mine(enum.Enum): A = 1
from .base import Base, Far as Near, Job
from other import Outside
class _Hidden(enum.Enum): A = 1
class _Shown(enum.Enum): A = 1
Shown = Again = _Shown
Mode = Literal["a"]`);
    const summary = ({ name, place, isPrivate, isList }) =>
      [name, place.file, isPrivate && 'private', isList && 'list'].filter(Boolean).join(' ');
    expect(declarations.map(summary)).toEqual([
      'Mine app/models.py',
      'Near app/base.py',
      'JobState app/base.py',
      'Shown app/models.py',
      '_Hidden app/models.py private',
      'Mode app/models.py list',
    ]);
    expect(leavesOpen).toBeUndefined();
  });

  test('__all__ adds an enum of another package', async () => {
    expect(recordsOf(await readModule('from other import *\n__all__ = ["Outside"]'))).toEqual({
      Outside: { A: 1 },
    });
  });

  test.each([
    ['class E(enum.Enum): A = f()', 'calls f'],
    ['from .maker import make\nE = make("E")', 'it calls make'],
    ['from .maker import make\n@make\nclass E: A = 1', 'it calls make'],
    ['from .maker import Made', 'it calls make'],
    ['def f():\n  class E(enum.Enum): A = 1\n  return E\nE = f()', 'it calls f'],
    ['for name in "AB":\n  globals()[name] = enum.Enum(name, "X")', 'made as the code runs'],
    ['if x:\n  class E(enum.Enum): A = 1', 'E depends on a condition'],
    ['from ._native import Color', 'was not found'],
    ['from http import HTTPStatus\n__all__ = ["HTTPStatus"]', 'was not found'],
    [
      'class E(enum.Enum):\n  A = 1\n  @property\n  def label(self): return text_of(self)',
      'without some labels',
    ],
  ])('%j leaves something open', async (code, reason) => {
    expect((await readModule(code)).leavesOpen).toContain(reason);
  });

  test.each([
    'from .maker import quiet, make\nimport logging\nx, log = quiet(), logging.getLogger("a")',
    'E = enum.Enum("E", "A B")\nDEFAULT = E(1)',
    'class _E(enum.Enum): A = f()',
    'from typing import Union\nNumber = Union[int, float]\n__all__ = ["Number"]',
    'import sqlalchemy as sa\nclass E(enum.Enum): A = 1\nclass T(Table):\n  e = sa.Column(sa.Enum(E, name="e"))',
  ])('%j needs no running', async (code) => {
    expect((await readModule(code)).leavesOpen).toBeUndefined();
  });
});
