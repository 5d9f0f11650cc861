import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { TLSSocket } from 'node:tls';
import { loadEnum, loadEnums, postgresEnums } from 'enumerant/node';
import { beforeAll, describe, expect, test } from 'vitest';
import { database, freePort } from '../../../test/support/postgres.js';
import { root, run, scratch } from '../../../test/support/tools.js';

const { path, write } = scratch();
const SSL_REQUEST = 80877103;

/** A server before the database that takes connections with TLS, without it or both, and records which it got. */
async function gateway(port, { takesTLS, takesPlain }) {
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => readFileSync(path(name)));
  const taken = [];
  const pass = (client, how, first?) => {
    taken.push(how);
    const server = connect(port, '127.0.0.1').on('error', () => {});
    client
      .on('close', () => server.destroy())
      .pipe(server)
      .pipe(client);
    if (first) server.write(first);
  };
  const greet = (client) =>
    client.once('data', (first) => {
      if (first.readInt32BE(4) !== SSL_REQUEST)
        return takesPlain ? pass(client, 'plain', first) : client.destroy();
      client.write(takesTLS ? 'S' : 'N');
      if (!takesTLS) return greet(client);
      const secure = new TLSSocket(client, { isServer: true, key, cert }).on('error', () => {});
      secure.once('data', (data) => pass(secure, 'tls', data));
    });
  const server = createServer((client) => greet(client.on('error', () => {})));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { taken, server, address: `127.0.0.1:${server.address().port}` };
}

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

  describe.runIf(run('openssl', ['version']).status === 0)('sslmode', () => {
    const servers = {
      plain: { takesPlain: true },
      tls: { takesTLS: true },
      both: { takesPlain: true, takesTLS: true },
    };
    beforeAll(() => {
      const request =
        'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=db.example';
      execFileSync('openssl', `${request} -keyout key.pem -out cert.pem`.split(' '), {
        cwd: path('.'),
        stdio: 'ignore',
      });
    });

    test.each([
      ['', 'plain', 'plain'],
      ['', 'both', 'tls'],
      ['sslmode=prefer', 'plain', 'plain'],
      ['sslmode=prefer', 'both', 'tls'],
      ['sslmode=allow', 'both', 'plain'],
      ['sslmode=allow', 'tls', 'tls'],
      ['sslmode=disable', 'both', 'plain'],
      ['sslmode=require', 'both', 'tls'],
      ['sslmode=no-verify', 'both', 'tls'],
      ['sslmode=verify-ca&sslrootcert=ROOT', 'both', 'tls'],
      ['sslmode=require', 'plain', /does not support SSL/],
      ['sslmode=verify-ca', 'both', /self.signed/],
      ['ssl=true', 'both', /self.signed/],
      ['sslmode=verify-full&sslrootcert=ROOT', 'both', /does not match/],
      ['sslmode=requir', 'both', /is not one of the values of sslmode/],
    ])('%j to a server that takes %s', async (query, kind, expected) => {
      await db.exec("CREATE TYPE mood AS ENUM ('calm')");
      const { taken, server, address } = await gateway(new URL(url).port, servers[kind]);
      const loading = loadEnum(
        `postgres://postgres@${address}/postgres?${query.replace('ROOT', path('cert.pem'))}`,
      );
      const outcome = await loading.then(
        ({ $name }) => $name,
        ({ message }) => message,
      );
      server.close();
      if (typeof expected === 'string') expect([outcome, taken]).toEqual(['mood', [expected]]);
      else expect([outcome, taken]).toEqual([expect.stringMatching(expected), []]);
    });
  });

  test('pg is found in the working folder', async () => {
    cpSync(join(root, 'dist'), path('tool/dist'), { recursive: true });
    const manifest = readFileSync(join(root, 'package.json'), 'utf8');
    write('tool/package.json', manifest);
    const install = (folder, name) => {
      write(`${folder}/node_modules/.keep`, '');
      symlinkSync(join(root, 'node_modules', name), path(`${folder}/node_modules/${name}`));
    };
    for (const name of Object.keys(JSON.parse(manifest).dependencies)) install('tool', name);
    install('project', 'pg');
    const args = [path('tool/dist/esm/cli.js'), 'show', `postgres://127.0.0.1:${await freePort()}/app`];
    const env = { ...process.env, NODE_PATH: '' };
    const messageIn = (folder) => run(process.execPath, args, { cwd: path(folder), env }).stderr;
    expect(messageIn('project')).toContain('ECONNREFUSED');
    expect(messageIn('tool')).toContain('npm install pg');
  });
});
