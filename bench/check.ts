// `check` against ast-grep merely listing enums, on the folders given or on a generated one; and how its cost grows.

import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { application, type Repository, SHAPES } from './check-inputs.js';
import { median } from './median.js';
import { printHeadings, printRow } from './table.js';

const RUNS = 9;
const LIMITS = { ratio: 0.75, megabytes: 400, growth: 12 };
const AST_GREP = '@ast-grep/cli@0.51.3';

const LISTS =
  '{ any: [{ kind: enum_declaration }, { kind: type_alias_declaration, has: { kind: union_type } }] }';
const CLASSES = '{ kind: class_definition, has: { field: superclasses, regex: "Enum|Flag|Choices" } }';
const RULES = Object.entries({ typescript: LISTS, tsx: LISTS, python: CLASSES })
  .map(([language, rule]) => `id: ${language}\nlanguage: ${language}\nrule: ${rule}`)
  .join('\n---\n');

/** Makes a process print its peak memory, in kilobytes, as it exits. */
const REPORT_MEMORY = `data:text/javascript,process.on('exit', () =>
  process.stderr.write('%5Cn' + process.resourceUsage().maxRSS))`;

interface Cost {
  seconds: number;
  megabytes: number;
}

/** The native program itself, so that its time does not include starting Node. */
function installAstGrep(): string {
  const folder = resolve('.scratch', 'ast-grep');
  const platform = `${process.platform}-${process.arch}${process.platform === 'linux' ? '-gnu' : ''}`;
  const program = join(folder, 'node_modules', '@ast-grep', `cli-${platform}`, 'ast-grep');
  if (!existsSync(program))
    execFileSync('npm', ['install', '--silent', '--ignore-scripts', '--prefix', folder, AST_GREP]);
  return program;
}

/** Runs a program with at most 2 GB of data, and gives its wall time and its messages. */
function timed(command: string[], maxStatus: number): { seconds: number; stderr: string } {
  const began = performance.now();
  const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -d 2000000; exec "$@"', 'sh', ...command], {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 2 ** 26,
    timeout: 120_000,
  });
  if (status === null || status > maxStatus)
    throw new Error(`${command.at(-1)}: status ${status}. ${stderr}`);
  return { seconds: (performance.now() - began) / 1000, stderr };
}

function check(folder: string, flags: string[] = []): Cost {
  const command = [process.execPath, '--import', REPORT_MEMORY, 'dist/esm/cli.js', 'check', ...flags, folder];
  const { seconds, stderr } = timed(command, 1);
  return { seconds, megabytes: Number(stderr.split('\n').at(-1)) / 1024 };
}

/** Marks a figure that is over its limit, and makes the benchmark fail. */
function judged(figure: number, limit: number, digits: number): string {
  if (figure <= limit) return figure.toFixed(digits);
  process.exitCode = 1;
  return `${figure.toFixed(digits)} (over ${limit})`;
}

function compareWithAstGrep(folders: string[]): void {
  const scan = [installAstGrep(), 'scan', '--inline-rules', RULES, '--json=stream'];
  console.log(`Wall time on ${availableParallelism()} cores, median of ${RUNS} runs\n`);
  printHeadings(['folder', 'check, s', 'ast-grep, s', 'ratio', 'peak MB']);
  for (const folder of folders) {
    // In turns, so that a change in the machine's load falls on both alike.
    const rounds = Array.from({ length: RUNS }, () => [check(folder), timed([...scan, folder], 0)] as const);
    const ours = median(rounds.map(([one]) => one.seconds));
    const theirs = median(rounds.map(([, one]) => one.seconds));
    printRow([
      basename(resolve(folder)),
      ours.toFixed(2),
      theirs.toFixed(2),
      judged(ours / theirs, LIMITS.ratio, 2),
      judged(Math.max(...rounds.map(([one]) => one.megabytes)), LIMITS.megabytes, 0),
    ]);
  }
}

function write(folder: string, files: Repository): string {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** Commits a folder, and then changes one value in every tenth file. */
function withHistory(folder: string, files: Repository): string {
  const identity = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', '-c', 'gc.auto=0'];
  for (const args of ['init -q', 'add .', 'commit -q --no-verify --no-gpg-sign -m Start'])
    execFileSync('git', [...identity, ...args.split(' ')], { cwd: folder });
  const changed = [...files].filter((_, at) => at % 10 === 1);
  return write(folder, new Map(changed.map(([path, text]) => [path, text.replace(/ = ['"](?=\w)/, '$&x')])));
}

function showGrowth(scratch: string): void {
  const inputs: [string, number, (count: number) => Repository, boolean][] = [
    ['files', 1000, application, true],
    ...Object.entries(SHAPES).map(([name, make], at): (typeof inputs)[0] => [name, 1000, make, at === 0]),
  ];
  console.log('\nTen times the input, one run each\n');
  printHeadings(['input', 'count', 'seconds', 'ten times as many', 'growth', 'peak MB']);
  for (const [index, [name, count, make, hasHistory]] of inputs.entries()) {
    const made = [count, count * 10].map((size) => {
      const files = make(size);
      return [write(join(scratch, `${index}-${size}`), files), files] as const;
    });
    const print = (label: string, costs: Cost[]): void => {
      const [small, large] = costs as [Cost, Cost];
      printRow([
        label,
        count,
        small.seconds.toFixed(2),
        large.seconds.toFixed(2),
        judged(large.seconds / small.seconds, LIMITS.growth, 1),
        judged(large.megabytes, LIMITS.megabytes, 0),
      ]);
    };
    print(
      name,
      made.map(([folder]) => check(folder)),
    );
    if (hasHistory)
      print(
        `${name}, with --since`,
        made.map((one) => check(withHistory(...one), ['--since', 'HEAD'])),
      );
  }
}

const given = process.argv.slice(2);
if (given.length) compareWithAstGrep(given);
else {
  // Within this repository, ast-grep would pass over a folder that git ignores.
  const scratch = mkdtempSync(join(tmpdir(), 'enumerant-bench-'));
  try {
    compareWithAstGrep([write(join(scratch, '5000 generated files'), application(5000))]);
    showGrowth(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
