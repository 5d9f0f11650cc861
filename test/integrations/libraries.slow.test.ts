import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { PGlite } from '@electric-sql/pglite';
import { initTRPC } from '@trpc/server';
import { Ajv } from 'ajv';
import { IsEnum, validateSync } from 'class-validator';
import { customType, pgEnum, pgTable } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { defineEnumField, Enum, EnumeratedValue, Flag, IntEnum, type Member, Mode, StrEnum } from 'enumerant';
import { GraphQLEnumType, GraphQLObjectType, GraphQLSchema, graphql } from 'graphql';
import * as v from 'valibot';
import { expect, expectTypeOf, test } from 'vitest';
import { computed, reactive, ref } from 'vue';
import { z } from 'zod';

// The type tests compile this file too, which is what checks each `expectTypeOf`.

const Status = StrEnum('Status', ['DRAFT', 'DONE']);
type Status = Member<typeof Status>;
const Level = IntEnum('Level', ['LOW', 'HIGH']);
const Color = Enum('Color', ['RED', 'GREEN']);
type Color = Member<typeof Color>;

test('zod', () => {
  const schema = z.object({
    status: z.enum(Status.$record),
    color: z.literal(Color.$values).transform(Color.$from),
  });
  expectTypeOf<z.infer<typeof schema>>().toEqualTypeOf<{ status: Status; color: Color }>();
  expect(schema.parse({ status: 'done', color: 2 }).color).toBe(Color.GREEN);
  expect(schema.safeParse({ status: 'DONE', color: 2 }).success).toBe(false);
});

test('valibot', () => {
  const schema = v.enum(Level.$record);
  expectTypeOf<v.InferOutput<typeof schema>>().toEqualTypeOf<1 | 2>();
  expect([2, 'HIGH'].map((input) => v.is(schema, input))).toEqual([true, false]);
});

test('class-validator', () => {
  class Post {
    status = 'done';
  }
  IsEnum(Status)(Post.prototype, 'status');
  expect(validateSync(new Post())).toEqual([]);
  const [error] = validateSync(Object.assign(new Post(), { status: 'x' }));
  expect(error?.constraints?.isEnum).toBe('status must be one of the following values: draft, done');
});

test('Ajv', () => {
  const check = new Ajv().compile<Status>(Status['~standard'].jsonSchema.input({ target: 'draft-07' }));
  const input: unknown = 'done';
  if (check(input)) expectTypeOf(input).toEqualTypeOf<Status>();
  expect([check(input), check('x')]).toEqual([true, false]);
});

test('tRPC', async () => {
  const t = initTRPC.create();
  const caller = t.router({ echo: t.procedure.input(Color).query(({ input }) => input) }).createCaller({});
  expectTypeOf(caller.echo).parameter(0).toEqualTypeOf<Color | 1 | 2>();
  expectTypeOf(caller.echo).returns.resolves.toEqualTypeOf<Color>();
  expect(await caller.echo(2)).toBe(Color.GREEN);
  await expect(caller.echo(7 as never)).rejects.toThrow('7 is not a valid Color');
});

test('graphql-js', async () => {
  const values = Object.fromEntries(Color.$members.map((color) => [color.name, { value: color }]));
  const type = new GraphQLEnumType({ name: Color.$name, values });
  const resolve = (_: unknown, { of }: { of: Color }) => (of === Color.RED ? Color.GREEN : Color.RED);
  const query = new GraphQLObjectType({
    name: 'Query',
    fields: { opposite: { type, args: { of: { type } }, resolve } },
  });
  const result = await graphql({ schema: new GraphQLSchema({ query }), source: '{ opposite(of: RED) }' });
  expect(result).toEqual({ data: { opposite: 'GREEN' } });
});

test('Drizzle on PGlite', async () => {
  const status = pgEnum('status', Status.$record);
  const color = customType<{ data: Color; driverData: number }>({
    dataType: () => 'integer',
    toDriver: Color.$toJSON,
    fromDriver: Color.$from,
  });
  const posts = pgTable('posts', { status: status().notNull(), color: color().notNull() });
  expectTypeOf<typeof posts.$inferSelect>().toEqualTypeOf<{ status: Status; color: Color }>();

  const client = new PGlite();
  await client.exec(
    "CREATE TYPE status AS ENUM ('draft', 'done'); CREATE TABLE posts (status status, color integer)",
  );
  const db = drizzle(client);
  await db.insert(posts).values({ status: Status.DONE, color: Color.GREEN });
  const [row] = await db.select().from(posts);
  await client.close();
  expect([row?.status, status.enumValues]).toEqual([Status.DONE, Status.$values]);
  expect(row?.color).toBe(Color.GREEN);
});

test('Vue', () => {
  const Perm = Flag('Perm', 'R W');
  const state = reactive({ Color, color: ref<Color>(Color.RED), perm: Perm.$all });
  expectTypeOf(state.color).toExtend<Color>();
  expect([state.color === Color.RED, state.Color === Color, state.perm.hasAll(Perm.W)]).toEqual([
    true,
    true,
    true,
  ]);

  class Pen {
    declare color: Color;
  }
  defineEnumField(Pen.prototype, 'color', Color);
  const raw = new Pen();
  const [pen, cell, mode] = [reactive(raw), reactive(EnumeratedValue(Level)), reactive(Mode('on', 'off'))];
  const shown = computed(() => `${pen.color} ${cell.name} ${mode.off}`);
  const changes = [
    () => {},
    () => Object.assign(pen, { color: 'GREEN' }),
    () => cell.set(2),
    () => mode.$set('off'),
  ];
  const seen = changes.map((change) => {
    change();
    return shown.value;
  });
  expect(seen).toEqual([
    'Color.RED LOW false',
    'Color.GREEN LOW false',
    'Color.GREEN HIGH false',
    'Color.GREEN HIGH true',
  ]);
  expect(raw.color).toBe(Color.GREEN);
});

test('structuredClone to a worker and back', async () => {
  const echo =
    "const { parentPort, workerData } = require('node:worker_threads'); parentPort.postMessage(workerData);";
  const [copy] = await once(
    new Worker(echo, { eval: true, workerData: { status: Status.DONE, color: Color.GREEN } }),
    'message',
  );
  expect([Status.$is(copy.status), Color.$is(copy.color)]).toEqual([true, false]);
  expect(Color.$fromName(copy.color.name)).toBe(Color.GREEN);
});
