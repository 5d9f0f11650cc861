import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runInProcess } from './in-process.js';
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

    const cli = (args, cwd = '.') => runInProcess(args, path(cwd));

    edit(texts);
    return { folder, path, edit, commit, cli, read: (file) => readFileSync(path(file), 'utf8') };
  };
}

/** The names in what `show` printed. */
export const namesShown = ({ stdout }) =>
  [...stdout.matchAll(/^(\S+) \(\S+, \d+ members?\)$/gm)].map(([, name]) => name);
