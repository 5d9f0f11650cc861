// Parsers are development dependencies, copied into dist/vendor one file each with their licence notices. Whole, their
// packages would be several times the size of this one, and most users want only the library.

import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

const LANGUAGES = 'src/tool/languages';

export const packageOf = (specifier: string): string => /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] as string;

export const vendoredFileOf = (specifier: string): string =>
  `vendor/${specifier.replace(/^@|\.[mc]?js$/g, '').replaceAll('/', '-')}.cjs`;

/** A language's folder lists in `assets.json` the files of packages, such as WebAssembly, that it reads. */
function assetSpecifiers(): string[] {
  return readdirSync(LANGUAGES)
    .map((language) => join(LANGUAGES, language, 'assets.json'))
    .filter(existsSync)
    .flatMap((list) => JSON.parse(readFileSync(list, 'utf8')));
}

/** The folder of the package that holds a file. */
const folderOf = (file: string): string[] => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [];

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice|third.?party)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (!texts.length) throw new Error(`${name} (${license}, by ${author}) has no licence file to pass on.`);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** Bundles a package, and gives the files that went into it. */
async function bundle(specifier: string): Promise<string[]> {
  const { metafile } = await build({
    stdin: { contents: `module.exports = require(${JSON.stringify(specifier)});`, resolveDir: '.' },
    outfile: join('dist', vendoredFileOf(specifier)),
    bundle: true,
    platform: 'node',
    target: 'node20',
    minify: true,
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

export async function buildVendored(specifiers: Set<string>): Promise<void> {
  mkdirSync('dist/vendor', { recursive: true });
  const assets = assetSpecifiers().map((specifier) => `node_modules/${specifier}`);
  for (const asset of assets) copyFileSync(asset, join('dist/vendor', basename(asset)));
  const inputs = (await Promise.all([...specifiers].map(bundle))).flat();
  const notices = new Set([...new Set([...inputs, ...assets].flatMap(folderOf))].map(noticeOf));
  writeFileSync('dist/vendor/NOTICES.txt', `${[...notices].sort().join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
