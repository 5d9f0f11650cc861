import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The built command. */
export const main = join(root, 'dist/esm/cli.js');

export const readFromRoot = (file) => readFileSync(join(root, file), 'utf8');

export const compilers = {
  newest: join(root, 'node_modules/typescript/bin/tsc'),
  '5.4': join(root, 'node_modules/typescript-5.4/bin/tsc'),
};

export function run(command, args, options = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: root, encoding: 'utf8', ...options });
  return { status, stdout, stderr };
}

/** Runs a command that must succeed, and returns its output. */
export function output(command, args, options = {}) {
  const { status, stdout, stderr } = run(command, args, options);
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** A folder that is removed after the file's tests. Call it at the top of a test file. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'enumerant-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
    return path(name);
  };
  return { folder, path, write };
}

const available = (command) => run(command, ['--version']).status === 0;

/** Python is required in CI; elsewhere its tests are skipped with a notice. */
export function hasPython() {
  if (process.env.CI || available('python3')) return true;
  console.warn('python3 was not found: skipping the tests that need it.');
  return false;
}

/** The error that a function throws. */
export function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

/** Runs the built command without blocking, so that servers in the test's own process can answer it. */
export function enumerant(args, { cwd = root, input = '' } = {}) {
  return new Promise((resolve) => {
    const options = { cwd, maxBuffer: 2 ** 28 };
    const child = execFile(process.execPath, [main, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
    child.stdin.end(input);
  });
}

/** A scratch folder in which `enumerant` can be imported, and a way to run the command there. */
export function project() {
  const files = scratch();
  files.write('node_modules/.keep', '');
  files.write('package.json', '{ "type": "module" }');
  symlinkSync(root, files.path('node_modules/enumerant'));
  return {
    ...files,
    read: (name) => readFileSync(files.path(name), 'utf8'),
    /** Takes arguments as a list, or as one string to split at spaces. */
    cli: (args, input?) =>
      enumerant(typeof args === 'string' ? args.split(' ') : args, { cwd: files.folder, input }),
  };
}
