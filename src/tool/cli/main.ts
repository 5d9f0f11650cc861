#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { clip } from '../../core/text.js';
import { distPath } from '../model/dist-path.js';
import { withoutSecrets } from '../model/errors.js';
import { tuneForShortRun } from './engine.js';
import { BAD_INPUT } from './io.js';
import { runProgram } from './program.js';

if (process.argv[2] === 'check') tuneForShortRun();

const { stdout, stderr } = process;
// A reader such as `head` may leave early. Any other failure shows in the callback below.
stdout.on('error', () => {});

const { version } = JSON.parse(readFileSync(distPath('../package.json'), 'utf8'));
const { status, output = '', messages = [] } = await runProgram(process.argv.slice(2), version);

// Usage errors repeat arguments, and so may repeat a password.
const lines = messages.map((message) => `${clip(message.replace(/\S+:\/\/\S+/g, withoutSecrets), 2000)}\n`);
const failure = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
  stdout.write(output, resolve),
);
const isLost = failure && failure.code !== 'EPIPE';
if (isLost) lines.push(`error: cannot write the result: ${failure.message}.\n`);
// A connection that is being given up on must not keep the command waiting.
stderr.write(lines.join(''), () => process.exit(isLost ? BAD_INPUT : status));
