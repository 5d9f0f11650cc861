import { availableParallelism } from 'node:os';
import { expect, test, vi } from 'vitest';
import { repositories } from '../../../test/support/repository.js';
import { enumerant } from '../../../test/support/tools.js';

vi.mock('node:os', async (original) => ({ ...(await original()), availableParallelism: vi.fn() }));

const { cli, commit, folder } = repositories()({
  ...Object.fromEntries(
    Array.from({ length: 900 }, (_, at) => [
      `web/${at}.ts`,
      `export enum E${at} { A = ${at % 99 ? at : 'f()'} }`,
    ]),
  ),
  'a.py': 'import enum\nP = enum.Enum("P", "A")',
  'a.sql': "CREATE TYPE s AS ENUM ('a');",
  'a.prisma': 'enum R {\n  A\n}',
  'a.graphql': 'enum G { A }',
  'a.proto': 'syntax = "proto3"; enum B { A = 0; }',
  'a.yaml': 'openapi: 3.1.0\ncomponents: { schemas: { O: { enum: [a] } } }',
});
commit();

test.each(['.', 'git:HEAD:.'])(
  '%s reads the same in one thread, in three, and from the build',
  async (source) => {
    const args = ['show', source, '--json'];
    availableParallelism.mockReturnValue(1);
    const alone = await cli(args);
    expect(new Set(JSON.parse(alone.stdout).places.map(({ language }) => language)).size).toBe(7);
    expect(alone.stderr.match(/^warning/gm)).toHaveLength(10);
    availableParallelism.mockReturnValue(3);
    expect(await cli(args)).toEqual(alone);
    expect(await enumerant(args, { cwd: folder })).toEqual(alone);
  },
);
