import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { recordsOf } from '../../../../test/support/files.js';
import { hasPython, output, scratch } from '../../../../test/support/tools.js';
import { enumsOfPythonFile, enumsOfPythonModule } from './python.js';

const { folder, path, write } = scratch();

describe.runIf(hasPython())('importing Python', () => {
  // A version manager's shim takes longer to start than Python does.
  const python = () =>
    (python.path ??= output('python3', ['-c', 'import sys; print(sys.executable)']).trim());
  const contextOf = (options = {}) => ({ label: 'given', options: { python: python(), ...options } });
  const run = (name, code, options) => enumsOfPythonFile(write(name, code), contextOf(options));
  afterEach(() => vi.unstubAllEnvs());

  write('app/__init__.py', '');
  write('app/base.py', 'import enum\nclass Base(enum.Enum): pass\nSTART = 7\nFar = enum.Enum("Away", "A")');
  const models = `import enum, os, decimal
from http import HTTPStatus
from .base import Base, START, Far
print("importing"); os.system("echo from a child")
class Plain(Base):
    PAIR = (1, "a")
    DATA = {"$enum": None}
class Level(int, enum.Enum):
    LOW = START
    MIN = START
    HUGE = 2 ** 60
class Rate(enum.Enum):
    LOW = decimal.Decimal("0.1")
class Text(str, enum.Enum):
    A = "é"
    @property
    def label(self): return "Letter"
class Wide(enum.Flag, boundary=enum.CONFORM):
    A = 1
    B = 1 << 31
    AB = A | B
class Order:
    @enum.unique
    class Bits(enum.IntFlag):
        X = 1
`;

  test('a module in a package gives each enum with its place, and names the one that JSON cannot carry', async () => {
    const reading = await run('app/models.py', models);
    expect(recordsOf(reading)).toEqual({
      Far: { A: 1 },
      Plain: { PAIR: [1, 'a'], DATA: { $$enum: null } },
      Level: { LOW: 7, MIN: { alias: 'LOW' }, HUGE: { $bigint: String(2n ** 60n) } },
      Text: { A: 'é' },
      Wide: { A: { $bigint: '1' }, B: { $bigint: '2147483648' }, AB: { $bigint: '2147483649' } },
      OrderBits: { X: 1 },
    });
    expect(
      reading.declarations.map(({ description, place, localName }) =>
        [description.kind, description.boundary, place.file, place.line, localName].filter(Boolean).join(' '),
      ),
    ).toEqual([
      `enum ${path('app/base.py')} 4`,
      'enum given 5',
      'int given 8',
      'str given 14',
      'flag conform given 18',
      'int-flag keep given 24 Bits',
    ]);
    expect(reading.declarations[3].description.members[0].attributes).toEqual({ label: 'Letter' });
    expect(reading.unread).toMatchObject([
      { name: 'Rate', place: { line: 12 }, reason: 'Rate.LOW holds a Decimal, which JSON cannot carry' },
    ]);
    expect(existsSync(path('app/__pycache__'))).toBe(false);
  });

  test('a module by its name reports the files that it imported', async () => {
    write('app/models.py', models);
    vi.stubEnv('PYTHONPATH', folder);
    // Settings that cannot be used are no reason to refuse a module that does not need them.
    vi.stubEnv('DJANGO_SETTINGS_MODULE', 'no.such.settings');
    const { declarations, filesRead } = await enumsOfPythonModule('app.models', contextOf());
    expect(declarations).toHaveLength(6);
    expect(filesRead.filter((file) => realpathSync(file).startsWith(realpathSync(folder))).sort()).toEqual(
      ['__init__', 'base', 'models'].map((name) => path(`app/${name}.py`)),
    );
  });

  const ENUM = 'import enum\nE = enum.IntEnum("E", {"A": N})';

  test.each([
    ['loose/two.py', 'from .one import N'],
    ['alone/json.py', 'N = 3'],
    ['forges.py', `N = 3\nprint('{"enums": []}')`],
    ['closes.py', 'import os\nN = 3\nos.close(1); os.close(2); os.chdir("/")'],
    ['forks.py', 'import os\nN = 3 if os.fork() else 4'],
    [
      'lingers.py',
      'import atexit, os, threading, time\nN = 3\natexit.register(os._exit, 9)\nthreading.Thread(target=time.sleep, args=[99]).start()',
    ],
  ])('%s is read', async (name, code) => {
    write('loose/one.py', 'N = 3');
    expect(recordsOf(await run(name, `${code}\n${ENUM}`))).toEqual({ E: { A: 3 } });
  });

  test.each([
    ['raise ValueError("no settings")', {}, 'Python raised ValueError: no settings'],
    ['def (', {}, 'Python raised SyntaxError'],
    ['import sys; sys.exit(0)', {}, 'SystemExit: 0'],
    ['import os; os._exit(0)', {}, 'status 0'],
    ['', { python: 'no-such-python' }, 'give --python'],
  ])('%j fails clearly', async (code, options, message) => {
    await expect(run('failing.py', code, options)).rejects.toThrow(message);
  });

  test.runIf(process.platform === 'linux')('a hang times out, children and all', async () => {
    const code = `import subprocess, time
open(${JSON.stringify(path('pid'))}, "w").write(str(subprocess.Popen(["sleep", "99"]).pid))
time.sleep(99)`;
    await expect(run('hangs.py', code, { timeout: 2000 })).rejects.toThrow('did not finish');
    const status = `/proc/${readFileSync(path('pid'), 'utf8')}/status`;
    await expect
      .poll(() => existsSync(status) && !/^State:\s+Z/m.test(readFileSync(status, 'utf8')))
      .toBe(false);
  });
});
