// Object members in other people's tools.

import { createRequire } from 'node:module';
import { inspect, isDeepStrictEqual } from 'node:util';
import { Enum, extend, Flag, member, pick } from 'enumerant';
import lodash from 'lodash';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test } from 'vitest';

const jestExpect = createRequire(import.meta.url)('expect').expect;

const passes = (assertion) => (a, b) => {
  try {
    assertion(a, b);
    return true;
  } catch (error) {
    if (error instanceof RangeError) throw error;
    return false;
  }
};

const [Color, Size] = [Enum('Color', 'RED GREEN'), Enum('Size', 'RED')];
const [P, Q] = [Flag('P', 'R W X'), Flag('Q', 'R W X')];

describe.each([
  ['Node', isDeepStrictEqual],
  ['lodash', lodash.isEqual],
  ['Jest toEqual', passes((a, b) => jestExpect(a).toEqual(b))],
  ['Jest toStrictEqual', passes((a, b) => jestExpect(a).toStrictEqual(b))],
  ['Vitest toEqual', passes((a, b) => expect(a).toEqual(b))],
  ['Vitest toStrictEqual', passes((a, b) => expect(a).toStrictEqual(b))],
])('%s', (_, isEqual) => {
  const members = [
    Color.RED,
    Color.GREEN,
    Size.RED,
    P.R,
    P.W,
    Q.R,
    P.$from(3),
    P.$from(5),
    Q.$from(3),
    P.$none,
    Q.$none,
  ];

  test('finds a member equal to itself alone', () => {
    for (const a of members) {
      expect(members.filter((b) => isEqual(a, b)).map(String)).toEqual([String(a)]);
      expect(members.filter((b) => isEqual({ in: new Set([[a]]) }, { in: new Set([[b]]) }))).toHaveLength(1);
    }
  });
});

test('lodash copies what holds a member, and not the member', () => {
  for (const held of [Color.RED, P.$all, Enum('Date', 'A').A, Enum('Object', 'A').A])
    expect(lodash.cloneDeep({ held }).held).toBe(held);
});

test('React renders a flag as its text', () => {
  expect(renderToStaticMarkup(createElement('p', null, P.R, ' ', [P.$all]))).toBe('<p>P.R P.R|W|X</p>');
});

test('methods and attributes may replace how Node prints, and what is there for other tools', () => {
  const methods = { [inspect.custom]: () => 'custom', has: () => 'mine', [Symbol.toStringTag]: 'Tag' };
  const E = Flag('E', { A: member(1, { _payload: 5 }) }, { methods });
  expect([inspect(E.A), E.A.has(), E.A[Symbol.toStringTag], E.A._payload]).toEqual([
    'custom',
    'mine',
    'Tag',
    5,
  ]);
});

test.each([Enum, Flag])('a refused namesake says where it is from, case %#', (Kind) => {
  const [Before, Now] = [Kind('E', 'A B'), Kind('E', 'A B')];
  for (const helper of [Now.$from, Now.$nameOf, Now.$fromJSON, extend(Now, 'E', ['C']).$from])
    expect(() => helper(Before.A)).toThrow(/another definition of E.*again with \$from/);
  expect(() => pick(Now, ['A']).$from(Now.B)).toThrow('made from another, and lacks it');
});
