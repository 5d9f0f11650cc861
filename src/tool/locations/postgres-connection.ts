// Opens a connection as `psql` would. The package `pg` takes every `sslmode` but `disable` for `verify-full`.

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { ConnectionOptions } from 'node:tls';
import type { Client } from 'pg';
import { show } from '../../core/text.js';
import type { Context } from '../model/context.js';
import { fail, reasonOf } from '../model/errors.js';
import { DEFAULT_TIMEOUT } from '../model/options.js';

/** `false` is a connection without TLS, and `undefined` leaves the choice to `pg`. */
type Attempt = ConnectionOptions | false | undefined;

const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
const TLS_PARAMETER = /^(sslmode|sslrootcert|sslcert|sslkey|uselibpqcompat)(=|$)/;
const UNREACHABLE = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH|ETIMEDOUT)$/;

/** The command may be installed elsewhere than the project that has `pg`, as under `npx`. */
async function loadClient(context: Context): Promise<typeof Client> {
  try {
    return (await import('pg')).default.Client;
  } catch {
    try {
      return createRequire(join(process.cwd(), 'package.json'))('pg').Client;
    } catch {
      return fail(
        context,
        'UNREADABLE',
        'reading a database needs the package pg. Install it with: npm install pg',
      );
    }
  }
}

function attemptsFor(parameters: URLSearchParams, context: Context): Attempt[] {
  const setting = (name: string): string | undefined =>
    parameters.get(name) || process.env[`PG${name.toUpperCase()}`] || undefined;
  const [mode = 'prefer', root] = [setting('sslmode'), setting('sslrootcert')];
  // These spellings are the package's own. So is a certificate without a mode, which it takes to require TLS.
  const hasCertificate = parameters.has('sslrootcert') || parameters.has('sslcert');
  const isPackages =
    parameters.has('ssl') || parameters.has('sslnegotiation') || (hasCertificate && root !== 'system');
  if (mode === 'no-verify' || (isPackages && !parameters.has('sslmode'))) return [undefined];
  if (!MODES.includes(mode))
    fail(context, 'UNREADABLE', `${show(mode)} is not one of the values of sslmode: ${MODES.join(', ')}`);
  if (mode === 'disable') return [false];

  const read = (given: string | undefined, usual: string): Buffer | undefined => {
    const path = given ?? join(homedir(), '.postgresql', usual);
    return given !== undefined || existsSync(path) ? readFileSync(path) : undefined;
  };
  const ca = root === 'system' ? undefined : read(root, 'root.crt');
  const cert = read(setting('sslcert'), 'postgresql.crt');
  const tls: ConnectionOptions = {
    ...{ ca, cert, key: cert && read(setting('sslkey'), 'postgresql.key') },
    rejectUnauthorized: !!ca || root === 'system' || mode.startsWith('verify'),
    // A public authority vouches for anyone's host, so only a root of the user's own spares the check of the name.
    ...(ca && mode !== 'verify-full' && { checkServerIdentity: () => undefined }),
  };
  if (root === 'system') return [tls];
  return mode === 'allow' ? [false, tls] : mode === 'prefer' ? [tls, false] : [tls];
}

export async function connect(url: string, context: Context): Promise<Client> {
  const { timeout = DEFAULT_TIMEOUT } = context.options;
  const PgClient = await loadClient(context);
  const [, address = '', query = ''] = /^([^?]*)\??([^#]*)/.exec(url) ?? [];
  // What a URL says of TLS would override the options below.
  const others = query.split('&').filter((pair) => !TLS_PARAMETER.test(pair) && !pair.startsWith('ssl='));
  const bare = `${address}?${others.join('&')}`;
  const isSocket = new PgClient({ connectionString: bare }).host.startsWith('/');
  const errors: unknown[] = [];
  for (const ssl of isSocket ? [false] : attemptsFor(new URLSearchParams(query), context)) {
    const client = new PgClient({
      ...(ssl === undefined ? { connectionString: url } : { connectionString: bare, ssl }),
      connectionTimeoutMillis: timeout,
      query_timeout: timeout,
    });
    // A dropped connection rejects the call in hand too; unheard, the event would crash the process.
    client.on('error', () => {});
    try {
      await client.connect();
      return client;
    } catch (error) {
      errors.push(error);
      await client.end();
      if (UNREACHABLE.test(Object(error).code) || /timeout/.test(reasonOf(error))) break;
    }
  }
  throw errors.find((error) => !/does not support SSL/.test(reasonOf(error))) ?? errors[0];
}
