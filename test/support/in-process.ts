import { describeEnum } from 'enumerant';
import { runProgram } from '../../src/tool/cli/program.js';
import { project } from './tools.js';

/** Runs the command in this process. Takes arguments as a list, or as one string. Calls must not overlap. */
export async function runInProcess(args, folder) {
  const previous = process.cwd();
  process.chdir(folder);
  try {
    const words = typeof args === 'string' ? args.trim().split(/ +/) : args;
    const { status, output = '', messages = [] } = await runProgram(words, '0.0.0');
    return { status, stdout: output, stderr: messages.map((line) => `${line}\n`).join('') };
  } finally {
    process.chdir(previous);
  }
}

/** A `project` whose `cli` runs in this process, in that folder. */
export function inProcessProject() {
  const files = project();
  const cli = (args) => runInProcess(args, files.folder);
  /** Writes enums as a description file, and gives its name. */
  const lock = (name, ...enums) =>
    files.write(name, JSON.stringify({ format: 'enumerant/1', enums: enums.map(describeEnum) })) && name;
  return { ...files, cli, lock };
}
