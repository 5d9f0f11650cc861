import { expect, test } from 'vitest';
import { painterFor, progressOn } from './terminal.js';

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { TERM: 'dumb' }, false],
  [false, { FORCE_COLOR: '1' }, true],
])('colour on a terminal (%s) under %j', (isTTY, env, isOn) => {
  expect(painterFor({ isTTY }, env)('red', 'x')).toBe(isOn ? '\x1b[31mx\x1b[0m' : 'x');
});

test.each([
  [true, [0, 900], []],
  [true, [0, 1000, 1050, 1100], ['\rReading 1 of 9 files\x1b[K', '\rReading 3 of 9 files\x1b[K', '\r\x1b[K']],
  [false, [0, 5000], []],
])('progress on a terminal (%s) at the times %j', (isTTY, times, expected) => {
  const written = [];
  let now = 0;
  const progress = progressOn({ isTTY, write: (text) => written.push(text) }, () => now);
  for (const [done, time] of times.entries()) {
    now = time;
    progress.update(done, 9);
  }
  progress.end();
  expect(written).toEqual(expected);
});
