import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compilers, project, run } from '../support/tools.js';
import { fixtures } from './stored.js';

const { folder, write } = project();
for (const name of ['program.mts', 'program.cts']) write(name, readFileSync(join(fixtures, 'program.ts')));
const compilerOptions = { strict: true, target: 'es2022', module: 'nodenext', types: [], noEmit: true };
write('tsconfig.json', JSON.stringify({ compilerOptions }));

test.each(Object.entries(compilers))(
  'a program for 0.1.0 compiles, as ESM and CommonJS: TypeScript %s',
  (_, tsc) => {
    expect(run(process.execPath, [tsc, '-p', folder])).toMatchObject({ status: 0, stdout: '' });
  },
);
