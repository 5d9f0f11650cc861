// What every program pays: a fresh process imports a library and defines 200 enums of 20 members.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCapped } from './child.js';
import { median } from './median.js';
import { printHeadings, printRow } from './table.js';

type Cost = [milliseconds: number, kilobytes: number];

const RUNS = 31;

const libraries: Record<string, [url: string, call: (kind: string) => string]> = {
  enumerant: [
    new URL('../dist/esm/index.js', import.meta.url).href,
    (kind) => `${kind}('E' + count, members)`,
  ],
  'enum-plus': [import.meta.resolve('enum-plus'), () => 'Enum(members)'],
  'flow-enums-runtime': [import.meta.resolve('flow-enums-runtime'), () => 'default(members)'],
};

/**
 * Plain JavaScript, since a loader for TypeScript would be timed too. The members' literals are made before
 * the clock starts: a program pays for them with any library, or with none.
 */
function programOf(library: string, kind: string): string {
  const [url, call] = libraries[library] as (typeof libraries)[string];
  const enums = Array.from({ length: 200 }, (_, count) => {
    const members = Array.from({ length: 20 }, (_, at) => [
      `E${count}_MEMBER_${at}`,
      kind === 'StrEnum' ? `e${count}_member_${at}` : at,
    ]);
    return JSON.stringify(Object.fromEntries(members));
  });
  return `const heap = () => (gc(), process.memoryUsage().heapUsed / 1000);
    await import('./empty.mjs');
    const written = [${enums.join(',\n')}];
    const [before, began] = [heap(), performance.now()];
    const library = await import(${JSON.stringify(url)});
    globalThis.enums = written.map((members, count) => library.${call(kind)});
    console.log(JSON.stringify([performance.now() - began, heap() - before, written.length]));`;
}

export function printStartUp(): void {
  const folder = mkdtempSync(join(tmpdir(), 'enumerant-bench-'));
  const names = Object.keys(libraries);
  writeFileSync(join(folder, 'empty.mjs'), '');
  printHeadings(['start-up', 'over enum-plus', ...names]);
  for (const kind of ['StrEnum', 'IntEnum']) {
    for (const name of names) writeFileSync(join(folder, `${name}.mjs`), programOf(name, kind));
    const runs = Array.from({ length: RUNS }, () =>
      names.map((name) => runCapped<Cost>([join(folder, `${name}.mjs`)])),
    );
    for (const [column, [what, unit]] of [
      ['time', 'ms'],
      ['heap', 'kB'],
    ].entries()) {
      const costs = names.map((_, at) => median(runs.map((run) => run[at]?.[column] as number)));
      const ratio = (costs[0] as number) / (costs[1] as number);
      printRow([
        `\`${kind}\`, ${what}`,
        ratio.toFixed(2),
        ...costs.map((cost) => `${cost.toFixed(0)} ${unit}`),
      ]);
    }
  }
  console.log();
  rmSync(folder, { recursive: true });
}
