import { readFileSync } from 'node:fs';
import * as library from 'enumerant';
import { expect, test } from 'vitest';
import { readFolder, recordsOf } from '../../../../test/support/files.js';
import { writeTypeScript } from '../../targets/typescript.js';
import { typescript } from './index.js';

const IMPORTS = `import { ${Object.keys(library).join(', ')} } from 'enumerant';\n`;
const read = (code, others = {}) => readFolder(typescript, { 'a.ts': IMPORTS + code, ...others });

test.each([
  "StrEnum('E', ['DRAFT', 'ON_HOLD'])",
  "StrEnum('E', 'North South', { auto: autoName, order: 'value' })",
  "IntEnum('E', 'A B=5, C', { start: 0 })",
  "IntEnum('E', ['A', 'B', ['C', 2]], { auto: autoUnused })",
  "IntEnum('E', ['A', 'B'], { auto: autoHash, verify: [unique, inOrder('A B')], missing: (x) => 'A' })",
  "IntEnum('E', { A: auto(), B: member(auto(), { label: 'b', valueAliases: [9], more: { x: [1] } }), C: alias('A') })",
  "Enum('E', { A: [1, 'x'], B: { on: true }, C: null }, { methods: { get x() { return 1; } }, statics: { y() {} } })",
  "Enum('E', ['A'], { json: 'name' })",
  "Flag('E', { R: 4, W: 2, RW: alias('R', 'W') }, { boundary: 'conform' })",
  "IntFlag('E', { A: 1n << 70n, B: auto() }, { start: 1n })",
  "Enumeration(['x', 'y z'], { name: 'E' })",
  "StrEnum('E', { A: member('a', { label: () => t('a') }) })",
  "allowUnknown(StrEnum('E', ['A']))",
  "extend(IntEnum('Base', 'A B'), 'E', ['C'])",
  "omit(pick(IntEnum('E', 'A B C'), ['A', 'B']), ['A'])",
  "IntEnum('E', rowsOf([{ code: 'A', id: 7 }], { name: 'code', value: 'id' }))",
  "IntEnum('E', [...entriesOf('A B'), ['C', 9]])",
  "fromDescription({ name: 'E', kind: 'int', members: [{ name: 'A', value: 1 }] })",
])('%s is what running it gives', async (call) => {
  const made = new Function(...Object.keys(library), `return ${call}`)(...Object.values(library));
  const { declarations, unread } = await read(`export const X = ${call};`);
  expect([declarations.map(({ description }) => description), unread]).toEqual([
    [library.describeEnum(made)],
    [],
  ]);
});

test.each([
  "import { IntEnum as I } from 'enumerant'; export const E = I('E', 'A');",
  "import * as all from 'enumerant'; export default all.IntEnum('E', ['A'] as const);",
  "const { IntEnum: I } = require('enumerant'); exports.E = I('E', 'A');",
  "const all_1 = require('enumerant'); exports.E = (0, all_1.IntEnum)('E', 'A');",
  "import all = require('enumerant'); const I = all.IntEnum; class C { static E = I('E', 'A'); }",
  "async function f() { const { IntEnum } = await import('enumerant'); return IntEnum('E', 'A'); }",
  "import { IntEnum } from './barrel'; const names = ['A']; const E = IntEnum('E', names);",
  "import { IntEnum } from 'enumerant'; const more = { statics: { f }, start: 1 }; const E = IntEnum('E', 'A', more);",
  "import { IntEnum } from 'enumerant'; const E = IntEnum('E', 'A'); (IntEnum) => IntEnum('No', 'B');",
])('%s', async (code) => {
  const reading = await readFolder(typescript, {
    'a.ts': code,
    'barrel.ts': "export * from 'enumerant';",
    'foreign.ts': "import { Enum } from 'other'; export const No = Enum('No', 'A');",
  });
  expect([recordsOf(reading), reading.unread]).toEqual([{ E: { A: 1 } }, []]);
});

test.each([
  ["IntEnum('E', load())", 'calls load'],
  ["IntEnum('E', ['A'], { auto: () => 1 })", 'depend on a function'],
  ["Enum('E', { A: 1 }, { key: String })", 'String'],
  ["IntEnum('E', ['A'], { ...options })", 'options'],
  ["IntEnum('E', { A: member(1, { valueAliases: old }) })", 'old'],
  ["IntEnum('E', { A: 'a' })", '"A" is "a"'],
  ["IntEnum('E', names); const names = ['A']; names.push('B')", 'may change'],
  ["Enumeration(load(), { name: 'E' })", 'calls load'],
  ["extend(Missing, 'E', ['A'])", 'Missing'],
])('%s is unread', async (call, reason) => {
  expect(await read(`export const X = ${call};`)).toMatchObject({
    declarations: [],
    unread: [{ name: 'E', place: { line: 2 }, reason: expect.stringContaining(reason) }],
  });
});

test('a derived enum goes by its variable, and its base may be in another file', async () => {
  const reading = await read("export const Status = StrEnum('Status', 'A B'), Days = Enumeration(['x']);", {
    'b.ts': `${IMPORTS} import { Status } from './a.js';
      export const Wire = allowUnknown(Status), Open = pick(Status, ['A']);
      use(omit(Status, names));`,
  });
  expect([recordsOf(reading), reading.unread]).toEqual([
    { Status: { A: 'a', B: 'b' }, Days: { x: 0 }, Wire: { A: 'a', B: 'b' }, Open: { A: 'a' } },
    [],
  ]);
});

test('a doc comment gives what the attributes do not', async () => {
  const { declarations } = await read(`const E = StrEnum('E', {
    /** Comment. */ A: 'a',
    /** Comment. @deprecated */ B: member('b', { description: 'Attribute.' }) })`);
  expect(declarations[0].description.members.map(({ attributes }) => attributes)).toEqual([
    { description: 'Comment.' },
    { description: 'Attribute.', deprecated: true },
  ]);
  expect(declarations[0].annotated).toEqual([
    { member: 'A', attribute: 'description' },
    { member: 'B', attribute: 'deprecated' },
  ]);
});

test('an attribute that is no constant leaves the values known, but not fit to be written', async () => {
  const reading = await read("const E = IntEnum('E', { A: member(1, { icon: Icon, label: t('a') }) })");
  expect(recordsOf(reading)).toEqual({ E: { A: 1 } });
  expect(reading.declarations[0].notSerializable).toBe('E: the attribute "label" of "A" is not a constant.');
});

test('what is generated from an awkward description reads back exactly', async () => {
  const { alias, describeEnum, Enum, IntEnum, IntFlag, member, StrEnum, allowUnknown } = library;
  const attributes = { description: 'a */ b\n * @deprecated not\n@see `c`', label: "it's" };
  const enums = [
    allowUnknown(StrEnum('Member', { 'a-b': member('x', attributes), ['__proto__']: 'y', C: alias('a-b') })),
    Enum('order status', { A: member({ deep: [1n, null] }, { deprecated: 'No. @see it' }), B: -0.5 }),
    IntEnum('StrEnum', [
      ['2', member(1, { deprecated: true })],
      ['1', member(2, { deprecated: false })],
    ]),
    IntFlag('Wide', { A: member(1n << 80n, { description: ' padded ' }) }, { boundary: 'strict' }),
  ].map(describeEnum);
  const { declarations } = await readFolder(typescript, { 'a.ts': writeTypeScript({ comment: '', enums }) });
  expect(declarations.map(({ description }) => description)).toEqual(enums);
});

test.each(['enums', 'data', 'native', 'models'])('the generated %s.ts gives its lock file', async (name) => {
  const textOf = (ending) => readFileSync(`test/release/fixtures/stored/out/${name}.${ending}`, 'utf8');
  const { declarations } = await readFolder(typescript, { 'a.ts': textOf('ts') });
  const normal = (description) => library.describeEnum(library.fromDescription(description));
  expect(declarations.map(({ description }) => description)).toEqual(
    JSON.parse(textOf('lock.json')).enums.map(normal),
  );
});
