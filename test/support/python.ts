import { readFileSync, statSync } from 'node:fs';
import { run } from './tools.js';

/** `Files` for a reader, from the disk. */
export const diskFiles = {
  textOf: (path) =>
    statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path, 'utf8') : undefined,
  labelOf: (path) => path,
};

/** A description without what only the text can tell: the attributes that comments gave. */
export function asImported({ description, annotated = [] }) {
  const copy = structuredClone(description);
  for (const { member, attribute } of annotated) {
    const one = copy.members.find(({ name }) => name === member);
    delete one.attributes[attribute];
    if (!Object.keys(one.attributes).length) delete one.attributes;
  }
  return copy;
}

/** An interpreter that has Django. It is required in CI; elsewhere its tests are skipped with a notice. */
export function pythonWithDjango() {
  const found = ['python3', '/usr/bin/python3'].find(
    (python) => run(python, ['-c', 'import django']).status === 0,
  );
  if (found || process.env.CI) return found ?? 'python3';
  console.warn('Django was not found: skipping the tests that need it.');
  return undefined;
}
