// Times one family of values at one size, in a process of its own, and prints the nanoseconds as JSON.

import { deepStrictEqual } from 'node:assert';
import { do_not_optimize, measure } from 'mitata';
import type { Members, Operation, Operations } from './contenders.js';

/** Nanoseconds for one call, by operation and contender. */
export type Timings = Record<string, Record<string, number>>;

const OTHER_ENUMS = 30;
const ROUNDS = 15;
/** A contender this many times slower than the fastest is not timed again. */
const HOPELESS = 1000;
const [family = '', sizeText] = process.argv.slice(2);
const size = Number(sizeText);

let state = 1;
function random(below: number): number {
  state = (state * 48_271) % 2_147_483_647;
  return state % below;
}

const WORDS = ['new', 'draft', 'pending_review', 'shipped', 'cancelled_by_customer'];

/** The value at a position. Positions past the size are the misses. */
function valueAt(kind: string, at: number, salt: number): string | number {
  if (kind === 'strings') return `${WORDS[(at + salt) % WORDS.length]}_${at}`;
  if (kind === 'sparse') return ((at + 1) * 1_000_003 + salt * 7919) % 1_000_000_007;
  return kind === 'flags' ? 2 ** at : salt + at + 3 + Math.floor(at / 8);
}

function membersOf(kind: string, count: number, salt: number): Members {
  // Each other enum has names of its own, and so a shape of its own.
  const names = Array.from({ length: count }, (_, at) => (at < 2 || !salt ? `M${at}` : `M${at}_${salt}`));
  return Object.fromEntries(names.map((name, at) => [name, valueAt(kind, at, salt)]));
}

/** From `JSON.parse`, as a request's are. One in ten is a miss, except where a miss would throw. */
function inputsFor(operation: string, kind: string, members: Members, salt: number): unknown[] {
  const names = Object.keys(members);
  const one = (): unknown => {
    const at = random(names.length);
    if (operation === 'define') return membersOf(kind, names.length, random(OTHER_ENUMS));
    if (kind === 'flags') return 1 + random(255);
    if (operation === '$fromName') return names[at];
    const mayMiss = ['$is', '$tryFrom', 'validate'].includes(operation);
    return valueAt(kind, mayMiss && random(10) === 0 ? names.length + at : at, salt);
  };
  return JSON.parse(JSON.stringify(Array.from({ length: operation === 'define' ? 50 : 1000 }, one)));
}

function preparedFor({ prepare }: Operation, inputs: unknown[]): never[] {
  return (prepare ? inputs.map((input) => prepare(input as never)) : inputs) as never[];
}

type Contenders = Record<string, (members: Members) => Operations>;
const group = family === 'flags' ? 'flags' : family === 'define' ? 'definitions' : 'lookups';
const copyOf = async (tag: string): Promise<Contenders> => (await import(`./contenders.js?${tag}`))[group];

// The other enums go through another copy of the contenders: as in an application, the libraries' own code
// meets them all, and each call site meets one.
for (const make of Object.values(await copyOf('others'))) {
  for (let salt = 1; salt <= OTHER_ENUMS; salt++) {
    const kind = group === 'lookups' ? (['dense', 'strings', 'sparse'][salt % 3] as string) : family;
    const members = membersOf(kind, group === 'lookups' ? 3 + salt : size, salt);
    for (const [operation, run] of Object.entries(make(members))) {
      for (const input of preparedFor(run, inputsFor(operation, kind, members, salt))) run(input);
    }
  }
}

const members = membersOf(family, size, 0);
const contenders = Object.entries(await copyOf('measured')).map(
  ([name, make]) => [name, make(members)] as const,
);
const timings: Timings = {};
for (const [label, ours] of Object.entries(contenders[0]?.[1] ?? {})) {
  // A variant, named after a comma, runs against the others' plain operation.
  const [operation = label] = label.split(',');
  const text = JSON.stringify(inputsFor(operation, family, members, 0));
  const entrants: { name: string; run: () => void; count: number; best: number }[] = [];
  for (const [name, operations] of contenders) {
    const theirs = operations[label] ?? operations[operation];
    if (!theirs) continue;
    const inputs = preparedFor(theirs, JSON.parse(text));
    deepStrictEqual(
      inputs.map((input) => theirs(input)),
      preparedFor(ours, JSON.parse(text)).map((input) => ours(input)),
      `${name} ${operation}`,
    );
    const { loop }: typeof import('./loop.js') = await import(
      `./loop.js?${encodeURIComponent(name + label)}`
    );
    entrants.push({
      name,
      run: () => do_not_optimize(loop(theirs, inputs)),
      count: inputs.length,
      best: Infinity,
    });
  }
  // Taking turns spreads the machine's noise over all contenders alike, and noise only ever adds time.
  for (let round = 0; round < ROUNDS; round++) {
    const fastest = Math.min(...entrants.map(({ best }) => best));
    for (const entrant of entrants.filter(({ best }) => best <= fastest * HOPELESS)) {
      const { p50 } = await measure(entrant.run, {
        min_cpu_time: 8e6,
        min_samples: 1,
        warmup_samples: 1,
        batch_threshold: 0,
      });
      entrant.best = Math.min(entrant.best, p50 / entrant.count);
    }
  }
  timings[label] = Object.fromEntries(entrants.map(({ name, best }) => [name, best]));
}
console.log(JSON.stringify(timings));
