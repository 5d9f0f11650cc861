import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runProgram } from '../../src/tool/cli/program.js';
import { output, root, scratch } from './tools.js';

/** Gives a function that makes a new folder from paths and their texts. Call it at the top of a test file. */
export function repositories() {
  const all = scratch();
  all.write('node_modules/.keep', '');
  symlinkSync(root, all.path('node_modules/enumerant'));
  let count = 0;

  return (texts = {}) => {
    const name = String(count++);
    const folder = all.path(name);
    const path = (file) => join(folder, file);
    mkdirSync(folder);

    /** `null` removes a file, and `{ link }` makes a link. */
    function edit(changes) {
      for (const [file, text] of Object.entries(changes)) {
        mkdirSync(dirname(path(file)), { recursive: true });
        if (text === null) rmSync(path(file), { recursive: true });
        else if (typeof text.link === 'string') symlinkSync(text.link, path(file));
        else all.write(`${name}/${file}`, text);
      }
    }

    function commit() {
      const git = (...args) =>
        output('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
          cwd: folder,
        });
      if (!existsSync(path('.git'))) git('init', '-q', '-b', 'main');
      git('add', '-A');
      git('commit', '-q', '--no-gpg-sign', '--allow-empty', '-m', 'A version');
    }

    /** Runs the command in this process. Takes arguments as a list, or as one string to split at spaces. */
    async function cli(args, cwd = '.') {
      const before = process.cwd();
      process.chdir(path(cwd));
      try {
        const {
          status,
          output = '',
          messages = [],
        } = await runProgram(typeof args === 'string' ? args.split(' ') : args, '0');
        return { status, stdout: output, stderr: messages.map((line) => `${line}\n`).join('') };
      } finally {
        process.chdir(before);
      }
    }

    edit(texts);
    return { folder, path, edit, commit, cli, read: (file) => readFileSync(path(file), 'utf8') };
  };
}

/** The names in what `show` printed. */
export const namesShown = ({ stdout }) =>
  [...stdout.matchAll(/^(\S+) \(\S+, \d+ members?\)$/gm)].map(([, name]) => name);
