import { expect, test } from 'vitest';
import { compilers, project, run } from '../support/tools.js';

const { folder, write } = project();

const names = Array.from({ length: 1000 }, (_, index) => `M${index}`);
const pairs = names.map((name, index) => (index % 2 ? name : [name, index * 10]));
write(
  'large.mts',
  `import { Enum, Enumeration, IntEnum, IntFlag, StrEnum } from 'enumerant';
  export const a: 1000 = IntEnum('E', ${JSON.stringify(names)}).M999;
  export const b: 9981 = Enum('E', ${JSON.stringify(pairs)}).M999.value;
  export const c: 'm999' = StrEnum('E', ${JSON.stringify(names)}).M999;
  export const d: 1000 = IntEnum('E', '${names.join(', ')}').M999;
  export const e: 999 = Enumeration(${JSON.stringify(names)}).M999;
  export const f: 999 = Enum('E', { ${names.map((name, index) => `${name}: ${index}`)} }).M999.value;
  const Wide = IntFlag('E', ${JSON.stringify(names)}, { start: 1n });
  export const g: ${2n ** 63n}n = Wide.M63;
  export let h = Wide.M999;
  h = 5n;`,
);
const options = { strict: true, target: 'es2022', module: 'nodenext', noEmit: true, types: [] };
write('tsconfig.json', JSON.stringify({ compilerOptions: options }));

const clean = { status: 0, stdout: '', stderr: '' };

test('the type tests pass under TypeScript 5.4', () => {
  expect(run(process.execPath, [compilers['5.4'], '-p', 'test/types'])).toEqual(clean);
});

test.each(Object.entries(compilers))('TypeScript %s works out 1,000 members', (_, tsc) => {
  expect(run(process.execPath, [tsc, '-p', folder])).toEqual(clean);
});

test('other libraries infer exact types from enums', () => {
  expect(run(process.execPath, [compilers.newest, '-p', 'test/integrations']).stdout).toBe('');
});
