import { expect, test } from 'vitest';
import { filesOf, readFolder } from '../../../../test/support/files.js';
import { labelsOf, MIGRATIONS, numbered } from '../../../../test/support/migrations.js';
import { sql } from './index.js';

const AB = "CREATE TYPE e AS ENUM ('a', 'b');";
const ADD_C = "ALTER TYPE e ADD VALUE 'c';";
const run = (body) => `DO $$ BEGIN ${body} END $$;`;
const read = (...texts) => readFolder(sql, numbered(texts));

test.each(MIGRATIONS)('replays %s', async (_, texts, labels) => {
  const reading = await read(...texts);
  expect([labelsOf(reading), reading.unread, reading.warnings]).toEqual([labels, [], []]);
});

test('places an enum where it was last created', async () => {
  const { declarations } = await read(
    AB,
    `-- é😀\nDROP TYPE e;\n\n/* é */ ${AB}\nDO\n$$\nBEGIN\n  CREATE TYPE audit."F" AS ENUM ();\nEND $$`,
    ADD_C,
  );
  const facts = { language: 'sql', holdsOnly: 'text' };
  expect(declarations).toMatchObject([
    { ...facts, name: 'e', place: { file: 'db/1_step.sql', line: 4 }, databaseName: { name: 'e' } },
    { ...facts, name: 'audit.F', place: { line: 8 }, databaseName: { schema: 'audit', name: 'F' } },
  ]);
});

test.each([
  ['psql commands', `\\restrict 1a\n\\echo it's\n${AB}\n  \\set x 'y\nSELECT 1 \\gset\n${ADD_C}\n\\q`],
  ['the rows of a COPY', `${AB}\nCOPY t (c) FROM stdin;\nit's\t\\N\nDROP TYPE e;\n\\.\n${ADD_C}`],
  [
    'Windows line ends and a byte order mark',
    `\ufeff${AB}\r\n\\set a\r\nCOPY t FROM stdin;\r\n'\r\n\\.\r\n${ADD_C}\r\n`,
  ],
  ['a long statement', `${AB} INSERT INTO t VALUES ${"('a;\\n'),\n".repeat(300)} ('');${ADD_C}`],
  ['a long DO block', `${run(`${'NULL;\n'.repeat(4000)}${AB}`)}\n\\echo it's\n${ADD_C}`],
  ['control characters', `${AB} SELECT '\x01\f'; ${ADD_C}`],
  ['placeholders in other statements', `${AB} GRANT ALL ON t TO \${user}; SELECT :'name'; ${ADD_C}`],
  [
    'placeholders for the schema',
    `${run(AB.replace(' e', ' {{ .Schema }}.e'))} ${ADD_C.replace(' e', ` \${schema}.e`)}`,
  ],
  [
    "goose's sections",
    `-- +goose Down\nDROP TYPE e;\n-- +goose Up\n${AB}${ADD_C}\n-- +goose down\nDROP TYPE e;`,
  ],
  ["dbmate's sections", `-- migrate:up transaction:false\n${AB}${ADD_C}\n-- migrate:down\nDROP TYPE e;`],
  ["sql-migrate's sections", `-- +migrate Up\n${AB}${ADD_C}\n-- +migrate Down\nDROP TYPE e;`],
  ["node-pg-migrate's sections", `-- Up Migration\r\n${AB}${ADD_C}\r\n-- Down Migration\r\nDROP TYPE e;`],
  ["Play's sections", `# --- !Ups\n${AB}${ADD_C}\n# --- !Downs\nDROP TYPE e;`],
  ["tern's sections", `${AB}${ADD_C}\n---- create above / drop below ----\nDROP TYPE e;`],
])('reads past %s', async (_, text) => {
  const reading = await read(text);
  expect([labelsOf(reading), reading.unread]).toEqual([{ e: ['a', 'b', 'c'] }, []]);
});

test.each([
  "CREATE TABLE `t` (`c` ENUM('a', 'it\\'s') COMMENT 'kept as enum') ENGINE=InnoDB;",
  "ALTER TABLE `t` DROP type, ADD value ENUM('a'); ALTER TABLE t ALTER type SET DEFAULT 1 AFTER x;",
  'CREATE TABLE t (id INTEGER PRIMARY KEY AUTOINCREMENT, c TEXT); -- stored as enum\nPRAGMA foreign_keys = off;',
  'CREATE TYPE dbo.Ids AS TABLE (id INT)\nGO',
])("finds no fault with another database's %j", async (text) => {
  expect(await read(text)).toEqual({ declarations: [], unread: [], warnings: [] });
});

test.each([
  [
    'an ALTER of a type that was never created',
    "\nALTER TYPE f ADD VALUE 'x'",
    'f',
    /no earlier migration creates/,
  ],
  [
    'the same behind a handler',
    `\n${run("ALTER TYPE f ADD VALUE 'x'; EXCEPTION WHEN others THEN NULL;")}`,
    'f',
    /no earlier/,
  ],
  ['a label that is added twice', "\nALTER TYPE e ADD VALUE 'a'", 'e', /.a. twice/],
  ['a missing neighbour', "\nALTER TYPE e ADD VALUE 'c' AFTER 'z'", 'e', /no label .z./],
  ['a label that is too long', `\nALTER TYPE e ADD VALUE '${'é'.repeat(32)}'`, 'e', /63 bytes/],
  [
    'a type that is created twice',
    "\nCREATE TYPE e AS ENUM ('z')",
    'e',
    /exists already, from db.0_step.sql:1/,
  ],
  [
    'a malformed change',
    'ALTER TYPE e\nADD VALUE c; ALTER TYPE e RENAME TO f',
    'f',
    /syntax error at or near "c"/,
  ],
  ['a forgotten semicolon', `SELECT 1\n${ADD_C}`, 'e', /syntax error/],
  ['a string that is not closed', "\nCREATE TYPE f AS ENUM ('a);", 'f', /unterminated/],
  ['a malformed DO block', `\n${run(`IF true THEN ${ADD_C}`)}`, 'e', /does not parse/],
  [
    'a DELETE from pg_enum',
    "\nDELETE FROM pg_enum WHERE enumlabel = 'a' AND enumtypid = 'e'::regtype",
    'e',
    /direct write/,
  ],
  [
    'an UPDATE of pg_type',
    "\nUPDATE pg_catalog.pg_type SET typname = 'x' WHERE typname = 'e'",
    'e',
    /direct write/,
  ],
  ['dynamic SQL', `\n${run("EXECUTE format('ALTER TYPE e ADD VALUE %L', now());")}`, 'e', /dynamic SQL/],
  [
    'dynamic SQL for any type',
    `\n${run("EXECUTE format('DROP TYPE %I', now());")}`,
    undefined,
    /dynamic SQL/,
  ],
  [
    'SQL in a variable',
    `\nDO $$ DECLARE q text := 'DROP TYPE e '; BEGIN EXECUTE q; END $$`,
    'e',
    /dynamic SQL/,
  ],
  ['\\gexec', "\nSELECT 'ALTER TYPE e ADD VALUE ' || quote_literal(x) FROM t \\gexec", 'e', /dynamic SQL/],
  ['a function', `\nCREATE FUNCTION f() RETURNS void LANGUAGE sql AS $$${ADD_C}$$`, 'e', /a function/],
  ['an open condition', `\n${run(`IF EXISTS (SELECT FROM t) THEN ${ADD_C} END IF;`)}`, 'e', /condition/],
  ['an open RETURN', `\n${run(`IF now() IS NULL THEN RETURN; END IF; ${ADD_C}`)}`, 'e', /condition/],
  ['a loop', `\n${run(`FOR i IN 1..0 LOOP ${ADD_C} END LOOP;`)}`, 'e', /condition/],
  [
    'a handler of an open error',
    `\n${run(`PERFORM 'c'::e; EXCEPTION WHEN others THEN ${ADD_C}`)}`,
    'e',
    /condition/,
  ],
  ['a ROLLBACK in a DO block', `\n${run(`${ADD_C} ROLLBACK;`)}`, 'e', /ROLLBACK/],
  [
    'a bad statement among good ones',
    'CREATE TABLE t (\nid int,, x int; DROP TYPE e',
    undefined,
    /syntax error/,
  ],
])('names %s as unread, and reads the rest', async (_, text, name, reason) => {
  const reading = await read(AB, text, "CREATE TYPE z AS ENUM ('y')");
  expect(reading.unread).toEqual([
    { name, place: { file: 'db/1_step.sql', line: 2 }, reason: expect.stringMatching(reason) },
  ]);
  expect(labelsOf(reading).z).toEqual(['y']);
  expect(Object.keys(labelsOf(reading))).not.toContain(name);
});

test('reads the statements after a malformed token or a missing parenthesis', async () => {
  const reading = await read(`SELECT 1a;\nCREATE TABLE t (id int;\n${AB}`);
  expect([labelsOf(reading), reading.unread]).toMatchObject([{ e: ['a', 'b'] }, [{ place: { line: 1 } }]]);
});

test('survives statements that overflow the stack', async () => {
  const deep = `SELECT ${'1+'.repeat(30_000)}1 FROM pg_type; DROP TYPE IF EXISTS x;`;
  expect(labelsOf(await read(deep, AB))).toEqual({ e: ['a', 'b'] });
});

test('is sure again of an enum that is dropped and created', async () => {
  const reading = await read(ADD_C, `DROP TYPE e; ${AB}`);
  expect([labelsOf(reading), reading.unread]).toEqual([{ e: ['a', 'b'] }, []]);
});

test.each([
  'ALTER TYPE f RENAME TO g',
  run("IF to_regtype('f') IS NOT NULL THEN ALTER TYPE f ADD VALUE 'x'; END IF;"),
])('warns of %j, whose type was never created', async (text) => {
  const { warnings, unread } = await read(AB, text);
  expect([warnings, unread]).toMatchObject([[{ text: expect.stringMatching(/no earlier migration/) }], []]);
});

test('follows a search path that only the tool sets', async () => {
  expect(labelsOf(await read(AB.replace(' e', ' app.e'), ADD_C))).toEqual({ 'app.e': ['a', 'b', 'c'] });
});

test('reads a down migration that is named on its own', async () => {
  const reading = await sql.readModule('/1.down.sql', filesOf({ '1.down.sql': AB }));
  expect(labelsOf(reading)).toEqual({ e: ['a', 'b'] });
});
