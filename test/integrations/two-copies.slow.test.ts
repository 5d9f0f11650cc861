import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fixtures } from '../release/stored.js';
import { compilers, project, readFromRoot, run } from '../support/tools.js';

const { folder, path, write } = project();
// Not as a package: the compiler takes two packages with one name and version for the same.
cpSync(join(fixtures, 'types-0.1.0'), path('release'), { recursive: true });

const program = (maker, user) =>
  `import * as maker from '${maker}';\nimport * as user from '${user}';\n${readFromRoot('test/integrations/fixtures/two-copies.ts')}`;
write('to-release.ts', program('enumerant', './release/index.js'));
write(
  'from-release.ts',
  `${program('./release/index.js', 'enumerant')}user.allowUnknown(Status).DRAFT satisfies 'draft';`,
);
const compilerOptions = { strict: true, target: 'es2022', module: 'nodenext', types: [], noEmit: true };
write('tsconfig.json', JSON.stringify({ compilerOptions: { ...compilerOptions, skipLibCheck: true } }));

test.each(Object.entries(compilers))(
  "this version and 0.1.0 take each other's types: TypeScript %s",
  (_, tsc) => {
    expect(run(process.execPath, [tsc, '-p', folder])).toMatchObject({ status: 0, stdout: '' });
  },
);
