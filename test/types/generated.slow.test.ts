// Runs random definitions, and fails on any type that rules out what they gave. A type may be wide, never wrong.
// Everything is exported, so each type must also have a name that a declaration file can write.

import * as enumerant from 'enumerant';
import { expect, test } from 'vitest';
import { compilers, project, run } from '../support/tools.js';
import { CLAIM_TYPES, claimsOf } from './claims.js';
import { HIDING, HIDING_TYPES, NAMES, sampleDefinitions } from './definitions.js';

const scope = { ...enumerant, ...HIDING };

function evaluate(text) {
  try {
    return new Function(...Object.keys(scope), `return ${text}`)(...Object.values(scope));
  } catch (error) {
    if (error instanceof enumerant.EnumDefinitionError || error instanceof enumerant.EnumValueError)
      return undefined;
    throw error;
  }
}

const cases = sampleDefinitions(Number(process.env.DEFINITIONS ?? 400))
  .map((text) => ({ text, E: evaluate(text) }))
  .filter(({ E }) => E);

const header = `import { ${Object.keys(enumerant)}, type AnyEnum, type Member, type Name, type Value } from 'enumerant';`;
const lines = [
  ...`${header}${HIDING_TYPES}${CLAIM_TYPES}`.split('\n').map((code) => ({ code, text: '' })),
  ...cases.flatMap(({ text, E }, at) =>
    [
      `export const E${at} = ${text};`,
      `export const parts${at} = { entries: E${at}.$entries, record: E${at}.$record, is: E${at}.$is, found: E${at}.$from(0) };`,
      `export const members${at} = [${NAMES.map((key) => `at(E${at}, '${key}')`).slice(0, 6)}] as const;`,
      ...new Set(claimsOf(E, `E${at}`)),
    ].map((code) => ({ code, text })),
  ),
  { code: 'declare function at<T, const Key>(holder: T, key: Key): At<T, Key>;', text: '' },
];

const { folder, write } = project();
write('claims.mts', lines.map(({ code }) => code).join('\n'));
const compilerOptions = {
  ...{ strict: true, target: 'es2022', module: 'nodenext', types: [], skipLibCheck: true },
  ...{ declaration: true, emitDeclarationOnly: true, outDir: 'out', preserveSymlinks: true },
};
write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['claims.mts'] }));

test('every kind and way of composing is among the definitions', () => {
  const calls = 'StrEnum IntEnum Enum Flag IntFlag Enumeration extend pick omit allowUnknown'.split(' ');
  for (const call of calls)
    expect(
      cases.some(({ text }) => new RegExp(`\\b${call}\\(`).test(text)),
      call,
    ).toBe(true);
});

test.each(Object.entries(compilers))('no type is wrong under TypeScript %s', (_, tsc) => {
  const { status, stdout, stderr } = run(process.execPath, ['--max-old-space-size=2048', tsc, '-p', '.'], {
    cwd: folder,
    maxBuffer: 2 ** 28,
  });
  const wrong = new Map();
  for (const [, line, message] of stdout.matchAll(/^claims\.mts\((\d+),\d+\): (.*)/gm)) {
    const { text, code } = lines[line - 1];
    if (!wrong.has(text)) wrong.set(text, `${text}\n  ${code}\n  ${message}`);
  }
  const shortestFirst = [...wrong.values()].sort((a, b) => a.indexOf('\n') - b.indexOf('\n'));
  expect(shortestFirst.join('\n') || stdout + stderr).toBe('');
  expect(status).toBe(0);
});
