import { rmSync, writeFileSync } from 'node:fs';
import { buildLibrary } from './library.js';
import { buildTool } from './tool.js';
import { buildTypes } from './types.js';
import { buildVendored } from './vendored.js';

rmSync('dist', { recursive: true, force: true });
await buildLibrary();
await buildVendored(await buildTool());
buildTypes();
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
