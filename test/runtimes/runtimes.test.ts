// The packed package on each runtime. `npm run test:runtimes` installs them and runs this.

import { once } from 'node:events';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { install, pack } from '../support/package.js';
import { output, root, scratch } from '../support/tools.js';

const files = scratch();
const { path, write } = files;
const here = (name) => join(root, 'test/runtimes', name);
const RESULTS = '["on_hold",true,1678518572,"A|B|0x10","YELLOW",true,{"color":2},["DRAFT","ON_HOLD","DONE"]]';

/** Strips the types of a fixture, and leaves the package to be imported as it was installed. */
const compiled = (name) =>
  buildSync({
    entryPoints: [path(`app/${name}`)],
    bundle: true,
    packages: 'external',
    format: 'esm',
    write: false,
  }).outputFiles[0].text;

beforeAll(() => {
  install(files, 'app', pack(files));
  cpSync(here('fixtures'), path('app'), { recursive: true });
  write('app/sizes.yaml', '[S, M]');
  write('app/server.mjs', compiled('server.mts'));
});

test.each([
  ['Node 20', 'node-20/bin/node', ['server.mjs']],
  ['current Node, from TypeScript', 'node/bin/node', ['server.mts']],
  ['Bun', '.bin/bun', ['--no-install', 'server.mts']],
  ['Deno', '.bin/deno', ['run', '--cached-only', '--allow-read', '--allow-env', 'server.mts']],
])('%s', (_, runtime, args) => {
  const env = { ...process.env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  expect(output(here(`node_modules/${runtime}`), args, { cwd: path('app'), env })).toBe(
    `${RESULTS}\n<Color.RED: 1>\nS,M\n`,
  );
});

function chromiumPath() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error('Put chromium on PATH, or set CHROMIUM to the browser.');
  return found;
}

async function serve(pages) {
  const server = createServer(({ url }, response) => {
    const file = path(`app/node_modules/enumerant/dist${url}`);
    const body = pages[url] ?? (url.endsWith('.js') && existsSync(file) ? readFileSync(file) : undefined);
    response.writeHead(body ? 200 : 404, {
      'content-type': url === '/' ? 'text/html' : 'text/javascript',
      'content-security-policy': "default-src 'none'; script-src 'self'",
    });
    response.end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}

test('Chromium, under a policy without unsafe-eval', async () => {
  const url = await serve({
    '/': '<body><script type="module" src="/main.js"></script>',
    '/smoke.js': compiled('smoke.mts').replace('"enumerant"', '"/esm/index.js"'),
    '/main.js': `import { results } from '/smoke.js';
      let policy = 'none';
      try { new Function(''); } catch (error) { policy = error.name; }
      document.body.textContent = policy + ' ' + JSON.stringify(results);`,
  });
  const browser = await chromium.launch({ executablePath: chromiumPath(), args: ['--disable-quic'] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  expect(await page.textContent('body')).toBe(`EvalError ${RESULTS}`);
});
