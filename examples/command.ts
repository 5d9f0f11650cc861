import { spawnSync } from 'node:child_process';

function enumerant(command: string, input?: string): void {
  console.log(`\n$ ${input ? `echo '${input}' | ` : ''}enumerant ${command}`);
  const { status } = spawnSync(process.execPath, ['dist/esm/cli.js', ...command.split(' ')], {
    input,
    stdio: ['pipe', 'inherit', 'inherit'],
  });
  // 1 is the verdict of the check and of the diff below.
  if (status !== 0 && status !== 1) process.exit(1);
}

console.log('\nThe command, on a repository whose copies of an enum have drifted');
enumerant('check examples/shop');

console.log('\nThe command, on a settings file');
enumerant('show examples/settings.yaml');
enumerant('generate examples/settings.yaml --enum Priority');
enumerant(
  'diff examples/settings.yaml - --from yaml --enum Priority',
  'Priority: [LOW, MINOR, NORMAL, HIGH]',
);
