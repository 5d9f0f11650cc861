import { expect, test } from 'vitest';
import { readFolder } from '../../../../test/support/files.js';
import { findChanges, findingText } from '../../changes/findings.js';
import { protobuf } from './index.js';

const file = (head, body = '') => `${head} enum E { Z = 0; ${body} }`;
const proto3 = (body) => file('syntax = "proto3";', body);
const edition = (body, options = '') => file(`edition = "2026"; ${options}`, body);
const nested = (option) => `edition = "2023"; message M { ${option} enum E { Z = 0; } }`;
const inJSON = (name) => edition(`A = 1 [(pb.enumvalue.json).string = "${name}"];`);
const BEST_EFFORT = 'option features.json_format = LEGACY_BEST_EFFORT;';
const ALLOW = 'option features.json_format = ALLOW;';

async function failuresBetween(...texts) {
  const [before, after] = await Promise.all(texts.map((text) => readFolder(protobuf, { 'a.proto': text })));
  expect([before.unread, after.unread]).toEqual([[], []]);
  return findChanges(before.declarations[0], after.declarations[0], { stored: 'both' })
    .filter(({ fails }) => fails)
    .map(findingText);
}

// The rules for enums that `buf breaking` has under WIRE_JSON.
test.each([
  ['a deleted value', proto3('A = 1;'), proto3(), /A is gone/],
  ['a deleted value whose name is not reserved', proto3('A = 1;'), proto3('reserved 1;'), /A is gone/],
  ['a renamed value', proto3('A = 1;'), proto3('B = 1;'), /A is now called B/],
  ['a deleted alias', proto3('option allow_alias = true; A = 0;'), proto3(), /alias A is gone/],
  ['a narrower reservation', proto3('reserved 1 to 3;'), proto3('reserved 1, 2;'), /3 is no longer reserved/],
  ['a name that is no longer reserved', proto3('reserved "A";'), proto3(), /no longer reserved/],
  ['proto3 to proto2', proto3(), file('syntax = "proto2";'), /best effort/],
  ['a lost syntax line', proto3(), file(''), /best effort/],
  ["a file's json_format", edition(), edition('', BEST_EFFORT), /best effort/],
  ["a message's json_format", nested(''), nested(BEST_EFFORT), /best effort/],
  ["an enum's json_format", edition(ALLOW, BEST_EFFORT), edition('', BEST_EFFORT), /best effort/],
  ['a changed JSON name', inJSON('a'), inJSON('b'), /JSON name of A changed from "a" to "b"/],
  ['a new JSON name', edition('A = 1;'), inJSON('a'), /from "A" to "a"/],
  ['a lost JSON name', inJSON('a'), edition('A = 1;'), /from "a" to "A"/],
])('%s breaks', async (_, before, after, text) => {
  expect(await failuresBetween(before, after)).toEqual([expect.stringMatching(text)]);
});

test.each([
  ['proto2 to proto3', file(''), proto3()],
  ['proto3 to an edition', `// First.\n${proto3()}`, edition()],
  ["a json_format that the enum's own overrides", edition(), edition(ALLOW, BEST_EFFORT)],
  ['a JSON name that is the name', edition('A = 1;'), inJSON('A')],
  ['a new value with a JSON name', edition(), inJSON('a')],
])('%s is safe', async (_, before, after) => {
  expect(await failuresBetween(before, after)).toEqual([]);
});
