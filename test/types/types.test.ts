import { expect, test } from 'vitest';
import { compilers, run } from '../support/tools.js';

test('the type tests pass under the newest TypeScript', () => {
  expect(run(process.execPath, [compilers.newest, '-p', 'test/types'])).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
});
