import { createServer } from 'node:http';
import { loadEnum, loadEnums } from 'enumerant/node';
import { afterAll, describe, expect, test } from 'vitest';
import { withoutSecrets } from '../model/errors.js';

const routes = {
  '/order-status': ['application/json', '["a"]'],
  '/raw/list.yaml': ['text/plain', '[a]'],
  '/latin': ['text/csv; charset=iso-8859-2', Buffer.from('name\n\xb3', 'latin1')],
  '/page': ['text/html', '<!DOCTYPE html>'],
  '/enums.yaml': ['text/plain', 'LOW: 1'],
  '/bare': ['text/plain', '# Levels\nLOW: 1'],
  '/list.txt': ['application/yaml', '- a'],
  '/saved': ['text/plain', 'a = 1', { 'content-disposition': 'attachment; filename="saved.toml"' }],
  '/moved': ['text/html', '<a>Moved</a>', { location: '/enums.yaml' }],
  '/to-code': ['text/html', '<a>Moved</a>', { location: '/enums.ts' }],
  '/enums.ts': ['text/plain', 'export enum E { A }'],
  '/a.proto': ['text/plain', 'enum A {\nX = 0;\n}'],
  '/a.graphql': ['text/plain', 'enum A {\nX\n}'],
  '/script': ['text/html', '["<b>a</b>"]'],
  '/login.csv': ['text/html', 'Please <a href="/">log in</a>'],
  '/error.txt': ['text/plain', '<!-- error -->\n<html>'],
  '/latin1': ['text/plain; charset=latin1', Buffer.from('\x80\x93\xe9\xe8\x94', 'latin1')],
  '/default': ['text/plain; charset=ISO-8859-1', 'é'],
  '/marked': ['text/plain; charset=iso-8859-2', '\ufeffé'],
  '/unheard-of': ['text/plain; charset=binary', 'é'],
  '/blob': ['application/octet-stream', 'a'],
};
const server = createServer((request, response) => {
  const { pathname } = new URL(request.url, 'http://localhost');
  if (pathname === '/slow') return response.write('[');
  if (pathname === '/who')
    return response.end(JSON.stringify([atob(request.headers.authorization.slice(6))]));
  if (pathname === '/huge') return response.write(Buffer.alloc(65 * 2 ** 20, ' '));
  const [type, body, headers] = routes[pathname] ?? [];
  if (!body) return response.writeHead(404).end();
  return response.writeHead(headers?.location ? 302 : 200, { 'content-type': type, ...headers }).end(body);
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const host = `127.0.0.1:${server.address().port}`;
afterAll(() => server.close().closeAllConnections());

describe('HTTP', () => {
  test.each([
    ['/order-status?page=1', 'OrderStatus', ['a']],
    ['/raw/list.yaml', 'List', ['a']],
    ['/latin', 'Latin', ['ł']],
    ['/moved', 'Moved', ['LOW']],
    ['/list.txt', 'List', ['a']],
    ['/saved', 'Saved', ['a']],
    ['/script', 'Script', ['<b>a</b>']],
    ['/latin1', 'Latin1', ['€“éè”']],
    ['/default', 'Default', ['é']],
    ['/marked', 'Marked', ['é']],
    ['/unheard-of', 'UnheardOf', ['é']],
    ['/who', 'Who', ['me:p@ss']],
  ])('%s', async (route, name, names) => {
    expect(await loadEnum(`http://me:p%40ss@${host}${route}`)).toMatchObject({ $name: name, $names: names });
  });

  test.each([
    ['/absent', {}, 'the server answered 404 Not Found'],
    ['/slow', { timeout: 100 }, 'timed out after 0.1 s'],
    ['/huge', {}, 'it is over 64 MB'],
    ['/page', {}, 'the server sent a web page'],
    ['/login.csv', {}, 'the server sent a web page'],
    ['/error.txt', {}, 'the server sent a web page'],
    ['/bare', {}, 'cannot tell the format'],
    ['/to-code', {}, 'code is never run'],
    ['/a.proto', {}, 'code is never run'],
    ['/a.graphql', {}, 'code is never run'],
    ['/blob', {}, 'cannot tell the format'],
    ['/code.js', {}, 'code is never run'],
    ['/order-status', { from: 'python' }, 'code is never run'],
  ])('%s fails without its secrets', async (route, options, message) => {
    await expect(loadEnums(`http://me:hunter2@${host}${route}?key=hunter2`, options)).rejects.toThrow(
      `http://${host}${route}: ${message}`,
    );
  });
});

test.each([
  ['postgres://me:p/a#s?s@db/app', 'postgres://db/app'],
  ['postgres://me:p?a=s@db/app', 'postgres://db/app'],
  ['postgres://me:12/3@db/app?password=x', 'postgres://db/app'],
  ['https://token@site.example/@scope/list.json#x', 'https://site.example/@scope/list.json'],
  ['https://site.example:8443/list?user=a@b&key=secret', 'https://site.example:8443/list'],
  ['folder/a@b.json', 'folder/a@b.json'],
])('%s is shown as %s', (source, shown) => {
  expect(withoutSecrets(source)).toBe(shown);
});
