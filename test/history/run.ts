// Plays a history of commits through the command, and keeps those that it passes.

import { rmSync } from 'node:fs';
import { fromDescription } from 'enumerant';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inProcessProject } from '../support/in-process.js';
import { attempt, Ledger } from './ledger.js';
import { commits, edited, projects, sourceOf } from './project.js';

/** The commands that guard a project, and what its data holds. */
const SETUPS = [
  ...['values', 'names', 'both'].flatMap((stored) => [
    { stored, diffs: true, hasBaseline: false },
    { stored, diffs: true, hasBaseline: true },
  ]),
  { stored: 'values', diffs: false, hasBaseline: true },
];

/** A renamed enum that keeps no member's name is, to any tool, another enum. */
const isRenamed = (before, after) =>
  before.$name !== after.$name && Object.keys({ ...before.$record, ...before.$aliases }).some(after.$hasName);

export function testHistories(numRuns) {
  const { cli, path, read, write } = inProcessProject();

  async function play({ stored, diffs, hasBaseline }, start, history, tally) {
    let project = { ...start, canBecomeLists: hasBaseline };
    const kind =
      start.form === 'code'
        ? ''
        : `--kind ${start.enums[0].kind} ${start.enums[0].isOpen ? '--start 2' : ''}`;
    const generate = (file, flags) =>
      cli(`generate ${file} -o lock.json ${hasBaseline ? '--baseline lock.json' : kind} ${flags}`);
    const ledgers = new Map();

    function accept(before, renames) {
      const enums = new Map(fromDescription(JSON.parse(read('lock.json'))).map((E) => [E.$name, E]));
      for (const [at, { name }] of before.enums.entries()) {
        const [old, next] = [ledgers.get(name), enums.get(project.enums[at]?.name)];
        if (
          !old ||
          !next ||
          enums.has(name) ||
          !(renames.includes(` ${name}=`) || isRenamed(old.current, next))
        )
          continue;
        ledgers.delete(name);
        ledgers.set(next.$name, old);
      }
      for (const name of enums.keys()) if (!ledgers.has(name)) ledgers.set(name, new Ledger(stored, !diffs));
      for (const [name, ledger] of ledgers) ledger.accept(enums.get(name));
    }

    rmSync(path('lock.json'), { force: true });
    write(...sourceOf(project));
    expect(await generate(sourceOf(project)[0], hasBaseline ? kind : '')).toMatchObject({ status: 0 });
    accept(project, '');
    for (const [edits, tellsRenames] of history) {
      const [before, next] = [project, edited(project, edits)];
      const source = attempt(() => sourceOf(next));
      if (!source) continue;
      write(...source);
      const [was, is] = [before.enums[0].name, next.enums[0].name];
      const renames = tellsRenames && was !== is ? `--rename ${was}=${is}` : '';
      const passes =
        !(diffs && (await cli(`diff lock.json ${source[0]} --stored ${stored} ${renames}`)).status) &&
        !(await generate(source[0], hasBaseline ? renames : '')).status;
      tally[passes ? 'passed' : 'failed']++;
      if (!passes) continue;
      project = next;
      accept(before, renames);
    }
  }

  test.each(SETUPS)(
    'what passes loses nothing: stored $stored, diff $diffs, baseline $hasBaseline',
    async (setup) => {
      const tally = { passed: 0, failed: 0 };
      const property = fc.asyncProperty(projects, commits, (start, history) =>
        play(setup, start, history, tally),
      );
      await fc.assert(property, { numRuns });
      // A command that failed everything would be sound too.
      expect(tally.passed / (tally.passed + tally.failed)).toBeGreaterThan(0.25);
      expect(tally.failed).toBeGreaterThan(0);
    },
  );
}
