// Compiles and runs the examples of a manual. Each page has a project of its own, where its blocks take effect in
// order, so one page can be run alone: `-t docs/flags.md`.

import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { database } from '../support/postgres.js';
import { compilers, hasPython, project, root, run } from '../support/tools.js';
import { withChecks } from './blocks.js';
import { runBlocks, usesDatabase } from './runners.js';

const compilerOptions = {
  ...{ strict: true, noUncheckedIndexedAccess: true, target: 'es2022', module: 'nodenext' },
  ...{ jsx: 'react-jsx', types: ['node'], skipLibCheck: true, noEmit: true },
};

/** `comparable` reduces a terminal session, as shown and as replayed, to what must be the same. */
export function testExamples(pages, { comparable = (session) => session } = {}) {
  const { path, write } = project();
  for (const name of readdirSync(join(root, 'node_modules')))
    if (!name.startsWith('.')) symlinkSync(join(root, 'node_modules', name), path(`node_modules/${name}`));

  describe.for(pages.filter(({ blocks }) => blocks.length).map((one) => [one.page, one]))(
    '%s',
    async ([, { page, blocks }]) => {
      const server = blocks.some(usesDatabase) ? await database() : {};
      const typed = blocks.filter(({ language }) => /^tsx?$/.test(language));
      const needsPython = blocks.some(
        ({ language, code }) => language === 'python' || code.includes('python:'),
      );

      test.runIf(typed.length)('its examples compile', () => {
        for (const [at, { language, title, code }] of typed.entries()) {
          // Beside the file that it stands for, so that its relative imports hold.
          write(`typed/${page}/${title ?? 'example'}.${at}.${language}`, withChecks(code));
          if (title) write(`typed/${page}/${title}`, code);
        }
        const config = write(`typed/${page}/tsconfig.json`, JSON.stringify({ compilerOptions }));
        expect(run(process.execPath, [compilers.newest, '-p', config])).toMatchObject({
          status: 0,
          stdout: '',
        });
      });

      test.runIf(!needsPython || hasPython())('its examples run as shown', async () => {
        write(`${page}/.keep`, '');
        const writeInPage = (name, text) => write(`${page}/${name}`, text);
        await runBlocks(blocks, { ...server, comparable, folder: path(page), write: writeInPage });
      });
    },
  );
}
