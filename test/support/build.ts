import { execFileSync } from 'node:child_process';

// The tests of the types, the package and the command run against the build. NO_BUILD=1 reuses the last one.
export default function build() {
  if (!process.env.NO_BUILD) execFileSync('npm', ['run', '--silent', 'build'], { stdio: 'inherit' });
}
