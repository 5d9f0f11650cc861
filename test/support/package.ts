import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { output, readFromRoot, root } from './tools.js';

/** Packs the build into a scratch folder, and returns the tarball's path. */
export function pack({ folder, path, write }) {
  // A copy without scripts is packed, since `prepare` would rebuild dist under the other tests.
  const { scripts: _, ...manifest } = JSON.parse(readFromRoot('package.json'));
  write('source/package.json', JSON.stringify(manifest));
  for (const name of [...manifest.files, 'LICENSE'])
    cpSync(join(root, name), path(`source/${name}`), { recursive: true });
  return path(
    output('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: path('source') }).trim(),
  );
}

/** Installs a package in a new, empty project. */
export function install({ path, write }, where, what) {
  write(`${where}/package.json`, '{}');
  output('npm', ['install', '--prefer-offline', '--no-audit', what], { cwd: path(where) });
}
