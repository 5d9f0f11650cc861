// What each language of block does. A block with a title is first written to that file.

import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';
import { main, root } from '../support/tools.js';
import { replayOf, withChecks } from './blocks.js';

/** Data, and `sh`, whose blocks install and run the project itself. */
const NOT_RUN = 'csv graphql json jsonc prisma proto sh text toml tsv yaml'.split(' ');

/** A block that imports one of these is a test file, and that framework runs it. */
const FRAMEWORKS = {
  '@jest/globals': (file) => [
    '--experimental-vm-modules',
    join(root, 'node_modules/jest/bin/jest.js'),
    ...['--config', JSON.stringify({ transform: {}, cacheDirectory: '<rootDir>/.jest', watchman: false })],
    ...['--runInBand', '--runTestsByPath', file],
  ],
  vitest: (file) => [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--root', '.', file],
};

async function execute({ folder, url }, command, args) {
  // The manual shows what a developer sees, and not what the command adds for a terminal or for CI.
  const env = {
    ...process.env,
    DATABASE_URL: url,
    MAIN: main,
    GITHUB_ACTIONS: undefined,
    FORCE_COLOR: undefined,
  };
  return (await promisify(execFile)(command, args, { cwd: folder, env })).stdout;
}

async function runScript({ language, code, title }, place) {
  const framework = Object.keys(FRAMEWORKS).find((name) => code.includes(`from '${name}'`));
  const compiled = transformSync(withChecks(code), {
    loader: language,
    target: 'es2022',
    jsx: 'automatic',
  }).code;
  const name = title ?? (framework ? 'example.test.ts' : 'example.ts');
  const file = place.write(name.replace(/tsx?$/, 'js'), compiled);
  await execute(place, process.execPath, framework ? FRAMEWORKS[framework](file) : [file]);
}

const runners = {
  ts: runScript,
  tsx: runScript,
  async console({ code }, place) {
    const script = `exec 2>&1; npx() { [ "$1" = enumerant ] && node "$MAIN" "\${@:2}"; }\n${replayOf(code)}\ntrue`;
    expect(place.comparable(await execute(place, 'bash', ['-c', script]))).toBe(place.comparable(code));
  },
  python: ({ code }, place) => execute(place, 'python3', ['-c', code]),
  sql: ({ code, title }, { db }) => title || db.exec(code),
};

export const isKnownLanguage = (language) => language in runners || NOT_RUN.includes(language);

export const usesDatabase = ({ language, title, code }) =>
  (language === 'sql' && !title) || code.includes('DATABASE_URL');

/** Runs a page's blocks in order. `place` has the page's `folder`, `write`, `comparable`, and any `db` and `url`. */
export async function runBlocks(blocks, place) {
  for (const block of blocks) {
    if (block.title) place.write(block.title, block.code);
    await runners[block.language]?.(block, place);
  }
}
