// `show` on GitHub's OpenAPI document against a process that only parses it, and `diff` between two of its versions.

import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { median } from './median.js';
import { printHeadings, printRow } from './table.js';

const RUNS = 9;
const MAX_RATIO = 5;
const COMMAND = 'dist/esm/cli.js';
/** Makes a process print its processor time, in microseconds, as it exits. */
const REPORT_TIME = `data:text/javascript,process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  process.stderr.write('%5Cn' + (user + system));
})`;

interface Cost {
  wall: number;
  processor: number;
}

function documentOf(version: string): string {
  const folder = join('.scratch', 'openapi', version);
  const inside = 'package/generated/api.github.com.json';
  if (!existsSync(join(folder, inside))) {
    mkdirSync(folder, { recursive: true });
    const options = { cwd: folder, encoding: 'utf8' } as const;
    const archive = execFileSync('npm', ['pack', '--silent', `@octokit/openapi@${version}`], options).trim();
    execFileSync('tar', ['-xzf', archive, inside], options);
    rmSync(join(folder, archive));
  }
  return join(folder, inside);
}

function costOf(args: string[], expectedStatus = 0): Cost {
  const began = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_TIME, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== expectedStatus) throw new Error(`${args.join(' ')} exited with ${status}: ${stderr}`);
  return { wall: performance.now() - began, processor: Number(stderr.split('\n').at(-1)) / 1000 };
}

const [earlier, later] = [documentOf('16.6.0'), documentOf('24.0.0')];
const jobs: Record<string, () => Cost> = {
  'JSON.parse': () => costOf(['-e', 'JSON.parse(fs.readFileSync(process.argv[1], "utf8"))', later]),
  show: () => costOf([COMMAND, 'show', later]),
  diff: () => costOf([COMMAND, 'diff', earlier, later], 1),
};
// In turns, so that a change in the machine's load falls on all alike.
const rounds = Array.from({ length: Number(process.argv[2] ?? RUNS) }, () =>
  Object.values(jobs).map((job) => job()),
);
const medianCost = (job: number, measure: keyof Cost): number =>
  median(rounds.map((costs) => (costs[job] as Cost)[measure]));
const ratio = (job: number, measure: keyof Cost): number => medianCost(job, measure) / medianCost(0, measure);

console.log(`${(statSync(later).size / 1e6).toFixed(1)} MB, median of ${rounds.length} processes each\n`);
printHeadings(['process', 'time', 'ratio', 'processor time', 'ratio']);
for (const [job, name] of Object.keys(jobs).entries()) {
  const cells = (measure: keyof Cost): string[] => [
    `${medianCost(job, measure).toFixed(0)} ms`,
    ratio(job, measure).toFixed(1),
  ];
  printRow([name, ...cells('wall'), ...cells('processor')]);
}
if (ratio(1, 'wall') > MAX_RATIO) {
  console.error(`\nshow takes over ${MAX_RATIO} times as long as JSON.parse.`);
  process.exitCode = 1;
}
