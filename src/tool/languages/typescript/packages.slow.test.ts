// A real package, against the enums that TypeScript's parser sees in it and the values that running it gives.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ts from 'typescript-5.4';
import { expect, test } from 'vitest';
import { typescript } from './index.js';

const require = createRequire(import.meta.url);
const folder = dirname(require.resolve('discord-api-types/v10'));
const files = {
  textOf: (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined),
  labelOf: String,
};
const declaredIn = ({ declarations }) => declarations.filter(({ isList }) => !isList);

test('every enum in the declaration files of discord-api-types is read', async () => {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.d.ts'));
  const paths = names.map((name) => join(folder, name)).sort();
  const expected = paths.flatMap((path) =>
    ts
      .createSourceFile(path, files.textOf(path), ts.ScriptTarget.Latest)
      .statements.filter(ts.isEnumDeclaration)
      .map(({ name, members }) => [name.text, members.map((one) => one.name.text)]),
  );
  const reading = await typescript.readFiles(paths, files);
  expect(expected.length).toBeGreaterThan(300);
  expect(
    declaredIn(reading).map(({ name, description }) => [name, description.members.map((one) => one.name)]),
  ).toEqual(expected);
  expect(reading.unread).toEqual([]);
  expect(reading.declarations.filter(({ name }) => name === 'RouteBases')).toEqual([]);
});

test.each(['v10.js', 'v10.mjs', 'v10.d.ts'])('%s gives what the package holds when it runs', async (file) => {
  const running = require('discord-api-types/v10');
  const reading = await typescript.readModule(join(folder, file), files);
  expect([reading.unread, reading.warnings, reading.leavesOpen]).toEqual([[], [], undefined]);
  const notEnums = /Routes$|^RouteBases$|Constant$|Patterns$|^PermissionFlagsBits$|^Utils$|^url|^CannotSend/;
  const isEnum = ([name, value]) => typeof value === 'object' && !notEnums.test(name);
  const names = Object.entries(running)
    .filter(isEnum)
    .map(([name]) => name);
  expect(declaredIn(reading).map(({ name }) => name)).toEqual(names.sort());
  const bits = reading.declarations.filter(({ name }) => name === 'PermissionFlagsBits');
  expect(bits).toHaveLength(file === 'v10.d.ts' ? 0 : 1);
  for (const { name, description } of [...declaredIn(reading), ...bits]) {
    const values = Object.fromEntries(
      description.members.map((one) => [
        one.name,
        one.value?.$bigint ? BigInt(one.value.$bigint) : one.value,
      ]),
    );
    for (const one of description.members) if (one.alias) values[one.name] = values[one.alias];
    expect(values).toEqual(
      Object.fromEntries(Object.entries(running[name]).filter(([key]) => Number.isNaN(Number(key)))),
    );
  }
});
