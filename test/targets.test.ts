// Each target is handed to its real consumer, and read back.

import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import { alias, describeEnum, Enum, Enumeration, Flag, IntEnum, IntFlag, member, StrEnum } from 'enumerant';
import { loadEnums, postgresEnums } from 'enumerant/node';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { identifierOf } from '../src/tool/targets/identifier.js';
import { targets } from '../src/tool/targets/index.js';
import { database } from './support/postgres.js';
import { compilers, hasPython, output, project, run } from './support/tools.js';

const { folder, path, write, cli } = project();

const texts = [
  ...[
    'Etc/GMT+1',
    'Etc/GMT-1',
    'Etc/GMT+12',
    'A+',
    'A/',
    'A-',
    'a b',
    'a-b',
    'a_b',
    '99',
    'None',
    'None_',
    'constructor',
  ],
  ...[
    '__proto__',
    '_sunder_',
    'mro',
    'name',
    'value',
    'classmethod',
    "it's",
    'a,b',
    '$$',
    '"',
    'a\nb',
    'a\\',
    '*/',
    'ﬁ',
    'fi',
    '😀\u2028\u001b',
  ],
];
const Awkward = StrEnum('Awkward', [...texts.map((text) => [text, text]), ['_empty', '']]);
const Level = IntEnum('Level', {
  LOW: member(-1, { label: "It's low", valueAliases: [7] }),
  MIN: alias('LOW'),
  HUGE: 2n ** 60n,
});
const listable = [
  Awkward,
  Level,
  StrEnum('Enum', { A: member('a', { description: 'First' }) }),
  IntEnum('order', { B: 2, A: 1 }),
  StrEnum('no members', []),
];
const all = [
  ...listable,
  Enum('Shape', { ODD: { sides: [1.5, null, true], ['__proto__']: 1 }, ONE: [1] }),
  Flag('Perm', { R: 1, W: member(2, { valueAliases: [8] }), RW: 3, NONE: 0 }, { boundary: 'keep' }),
  IntFlag('Wide', { A: 1n, B: 1n << 70n }, { boundary: 'strict' }),
];

const generate = (target, enums) =>
  targets[target].write({ format: 'enumerant/1', comment: 'A comment', enums: enums.map(describeEnum) });
const byName = (enums) => Object.fromEntries(enums.map((E) => [E.$name, describeEnum(E)]));

function expectStrictTypeScript(file) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    noEmit: true,
    types: [],
    noUnusedLocals: true,
    verbatimModuleSyntax: true,
  };
  write('tsconfig.json', JSON.stringify({ compilerOptions, files: [file] }));
  expect(run(process.execPath, [compilers.newest, '-p', folder]).stdout).toBe('');
}

const more = [
  Enumeration(['x y'], { name: 'Colors' }),
  Enum('Sorted', { B: 2, A: 1 }, { order: 'value', json: 'name', start: 5 }),
];

test('TypeScript', async () => {
  write('all.ts', generate('ts', [...all, ...more]));
  expectStrictTypeScript('all.ts');
  expect(byName(await loadEnums(path('all.ts')))).toEqual(byName([...all, ...more]));
});

test('TypeScript reads as if written by hand', () => {
  expect(generate('ts', [Level])).toBe(`// A comment

import { alias, IntEnum, type Member, member } from 'enumerant';

export const Level = /* @__PURE__ */ IntEnum('Level', {
  LOW: /* @__PURE__ */ member(-1, { label: 'It\\'s low', valueAliases: [7] }),
  MIN: /* @__PURE__ */ alias('LOW'),
  HUGE: 1152921504606846976n,
});
export type Level = Member<typeof Level>;
`);
});

test('the description file', async () => {
  expect(byName(await loadEnums(write('all.json', generate('json', [...all, ...more]))))).toEqual(
    byName([...all, ...more]),
  );
});

test('JSON Schema', async () => {
  const text = generate('json-schema', [...all, ...more]);
  for (const Validator of [Ajv, Ajv2020]) {
    const ajv = new Validator().addSchema(JSON.parse(text), 'all');
    for (const E of [...all, ...more]) {
      const check = ajv.getSchema(`all#/$defs/${encodeURIComponent(E.$name)}`);
      expect([...E.$members.map(E.$toJSON), 'no such value'].filter((json) => !check(json))).toEqual([
        'no such value',
      ]);
    }
  }
  expect(byName(await loadEnums(write('all.schema.json', text)))).toEqual(byName([...all, ...more]));
  expect(
    [-1, 1].map((json) => new Ajv().validate(JSON.parse(generate('json-schema', [Level])), json)),
  ).toEqual([true, false]);
});

test('a JSON Schema edited by hand is read as it stands', async () => {
  const [E] = await loadEnums(
    write('edited.json', generate('json-schema', [Level]).replace('"const": -1', '"const": -2')),
  );
  expect(E.LOW).toMatchObject({ value: -2 });
});

describe('SQL', async () => {
  const { db } = await database();

  test('is applied, and read back', async () => {
    await db.exec(generate('sql', listable));
    expect(Object.fromEntries((await postgresEnums(db)).map((E) => [E.$name, E.$values]))).toEqual({
      awkward: Awkward.$values,
      level: ['-1', '1152921504606846976'],
      enum: ['a'],
      order: ['2', '1'],
      no_members: [],
    });
  });
});

describe.runIf(hasPython())('Python', () => {
  const python = (code) =>
    JSON.parse(output('python3', ['-B', '-W', 'error', '-c', `import json\n${code}`], { cwd: folder }));

  test('is imported, and read back', async () => {
    write('made.py', generate('python', all));
    const seen = python(
      'from made import *\nprint(json.dumps([[m.value for m in Awkward], Level(7).name, Level.MIN.name, Perm(9).name]))',
    );
    expect(seen).toEqual([Awkward.$values, 'LOW', 'LOW', 'RW']);
    expect(byName(await loadEnums(path('made.py')))).toEqual(byName(all));
  });

  test.each(['http', 're', 'signal'])(
    'python:%s becomes TypeScript with the same names, values and aliases',
    async (module) => {
      expect(await cli(`generate python:${module} -o ${module}.ts`)).toEqual({
        status: 0,
        stdout: '',
        stderr: '',
      });
      expectStrictTypeScript(`${module}.ts`);
      const enums = await loadEnums(path(`${module}.ts`));
      const ours = enums.map((E) => [
        E.$name,
        [
          E.$names,
          Object.fromEntries([...E.$names, ...Object.keys(E.$aliases)].map((name) => [name, E[name]])),
        ],
      ]);
      const theirs = python(`import enum, ${module} as m
print(json.dumps({n: [[x.name for x in c], dict(c.__members__)] for n, c in vars(m).items() if isinstance(c, enum.EnumMeta) and len(c)}))`);
      expect(Object.fromEntries(ours)).toEqual(theirs);
    },
  );

  test('any text gives an identifier that Python takes as a member', () => {
    const names = [
      ...new Set(
        fc.sample(fc.oneof(fc.string({ minLength: 1, unit: 'binary' }), fc.string({ minLength: 1 })), 500),
      ),
    ];
    write(
      'fuzzed.py',
      generate('python', [
        StrEnum(
          'E',
          names.map((name) => [name, name]),
        ),
      ]),
    );
    expect(python('from fuzzed import E\nprint(json.dumps([m.value for m in E]))')).toEqual(names);
  });
});

test.each([
  ['A+', 'A_PLUS_'],
  ['A-', 'A_MINUS_'],
  ['on-hold', 'on__hold'],
  ['99', 'NUMBER_99'],
  ['None', 'None_'],
  ['Gebäude', 'Gebäude'],
  ['_x', 'UNDERSCORE_x'],
])('%s is always written %s', (text, identifier) => {
  expect(identifierOf(text, new Set(['None']))).toBe(identifier);
});

test.each([
  ['sql', [IntFlag('Perm', 'R')], 'Perm: a Postgres enum cannot hold flags'],
  ['sql', [StrEnum('E', { LONG: 'é'.repeat(32) })], '"LONG" is over the 63 bytes'],
  ['sql', [StrEnum('E', { NUL: '\0' })], '"NUL" has a character'],
  ['sql', [Enum('E', { A: {} })], '"A" is not text'],
  ['sql', [Enum('E', { A: 1, B: '1' })], '"A" and "B"'],
  ['sql', [StrEnum('AB_c', []), StrEnum('abC', [])], '"AB_c" and "abC"'],
  ['python', [Enum('E', { A: 1, B: true })], '"A" and "B"'],
  ['python', [IntEnum('E', ['A+', 'A_PLUS_'])], '"A+" and "A_PLUS_"'],
])('%s refuses by name: case %#', (target, enums, message) => {
  expect(() => generate(target, enums)).toThrow(message);
});
