import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';

function compile(...flags: string[]): void {
  const command = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json', ...flags];
  execFileSync(process.execPath, command, { stdio: 'inherit' });
}

rmSync('dist', { recursive: true, force: true });
compile('--outDir', 'dist/esm');
compile('--outDir', 'dist/cjs', '--module', 'commonjs', '--moduleResolution', 'bundler');
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
