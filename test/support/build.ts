import { execFileSync } from 'node:child_process';

// The tests of the types, the package and the command run against the build.
export default function build() {
  execFileSync('npm', ['run', '--silent', 'build'], { stdio: 'inherit' });
}
