import { createServer } from 'node:http';
import { loadEnum, loadEnums, postgresEnums } from 'enumerant/node';
import { afterAll, describe, expect, test } from 'vitest';
import { database, freePort } from '../../../test/support/postgres.js';
import { withoutSecrets } from '../model/errors.js';

const routes = {
  '/order-status': ['application/json', '["a"]'],
  '/raw/list.yaml': ['text/plain', '[a]'],
  '/latin': ['text/csv; charset=iso-8859-2', Buffer.from('name\n\xb3', 'latin1')],
  '/page': ['text/html', '<!DOCTYPE html>'],
  '/blob': ['application/octet-stream', 'a'],
};
const server = createServer((request, response) => {
  const { pathname } = new URL(request.url, 'http://localhost');
  if (pathname === '/slow') return response.write('[');
  if (pathname === '/who')
    return response.end(JSON.stringify([atob(request.headers.authorization.slice(6))]));
  if (pathname === '/huge') return response.write(Buffer.alloc(65 * 2 ** 20, ' '));
  const [type, body] = routes[pathname] ?? [];
  return body ? response.writeHead(200, { 'content-type': type }).end(body) : response.writeHead(404).end();
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const host = `127.0.0.1:${server.address().port}`;
afterAll(() => server.close().closeAllConnections());

describe('HTTP', () => {
  test.each([
    ['/order-status?page=1', 'OrderStatus', ['a']],
    ['/raw/list.yaml', 'List', ['a']],
    ['/latin', 'Latin', ['ł']],
    ['/who', 'Who', ['me:p@ss']],
  ])('%s', async (route, name, names) => {
    expect(await loadEnum(`http://me:p%40ss@${host}${route}`)).toMatchObject({ $name: name, $names: names });
  });

  test.each([
    ['/absent', {}, 'the server answered 404 Not Found'],
    ['/slow', { timeout: 100 }, 'timed out after 0.1 s'],
    ['/huge', {}, 'it is over 64 MB'],
    ['/page', {}, 'the server sent a web page'],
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

describe('Postgres', async () => {
  const { db, url } = await database();

  test('by URL and by client', async () => {
    await db.exec(`
      CREATE TYPE order_status AS ENUM ('b', '', 'it''s'); CREATE TYPE bare AS ENUM ();
      ALTER TYPE order_status ADD VALUE 'a,z' BEFORE 'b';
      CREATE SCHEMA other; CREATE TYPE other.order_status AS ENUM ('x')`);
    const giveRows = { query: async (sql) => (await db.query(sql)).rows };
    for (const enums of [await loadEnums(url), await postgresEnums(db), await postgresEnums(giveRows)]) {
      expect(enums.map((E) => [E.$name, E.$values])).toEqual([
        ['other.order_status', ['x']],
        ['bare', []],
        ['order_status', ['a,z', 'b', '', "it's"]],
      ]);
    }
  });

  test('a refused connection', async () => {
    const address = `127.0.0.1:${await freePort()}`;
    await expect(loadEnums(`postgres://me:hunter2@${address}/app`)).rejects.toThrow(
      `postgres://${address}/app: cannot read the database: connect ECONNREFUSED`,
    );
  });
});
