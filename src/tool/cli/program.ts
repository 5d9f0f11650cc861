import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { integerOf, narrow } from '../../core/text.js';
import { FORMAT_NAMES } from '../locations/file.js';
import { KINDS } from '../model/kinds.js';
import { targets } from '../targets/index.js';
import { BAD_INPUT, FINE, type Outcome } from './io.js';

const ABOUT_SOURCES = `
A source is one of:
  FOLDER, 'GLOB'  TypeScript, Python, SQL, Prisma, GraphQL, protobuf and
                  schemas; never run
  git:REF:PATH    a file or folder at a revision; never run
  FILE            .json .yaml .toml .csv .tsv .txt .sql .prisma .graphql .proto
  FILE            .ts .js .py: parsed, and EXECUTED if that leaves a doubt
  python:MODULE   a module that Python imports, and so EXECUTES
  http(s)://...   any of the data formats, never code
  postgres://...  the database's enum types (needs the package pg)
  -               standard input (needs --from)

Exit status: 0 fine; 1 a breaking change, drift or stale output;
2 bad input or usage.`;

function parseStart(text: string): number | bigint {
  const integer = integerOf(text.replace(/n$/, ''));
  if (integer === undefined) throw new InvalidArgumentError('It must be an integer, such as 0, 0x10 or 1n.');
  return text.endsWith('n') ? integer : narrow(integer);
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function withSourceOptions(command: Command): Command {
  return command
    .option('--enum <name>', 'use only the enums of this name; takes *, and may be repeated', collect)
    .option('--skip <name>', 'leave out these enums, or this file; takes *, and may be repeated', collect)
    .option('--rename <old=new>', 'give an enum another name; may be repeated', collect)
    .option('--all', "also read one file's unexported enums, and its lists that serve as enums")
    .option('--no-run', 'never run any code')
    .addOption(new Option('--kind <kind>', 'the kind of enum to make').choices(KINDS))
    .option('--start <n>', 'the first automatic value', parseStart)
    .option('--from <format>', `the format of the source: ${FORMAT_NAMES.join(', ')}`)
    .option('--name-column <heading>', 'the column of names (default: name)')
    .option('--value-column <heading>', 'the column of values (default: value)')
    .option('--label-column <heading>', 'the column of labels (default: label)')
    .option('--skip-bad-rows', 'pass over rows that lack a name or a value, or repeat a name')
    .option('--python <path>', 'the Python interpreter (default: python3)');
}

/** Runs the command line, and returns what to print instead of printing it. */
export async function runProgram(args: string[], version: string): Promise<Outcome> {
  let outcome: Outcome = { status: FINE };
  const warnings: string[] = [];
  let [help, complaint] = ['', ''];
  const acting =
    <Args extends unknown[]>(load: () => Promise<(...given: Args) => Promise<Outcome>>) =>
    async (...given: Args): Promise<void> => {
      // Commander passes the arguments, the options and the command.
      Object.assign(given.at(-2) as object, { warn: (line: string) => warnings.push(`warning: ${line}`) });
      outcome = await (await load())(...given);
    };

  const program = new Command('enumerant')
    .description(
      'Find copies of enums that have drifted, generate enums in other languages, and catch changes that would corrupt stored data.',
    )
    .version(version)
    .addHelpText('afterAll', ABOUT_SOURCES)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => {
        help += text;
      },
      writeErr: (text) => {
        complaint += text;
      },
    });

  program
    .command('check')
    .description('find every enum in a repository, and report the copies that disagree')
    .argument('[folder]', 'parsed, and never run (default: the working folder)')
    .option('--since <ref>', 'also judge what has changed since this git revision')
    .option('--with <source>', 'add a source from outside, such as a database; may be repeated', collect)
    .option('--accept', "record today's findings in the configuration, so that only new ones fail")
    .option('--strict', 'fail if an enum cannot be read')
    .option('--json', 'print JSON')
    .option('--config <file>', 'the configuration (default: enumerant.config.json in the folder)')
    .action(acting(async () => (await import('./check.js')).check));

  withSourceOptions(
    program
      .command('show')
      .description("print a source's enums, or explain one value")
      .argument('<source>')
      .argument('[value]', 'a value, name or label to explain')
      .option('--json', 'print JSON'),
  ).action(acting(async () => (await import('./show.js')).show));

  withSourceOptions(
    program
      .command('generate')
      .description('write enums as code, a schema or a lock file')
      .argument('<source...>')
      .addOption(
        new Option('--to <target>', "what to write (default: by -o's extension, else ts)").choices(
          Object.keys(targets),
        ),
      )
      .option('-o, --output <file>', 'write this file instead of standard output')
      .option('--check', 'write nothing; exit 1 if the file is stale')
      .option('--baseline <file>', "keep this lock file's numbers, and never reuse a removed one"),
  ).action(acting(async () => (await import('./generate.js')).generate));

  withSourceOptions(
    program
      .command('diff')
      .description('list the changes between two sources, and what they do to stored data')
      .argument('<before>')
      .argument('<after>')
      .addOption(
        new Option('--stored <what>', 'what your data holds')
          .choices(['values', 'names', 'both'])
          .default('both'),
      )
      .option('--exact', 'exit 1 on any difference')
      .option('--json', 'print JSON')
      .addOption(new Option('--sql', 'print the Postgres migration').conflicts('json')),
  ).action(acting(async () => (await import('./diff.js')).diff));

  try {
    await program.parseAsync(args, { from: 'user' });
    return warnings.length ? { ...outcome, messages: [...warnings, ...(outcome.messages ?? [])] } : outcome;
  } catch (error) {
    if (!(error instanceof CommanderError))
      return { status: BAD_INPUT, messages: [...warnings, `error: ${Object(error).message ?? error}`] };
    return error.exitCode
      ? { status: BAD_INPUT, messages: complaint.trimEnd().split('\n') }
      : { status: FINE, output: help };
  }
}
