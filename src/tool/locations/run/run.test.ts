import { loadEnum, loadEnums } from 'enumerant/node';
import { describe, expect, test } from 'vitest';
import { namesShown, repositories } from '../../../../test/support/repository.js';
import { enumerant } from '../../../../test/support/tools.js';
import { readSource } from '../source.js';
import { runOutsideThisProcess } from './index.js';

const repository = repositories();
const records = (enums) => Object.fromEntries(enums.map((E) => [E.$name, E.$record]));

describe('loadEnums', () => {
  test('TypeScript gives its enumerant enums and native enums, and nothing else', async () => {
    const { path } = repository({
      'other.ts': "export enum Far { Away = 'away' }",
      'enums.ts': `
      import { Enum, pick } from 'enumerant';
      export { Far } from './other.js';
      export const Color = Enum('Color', 'RED GREEN', { methods: { shout(): string { return this.name; } } });
      export const Same = Color, Warm = pick(Color, ['RED']);
      export enum Direction { Up = 1, Down }
      export enum Word { Yes = 'y' }
      export const Config = { host: 'localhost' }, limits = { size: 1 };`,
    });
    const enums = await loadEnums(path('enums.ts'));
    expect(records(enums)).toEqual({
      Color: { RED: 1, GREEN: 2 },
      Direction: { Up: 1, Down: 2 },
      Far: { Away: 'away' },
      Warm: { RED: 1 },
      Word: { Yes: 'y' },
    });
    expect(enums[0].RED.shout()).toBe('RED');
    expect((await loadEnum(path('enums.ts'), { enum: 'Hue', rename: 'Color=Hue' })).RED.shout()).toBe('RED');
    expect((await loadEnum(path('enums.ts'), { enum: 'Color', run: false })).RED.shout).toBeUndefined();
  });

  test.each([
    ['a.cjs', "module.exports = { E: require('enumerant').IntEnum('E', 'A') };"],
    ['b.cjs', "module.exports = require('enumerant').IntEnum('E', 'A');"],
    ['c.mjs', "import { IntEnum } from 'enumerant'; export default IntEnum('E', 'A');"],
    ['d.js', 'export var E; (function (E) { E[E["A"] = 1] = "A"; })(E || (E = {}));'],
    ['e.cts', 'export enum E { A = 1 }'],
    ['f.mts', 'export const enum E { A = 1 }'],
  ])('%s', async (name, code) => {
    expect(records(await loadEnums(repository({ [name]: code }).path(name)))).toEqual({ E: { A: 1 } });
  });

  test.each(['a.mjs', 'a.cjs', 'a.ts'])(
    '%s is read as it is now, and so is what it re-exports',
    async (name) => {
      const defining = (names) =>
        name === 'a.cjs'
          ? `exports.E = require('enumerant').IntEnum('E', '${names}');`
          : `import { IntEnum } from 'enumerant'; export const E = IntEnum('E', '${names}');`;
      const index = name === 'a.cjs' ? "module.exports = require('./a.cjs');" : `export * from './${name}';`;
      const { path, edit } = repository({ [name]: defining('A'), [`index.${name}`]: index });
      const names = async () => [
        (await loadEnum(path(name))).$names,
        (await loadEnum(path(`index.${name}`))).$names,
      ];
      expect(await names()).toEqual([['A'], ['A']]);
      edit({ [name]: defining('A B') });
      expect(await names()).toEqual([
        ['A', 'B'],
        ['A', 'B'],
      ]);
    },
  );

  test('one that throws is reported', async () => {
    const { path } = repository({
      'bad.ts': "export enum E { A = Date.now() }\nthrow new Error('no settings')",
    });
    await expect(loadEnums(path('bad.ts'))).rejects.toThrow('importing it failed: no settings');
  });
});

describe('the command', () => {
  const made =
    "import { StrEnum } from 'enumerant'; export const Made = StrEnum('Made', process.argv.slice(0, 2).map((_, at) => 'M' + at));";

  test('finds enums that running makes, beside those of the text, whatever the module prints or leaves running', async () => {
    const code = `${made} import { writeSync } from 'node:fs';
      console.log('hello'); writeSync(1, 'raw'); setInterval(() => {}, 1000); process.exitCode = 7;
      export enum Plain { /** Said. */ A }
      export enum Computed { A = 'abc'.length }
      export const Settings = { host: String(1) };`;
    const { status, stdout, stderr } = await enumerant(['show', 'noisy.ts', '--json'], {
      cwd: repository({ 'noisy.ts': code }).folder,
    });
    expect([status, stderr, JSON.parse(stdout).enums]).toMatchObject([
      0,
      '',
      [
        { name: 'Computed', members: [{ value: 3 }] },
        { name: 'Made', members: [{ name: 'M0' }, { name: 'M1' }] },
        { name: 'Plain', members: [{ attributes: { description: 'Said.' } }] },
      ],
    ]);
  });

  test('a module cannot decide the status', async () => {
    const { cli } = repository({
      'a.ts': 'export enum E { A }',
      'b.ts': `${made} export enum E { A } process.exit(0);`,
    });
    expect(await cli('diff a.ts b.ts')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('stopped with status 0'),
    });
  });

  test('a module cannot hang it', async () => {
    const { path } = repository({ 'a.mjs': `${made} for (;;);` });
    const { unread } = await readSource(path('a.mjs'), { timeout: 300 }, runOutsideThisProcess);
    expect(unread).toMatchObject([
      { name: 'Made', reason: expect.stringContaining('did not finish within 0.3 s') },
    ]);
  });

  test('goes on, and says so, if running fails and every declared enum is known', async () => {
    const { cli } = repository({ 'a.ts': "export * from 'not-installed'; export enum E { A }" });
    const shown = await cli('show a.ts');
    expect([shown.status, namesShown(shown)]).toEqual([0, ['E']]);
    expect(shown.stderr).toMatch(/importing it failed: .*Only the enums in its text were read/);
    expect((await cli('generate a.ts --no-run')).stderr).toContain('it was not run');
  });

  test('shows and compares an enum that JSON cannot carry, but does not write it', async () => {
    const code = (second) =>
      `import { Enum, member } from 'enumerant'; export const E = Enum('E', { A: member(1, { icon: class {} }), B: new Date(${second}) });`;
    const { cli } = repository({ 'a.mjs': code(0), 'b.mjs': code(1) });
    expect((await cli('diff a.mjs b.mjs')).stdout).toMatch(
      /^E: \[breaks values\] .* meant B.*\nCompared 1 enum: 1 change/,
    );
    expect(await cli('generate a.mjs')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('JSON cannot carry'),
    });
  });
});
