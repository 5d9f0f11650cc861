// Compiles and runs every example in the README and in docs/. Each page has a project of its own, where its
// blocks take effect in order. Only `sh` blocks, which install and run the project itself, are left out.

import { execFile } from 'node:child_process';
import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { database } from '../support/postgres.js';
import { compilers, hasPython, main, project, readFromRoot, root, run } from '../support/tools.js';
import { blocksOf, replayOf, withChecks } from './blocks.js';

const { folder, path, write } = project();
for (const name of readdirSync(join(root, 'node_modules')))
  symlinkSync(join(root, 'node_modules', name), path(`node_modules/${name}`));
const { db, url } = await database();

const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)].map((page) => {
  const text = readFromRoot(page);
  return { page, text, blocks: blocksOf(text) };
});

async function execute(page, command, args) {
  const env = { ...process.env, DATABASE_URL: url, MAIN: main };
  return (await promisify(execFile)(command, args, { cwd: path(page), env })).stdout;
}

const runners = {
  async ts(page, { code, title = 'example.ts' }) {
    const compiled = transformSync(withChecks(code), { loader: 'ts', target: 'es2022' }).code;
    await execute(page, process.execPath, [write(`${page}/${title.replace(/ts$/, 'js')}`, compiled)]);
  },
  async console(page, { code }) {
    const script = `exec 2>&1; npx() { [ "$1" = enumerant ] && node "$MAIN" "\${@:2}"; }\n${replayOf(code)}\ntrue`;
    expect(await execute(page, 'bash', ['-c', script])).toBe(code);
  },
  python: (page, { code }) => execute(page, 'python3', ['-c', code]),
  sql: (_, { code }) => db.exec(code),
  sh() {},
  text() {},
};

test('every TypeScript example compiles', () => {
  for (const { page, blocks } of pages) {
    for (const [at, { language, title, code }] of blocks.entries()) {
      if (language !== 'ts') continue;
      write(`typed/${page}/${at}.ts`, withChecks(code));
      if (title) write(`typed/${page}/${title}`, code);
    }
  }
  const compilerOptions = {
    ...{ strict: true, noUncheckedIndexedAccess: true, target: 'es2022', module: 'nodenext' },
    ...{ types: ['node'], skipLibCheck: true, noEmit: true },
  };
  write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['typed'] }));
  expect(run(process.execPath, [compilers.newest, '-p', folder])).toMatchObject({ status: 0, stdout: '' });
});

describe.each(pages)('$page', ({ page, text, blocks }) => {
  const needsPython = blocks.some(({ language, code }) => language === 'python' || code.includes('python:'));

  test.runIf(blocks.length && (!needsPython || hasPython()))('its examples run as shown', async () => {
    expect(text.match(/^\s*```/gm)).toHaveLength(blocks.length * 2);
    write(`${page}/.keep`, '');
    for (const block of blocks) {
      if (block.title) write(`${page}/${block.title}`, block.code);
      if (!block.title || block.language in runners) await runners[block.language](page, block);
    }
  });

  test('its links lead somewhere', () => {
    const isBroken = ([, target, anchor]) => {
      const file = target ? join(dirname(page), target) : page;
      if (!existsSync(join(root, file))) return true;
      const headings = anchor && readFromRoot(file).match(/(?<=^#+ ).*/gm);
      const anchorOf = (heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-');
      return anchor && !headings.map(anchorOf).includes(anchor);
    };
    const links = [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)];
    expect(links.filter(isBroken).map(([link]) => link)).toEqual([]);
  });
});
