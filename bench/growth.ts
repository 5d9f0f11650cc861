// The processor time that the command takes as its input grows tenfold. Run it with a heap of 1 GB.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runProgram } from '../src/tool/cli/program.js';
import { inFreshProcess } from './child.js';
import { printHeadings, printRow } from './table.js';

interface Case {
  size: number;
  command: string;
  /** The exit status, and a pattern that the output has once for each unit of size. */
  expects: [status: number, pattern: RegExp];
  files(size: number): Record<string, unknown>;
}

interface Cost {
  seconds: number;
  mb: number;
}

const times = <T>(size: number, make: (at: number) => T): T[] =>
  Array.from({ length: size }, (_, at) => make(at));
const lists = (size: number, prefix: string, names: string[]): object =>
  Object.fromEntries(times(size, (at) => [`${prefix}${at}`, names]));
const lock = (enums: object[], retired: object[] = []): object => ({ format: 'enumerant/1', enums, retired });
const labels = (size: number, first: number): object =>
  lock([
    { name: 'E', kind: 'str', members: times(size, (at) => ({ name: `M${at}`, value: `v${first + at}` })) },
  ]);

const generating = (target: string, pattern: RegExp): Case => ({
  size: 150_000,
  command: `generate a.json --to ${target}`,
  expects: [0, pattern],
  files: (size) => ({ 'a.json': lists(size, 'Size', ['S', 'M']) }),
});

const CASES: Record<string, Case> = {
  '`--baseline`, enums with retired numbers': {
    size: 20_000,
    command: 'generate a.json --baseline lock.json',
    expects: [0, /NEW: 7/g],
    files: (size) => ({
      'a.json': lists(size, 'Size', ['NEW', 'S']),
      'lock.json': lock(
        times(size, (at) => ({ name: `Size${at}`, kind: 'int', members: [{ name: 'S', value: 1 }] })),
        times(size * 5, (at) => ({
          enum: `Size${at % size}`,
          name: `R${at}`,
          value: 2 + Math.floor(at / size),
        })),
      ),
    }),
  },
  '`diff`, enums across spellings': {
    size: 20_000,
    command: 'diff a.json b.json',
    expects: [0, /L is new/g],
    files: (size) => ({
      'a.json': lists(size, 'shirt_size_', ['S']),
      'b.json': lists(size, 'ShirtSize', ['S', 'L']),
    }),
  },
  '`--sql`, a chain of renames': {
    size: 20_000,
    command: 'diff a.json b.json --sql',
    expects: [1, /RENAME VALUE/g],
    files: (size) => ({ 'a.json': labels(size, 0), 'b.json': labels(size, 1) }),
  },
  '`--sql`, a chain of renames that is blocked': {
    size: 20_000,
    command: 'diff a.json b.json --sql',
    expects: [1, /which is taken/g],
    files: (size) => ({ 'a.json': labels(size + 1, 0), 'b.json': labels(size, 1) }),
  },
  '`--sql`, changes': {
    size: 200_000,
    command: 'diff a.json b.json --sql',
    expects: [1, /RENAME VALUE/g],
    files: (size) => ({ 'a.json': labels(size, 0), 'b.json': labels(size, size) }),
  },
  '`show`, aliases': {
    size: 50_000,
    command: 'show a.json',
    expects: [0, /^M\d+ /gm],
    files: (size) => ({
      'a.json': Object.fromEntries([
        ...times(size, (at) => [`M${at}`, at]),
        ...times(size, (at) => [`A${at}`, 0]),
      ]),
    }),
  },
  '`generate` TypeScript, enums': generating('ts', /^export const/gm),
  '`generate` a lock file, enums': generating('json', /"kind"/g),
  '`generate` Python, enums': generating('python', /^class/gm),
  '`generate` SQL, enums': generating('sql', /^CREATE/gm),
  '`generate` JSON Schema, enums': generating('json-schema', /"title": "Size/g),
};

async function costOf({ command, expects: [status, pattern], files }: Case, size: number): Promise<Cost> {
  const folder = mkdtempSync(join(tmpdir(), 'enumerant-'));
  try {
    for (const [name, content] of Object.entries(files(size)))
      writeFileSync(join(folder, name), JSON.stringify(content));
    const args = command.split(' ').map((word) => (word.endsWith('.json') ? join(folder, word) : word));
    const began = process.cpuUsage();
    const outcome = await runProgram(args, '');
    const { user, system } = process.cpuUsage(began);
    if (outcome.status !== status || outcome.output?.match(pattern)?.length !== size)
      throw new Error(
        `${command} gave a wrong result, with status ${outcome.status}: ${outcome.messages?.[0]}`,
      );
    return { seconds: (user + system) / 1e6, mb: process.resourceUsage().maxRSS / 1e3 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [chosen, size] = process.argv.slice(2);
if (chosen) console.log(JSON.stringify(await costOf(CASES[chosen] as Case, Number(size))));
else {
  printHeadings(['input', 'size', 'a tenth of it', 'all of it', 'ratio', 'peak memory']);
  for (const [name, { size: full }] of Object.entries(CASES)) {
    const [small, large] = [full / 10, full].map((one) => inFreshProcess<Cost>('growth.ts', name, one)) as [
      Cost,
      Cost,
    ];
    const seconds = [small, large].map((cost) => `${cost.seconds.toFixed(2)} s`);
    printRow([
      name,
      full.toLocaleString('en'),
      ...seconds,
      (large.seconds / small.seconds).toFixed(1),
      `${large.mb.toFixed(0)} MB`,
    ]);
  }
}
