// Times one family of values at one size, in a process of its own, and prints the nanoseconds as JSON.

import { deepStrictEqual } from 'node:assert';
import type { Members, Operation, Operations } from './contenders.js';
import { inputsFor, membersOf, OTHER_ENUMS } from './inputs.js';
import { median } from './median.js';

/** Nanoseconds for one call, by operation and contender. */
export type Timings = Record<string, Record<string, number>>;

const ROUNDS = 15;
const MILLISECONDS_A_TURN = 6;
/** A contender this many times slower than the fastest, once warm, is not timed again. */
const HOPELESS = 50;
/** How long a contender may take to give its answers. One that is slower is timed on those that it gave. */
const MILLISECONDS_TO_ANSWER = 200;
const [family = '', sizeText] = process.argv.slice(2);
const size = Number(sizeText);

function preparedFor({ prepare }: Operation, inputs: unknown[]): never[] {
  return (prepare ? inputs.map((input) => prepare(input as never)) : inputs) as never[];
}

function answersOf(operation: Operation, inputs: never[]): unknown[] {
  const until = performance.now() + MILLISECONDS_TO_ANSWER;
  const answers: unknown[] = [];
  while (answers.length < inputs.length && performance.now() < until)
    answers.push(operation(inputs[answers.length] as never));
  return answers;
}

/** The median time of one call. `nextInputs` is off the clock. */
function takeTurn(run: (inputs: never[]) => unknown, nextInputs: () => never[]): number {
  const times: number[] = [];
  for (const until = performance.now() + MILLISECONDS_A_TURN; !times.length || performance.now() < until; ) {
    const inputs = nextInputs();
    const began = performance.now();
    run(inputs);
    times.push(((performance.now() - began) * 1e6) / inputs.length);
  }
  return median(times);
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
  if (family === 'fresh' && !['$is', '$from'].includes(label)) continue;
  // A variant, named after a comma, runs against the others' plain operation.
  const [operation = label] = label.split(',');
  const text = JSON.stringify(inputsFor(operation, family, members, 0));
  const expected = preparedFor(ours, JSON.parse(text)).map((input) => ours(input));
  const entrants: { name: string; turn: () => number; best: number }[] = [];
  for (const [name, operations] of contenders) {
    const theirs = operations[label] ?? operations[operation];
    if (!theirs) continue;
    const all = preparedFor(theirs, JSON.parse(text));
    const answers = answersOf(theirs, all);
    deepStrictEqual(answers, expected.slice(0, answers.length), `${name} ${operation}`);
    const inputs = all.slice(0, answers.length);
    const { loop }: typeof import('./loop.js') = await import(
      `./loop.js?${encodeURIComponent(name + label)}`
    );
    // An engine remembers the hash of a string that it has looked up, so a request's strings must be made anew.
    const nextInputs = family === 'fresh' ? () => JSON.parse(text) : () => inputs;
    entrants.push({ name, turn: () => takeTurn((some) => loop(theirs, some), nextInputs), best: Infinity });
  }
  // Taking turns spreads the machine's noise over all contenders alike, and noise only ever adds time.
  for (let round = 0; round < ROUNDS; round++) {
    const fastest = Math.min(...entrants.map(({ best }) => best));
    for (const entrant of entrants.filter(({ best }) => round < 3 || best <= fastest * HOPELESS))
      entrant.best = Math.min(entrant.best, entrant.turn());
  }
  timings[label] = Object.fromEntries(entrants.map(({ name, best }) => [name, best]));
}
console.log(JSON.stringify(timings));
