const AB = "CREATE TYPE e AS ENUM ('a', 'b');";
const run = (body) => `DO $$ BEGIN ${body} END $$;`;
const unless = (condition, body) => run(`IF NOT ${condition} THEN ${body} END IF;`);
const ADD_C = "ALTER TYPE e ADD VALUE 'c';";

/** A title, migrations that Postgres accepts, and the labels of each enum after them. */
export const MIGRATIONS = [
  [
    'case folding',
    [`create type Role as enum ('A'); CREATE TYPE "Role" AS ENUM ()`],
    { role: ['A'], Role: [] },
  ],
  ['a long name', [`CREATE TYPE ${'é'.repeat(40)} AS ENUM ('a')`], { ['é'.repeat(31)]: ['a'] }],
  [
    'every kind of string',
    [`CREATE TYPE e AS ENUM ('it''s', E'a\\'\\n;', $x$;\n$x$, U&'\\00e9', '😀', 'b'\n'c', '')`],
    { e: ["it's", "a'\n;", ';\n', 'é', '😀', 'bc', ''] },
  ],
  ['comments', ["CREATE/* ; /* ; */ */TYPE e -- it's;\nAS--\nENUM ('a'); -- DROP TYPE e;"], { e: ['a'] }],
  [
    'added values',
    [AB, `${ADD_C} ALTER TYPE e ADD VALUE 'x' BEFORE 'a'; ALTER TYPE e ADD VALUE 'y' AFTER 'a'`],
    { e: ['x', 'a', 'y', 'b', 'c'] },
  ],
  ['IF NOT EXISTS', [AB, "ALTER TYPE e ADD VALUE IF NOT EXISTS 'b' BEFORE 'a'"], { e: ['a', 'b'] }],
  [
    'the empty label',
    [
      AB,
      "ALTER TYPE e ADD VALUE '' BEFORE 'b'; ALTER TYPE e ADD VALUE 'x' AFTER ''",
      "ALTER TYPE e ADD VALUE 'y' BEFORE ''; ALTER TYPE e RENAME VALUE '' TO 'z'; ALTER TYPE e RENAME VALUE 'a' TO ''",
    ],
    { e: ['', 'y', 'z', 'x', 'b'] },
  ],
  [
    'renames',
    [AB, "ALTER TYPE e RENAME VALUE 'a' TO 'z'", 'ALTER TYPE public.e RENAME TO f'],
    { f: ['z', 'b'] },
  ],
  ['drops', [AB, "CREATE TYPE f AS ENUM ('a'); DROP TYPE IF EXISTS g, e CASCADE"], { f: ['a'] }],
  [
    'a move',
    [AB, 'CREATE SCHEMA s; ALTER TYPE e SET SCHEMA s', 'ALTER SCHEMA s RENAME TO t'],
    { 't.e': ['a', 'b'] },
  ],
  [
    'a dropped schema',
    [`${AB} CREATE SCHEMA s; CREATE TYPE s.e AS ENUM ()`, 'DROP SCHEMA s CASCADE'],
    { e: ['a', 'b'] },
  ],
  [
    "Prisma's way to remove a value",
    [
      `${AB} CREATE TABLE t (c e)`,
      `BEGIN; CREATE TYPE "e_new" AS ENUM ('b'); ALTER TABLE t ALTER COLUMN c TYPE "e_new" USING (c::text::"e_new");
       ALTER TYPE "e" RENAME TO "e_old"; ALTER TYPE "e_new" RENAME TO "e"; DROP TYPE "public"."e_old"; COMMIT;`,
    ],
    { e: ['b'] },
  ],
  [
    'the search path',
    [
      `${AB} CREATE SCHEMA s; SET search_path TO "$user", s, public; CREATE TYPE f AS ENUM (); ${ADD_C}`,
      `CREATE TYPE g AS ENUM (); SELECT pg_catalog.set_config('search_path', 'S, "public"', false); DROP TYPE f;
       RESET search_path; BEGIN; SET LOCAL search_path = s; CREATE TYPE e AS ENUM (); COMMIT; DROP TYPE g`,
    ],
    { e: ['a', 'b', 'c'], 's.e': [] },
  ],
  [
    'a rollback',
    [AB, `BEGIN; ${ADD_C} CREATE TYPE f AS ENUM (); ROLLBACK AND CHAIN; DROP TYPE e; ABORT`],
    { e: ['a', 'b'] },
  ],
  [
    'savepoints',
    [`BEGIN; ${AB} SAVEPOINT p; DROP TYPE e; ROLLBACK TO p; ${ADD_C} RELEASE p; END`],
    { e: ['a', 'b', 'c'] },
  ],
  [
    'types of other kinds',
    [`${AB} CREATE TYPE c AS (x int)`, 'ALTER TYPE c RENAME TO d; DROP TYPE d'],
    { e: ['a', 'b'] },
  ],
  [
    'semicolons in a function and a rule',
    [
      `${AB} BEGIN; DROP TYPE e; CREATE FUNCTION f() RETURNS int LANGUAGE sql BEGIN ATOMIC\nSELECT 1;\nEND;
       CREATE TABLE t (); CREATE RULE r AS ON INSERT TO t DO (NOTIFY a;\nNOTIFY b); ROLLBACK`,
    ],
    { e: ['a', 'b'] },
  ],
  [
    'EXCEPTION WHEN duplicate_object',
    [AB, AB.replace('b', 'x'), AB.replace(' e ', ' f ')].map((one) =>
      run(`${one} EXCEPTION WHEN duplicate_object THEN NULL;`),
    ),
    { e: ['a', 'b'], f: ['a', 'b'] },
  ],
  [
    'a handler, which undoes its block',
    [AB, run(`CREATE TYPE f AS ENUM (); ${AB} EXCEPTION WHEN SQLSTATE '42710' THEN ${ADD_C}`)],
    { e: ['a', 'b', 'c'] },
  ],
  ...[
    "EXISTS (SELECT 1 FROM pg_type WHERE typname = 'e')",
    "EXISTS (SELECT FROM pg_catalog.pg_type t JOIN pg_namespace n ON n.oid = t.typnamespace WHERE t.typname = 'e' AND n.nspname = current_schema() AND typtype = 'e')",
    "EXISTS (SELECT * FROM pg_type WHERE typname IN ('e', 'x') AND typnamespace = (SELECT oid FROM pg_namespace WHERE nspname = 'public'))",
    "(to_regtype('public.E') IS NOT NULL)",
    "(SELECT EXISTS (SELECT 1 FROM pg_type WHERE lower(typname) = 'e'))",
  ].map((guard) => [guard, [unless(guard, AB), unless(guard, 'DROP TYPE e;')], { e: ['a', 'b'] }]),
  ...[
    "EXISTS (SELECT 1 FROM pg_enum WHERE enumlabel = 'c' AND enumtypid = 'e'::regtype)",
    "EXISTS (SELECT 1 FROM pg_enum l JOIN pg_type t ON l.enumtypid = t.oid WHERE t.typname = 'e' AND l.enumlabel = 'c')",
    "EXISTS (SELECT 1 FROM pg_enum WHERE enumlabel = 'c' AND enumtypid = (SELECT oid FROM pg_type WHERE typname = 'e'))",
    "'c' IN (SELECT enumlabel FROM pg_enum, pg_type WHERE pg_type.oid = enumtypid AND typname = 'e')",
    "('c' = ANY (enum_range(NULL::e)::text[]))",
  ].map((guard) => [
    guard,
    [`${AB} CREATE TYPE f AS ENUM ('c')`, unless(guard, ADD_C), unless(guard, 'DROP TYPE e;')],
    { e: ['a', 'b', 'c'], f: ['c'] },
  ]),
  [
    'a guard that asks for the wrong case',
    [AB, run("IF EXISTS (SELECT 1 FROM pg_type WHERE typname = 'E') THEN DROP TYPE e; END IF;")],
    { e: ['a', 'b'] },
  ],
  [
    'ELSIF and RETURN',
    [AB, run(`IF to_regtype('e') IS NULL THEN NULL; ELSIF true THEN ${ADD_C} RETURN; END IF; DROP TYPE e;`)],
    { e: ['a', 'b', 'c'] },
  ],
  [
    'an open condition that changes no enum',
    [
      run(
        `IF now() IS NULL THEN RAISE EXCEPTION 'no'; END IF; ${AB} FOR i IN 1..2 LOOP PERFORM 1; END LOOP;`,
      ),
    ],
    { e: ['a', 'b'] },
  ],
  [
    'EXECUTE of a literal',
    [
      run(
        `EXECUTE $q$${AB}$q$; EXECUTE 'ALTER ' || 'TYPE e ADD VALUE ''c'''; EXECUTE format('CREATE TABLE %I ()', 't');`,
      ),
    ],
    { e: ['a', 'b', 'c'] },
  ],
  [
    'commands that are only text',
    [`${AB} CREATE TABLE t (c text); INSERT INTO t VALUES ('DROP TYPE e;\n'), ($$${ADD_C}$$)`],
    { e: ['a', 'b'] },
  ],
];

export const numbered = (texts) =>
  Object.fromEntries(texts.map((text, index) => [`db/${index}_step.sql`, text]));

export const labelsOf = ({ declarations }) =>
  Object.fromEntries(
    declarations.map(({ name, description }) => [name, description.members.map(({ value }) => value)]),
  );
