// What 200 enums of 20 members cost the compiler, beside plain `as const` objects.

import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { printHeadings, printRow } from './table.js';

const FOLDER = 'node_modules/.cache/type-cost';

const forms: Record<string, (name: string, names: string[]) => string> = {
  '`as const` object': (name, names) =>
    `export const ${name} = { ${names.map((one) => `${one}: '${one.toLowerCase()}'`)} } as const; export type ${name} = (typeof ${name})[keyof typeof ${name}];`,
  '`StrEnum`, list': (name, names) => declare('StrEnum', name, JSON.stringify(names)),
  '`StrEnum`, object': (name, names) =>
    declare('StrEnum', name, `{ ${names.map((one) => `${one}: '${one.toLowerCase()}'`)} }`),
  '`IntEnum`, list': (name, names) => declare('IntEnum', name, JSON.stringify(names)),
  '`Enum`, list': (name, names) => declare('Enum', name, JSON.stringify(names)),
};

function declare(kind: string, name: string, members: string): string {
  return `export const ${name} = ${kind}('${name}', ${members}); export type ${name} = Member<typeof ${name}>;`;
}

function costUnder(compiler: string): string[] {
  const report = execFileSync(
    process.execPath,
    ['--max-old-space-size=1024', `node_modules/${compiler}/bin/tsc`, '-p', FOLDER, '--extendedDiagnostics'],
    { encoding: 'utf8' },
  );
  const figure = (label: string): number => Number(new RegExp(`${label}:\\s+([\\d.]+)`).exec(report)?.[1]);
  return [figure('Instantiations').toLocaleString('en'), `${figure('Check time').toFixed(2)} s`];
}

mkdirSync(FOLDER, { recursive: true });
const compilerOptions = {
  strict: true,
  target: 'es2022',
  module: 'nodenext',
  noEmit: true,
  skipLibCheck: true,
  types: [],
};
writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ['enums.mts'] }));
printHeadings(['form', 'instantiations, newest', 'check time', 'instantiations, 5.4', 'check time']);
for (const [label, write] of Object.entries(forms)) {
  const enums = Array.from({ length: 200 }, (_, count) => {
    const names = Array.from({ length: 20 }, (_, at) => `E${count}_M${at}`);
    return `${write(`E${count}`, names)} export const used${count}: E${count} = E${count}.${names[7]};`;
  });
  const imports = "import { Enum, IntEnum, type Member, StrEnum } from '../../../dist/esm/index.js';";
  writeFileSync(`${FOLDER}/enums.mts`, [imports, ...enums].join('\n'));
  printRow([label, ...costUnder('typescript'), ...costUnder('typescript-5.4')]);
}
rmSync(FOLDER, { recursive: true });
