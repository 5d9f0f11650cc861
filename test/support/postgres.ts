import { createServer } from 'node:net';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { afterAll, beforeEach } from 'vitest';

/** A loopback port that this process has just opened and closed again. */
export async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A database that is emptied before each test, and its URL. */
export async function database() {
  const db = await PGlite.create();
  const port = await freePort();
  const server = new PGLiteSocketServer({ db, port, host: '127.0.0.1' });
  await server.start();
  beforeEach(async () => {
    await db.exec('DROP SCHEMA IF EXISTS other, public CASCADE; CREATE SCHEMA public');
  });
  afterAll(async () => {
    await server.stop();
    await db.close();
  });
  return { db, url: `postgres://postgres:hunter2@127.0.0.1:${port}/postgres` };
}
