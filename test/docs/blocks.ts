// Reads the code blocks of a Markdown page, and turns the claims in their comments into checks.

/** `title` names the file that a block stands for: ```yaml title="settings.yaml" */
export function blocksOf(markdown) {
  return [...markdown.matchAll(/^```(\w*)(?: title="(.+)")?\n([\s\S]*?)^```$/gm)].map(
    ([, language, title, code]) => ({ language, title, code }),
  );
}

const CHECKS = `
import { strictEqual as __equal, throws as __throws } from 'node:assert';
import { inspect as __inspect } from 'node:util';
export type __Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
`;

function checked(line) {
  const [, code, claim, expected] = /^(.+?); +\/\/ (=>|throws:) (.+)$/.exec(line) ?? [];
  if (!code) {
    if (/\/\/ (=>|throws)/.test(line)) throw new Error(`This claim cannot be checked: ${line}`);
    return line;
  }
  const type = /^(?:export )?type (\w+) =/.exec(code)?.[1];
  if (type) return `${code}; true satisfies __Same<${type}, ${expected}>;`;
  if (claim === '=>')
    return `__equal(__inspect(${code}, { breakLength: Infinity, compact: 9 }), ${JSON.stringify(expected)});`;
  const start = JSON.stringify(expected.replace(/ ?…$/, ''));
  return `__throws(() => { ${code} }, (error: Error) => error.message.startsWith(${start}));`;
}

/** Checks `value; // => as printed`, `type T = …; // => the type` and `call(); // throws: how it starts…`. */
export function withChecks(code) {
  return code.split('\n').map(checked).join('\n') + CHECKS;
}

/** A script that prints a terminal session again: each `$ command`, and what it says. */
export function replayOf(session) {
  return [...session.matchAll(/^\$ (.*)$/gm)]
    .map(([line, command]) => `last=$?; cat <<'LINE'\n${line}\nLINE\n(exit $last); ${command}`)
    .join('\n');
}
