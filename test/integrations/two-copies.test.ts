// One application often holds two copies of the package: both builds, or two versions.

import { createRequire } from 'node:module';
import * as source from 'enumerant';
import { describe, expect, test } from 'vitest';
import * as release from '../release/fixtures/enumerant-0.1.0.min.js';
import { thrown } from '../support/tools.js';

const require = createRequire(import.meta.url);
const cjs = require('enumerant');
const esm = await import('../../dist/esm/index.js');

const KINDS = ['Enum', 'IntEnum', 'StrEnum', 'Flag', 'IntFlag', 'Enumeration'];

/** Each call gives an enum that nothing has read yet, so that no test depends on what another one built. */
function define(maker, kind, markers = maker) {
  const [second, old] = kind === 'StrEnum' ? ['b', 'old'] : [4, 64];
  const valueAliases = kind.includes('Flag') ? undefined : [old];
  const members = {
    A: markers.auto(),
    B: markers.member(second, { label: 'Bee', deprecated: true, ...(valueAliases && { valueAliases }) }),
    SAME: markers.alias('B'),
  };
  return kind === 'Enumeration' ? maker[kind](members, { name: 'E' }) : maker[kind]('E', members);
}

const summaryOf = (E) => ({
  name: E.$name,
  record: E.$record,
  aliases: E.$aliases,
  entries: E.$entries.map(({ name, index, label, deprecated }) => ({ name, index, label, deprecated })),
  found: ['bee', 'SAME', 'old', '64'].map((text) => String(E.$tryParse(text))),
  json: E.$members.map(E.$toJSON),
});

function setField(holder, key, E) {
  const first = holder[key];
  holder[key] = 'SAME';
  const refused = thrown(() => Object.assign(holder, { [key]: 'C' }));
  return [first === E.A, holder[key] === E.B, refused.code];
}

/** Each gives plain data, which must not depend on the copy that made the enum. */
const USES = {
  extend(lib, E) {
    const More = lib.extend(E, 'More', { C: lib.auto(), FIRST: lib.alias('A') });
    return [summaryOf(More), More.B === E.B, More.$is(E.A), E.$is(More.C)];
  },
  pick: (lib, E) => [summaryOf(lib.pick(E, ['B'])), lib.pick(E, ['B']).B === E.B],
  omit: (lib, E) => [summaryOf(lib.omit(E, ['B'])), lib.omit(E, ['B']).A === E.A],
  defineEnumField: (lib, E) => setField(lib.defineEnumField({}, 'at', E), 'at', E),
  enumerated(lib, E) {
    class Holder {}
    Object.defineProperty(Holder.prototype, 'at', lib.enumerated(E)(Holder.prototype, 'at') ?? {});
    return setField(new Holder(), 'at', E);
  },
  EnumeratedValue: (lib, E) => [lib.EnumeratedValue(E, 'B').name, JSON.stringify(lib.EnumeratedValue(E))],
  enumCodec(lib, E) {
    const text = lib.enumCodec(E).stringify([E.B]);
    return [text, lib.enumCodec(E).parse(text)[0] === E.B];
  },
  describeEnum: (lib, E) => lib.describeEnum(E),
  diffEnums: (lib, E) => [
    lib.diffEnums(E, lib.IntEnum('E', 'B A C')),
    lib.diffEnums(lib.StrEnum('E', 'A'), E),
  ],
  checks: (lib, E) => [lib.unique(E), lib.inOrder('B A')(E)].map((problem) => typeof problem),
};

test('the builds are distinct copies with the same exports', () => {
  expect(cjs.Enum).not.toBe(esm.Enum);
  for (const build of [cjs, esm]) expect(Object.keys(build).sort()).toEqual(Object.keys(source).sort());
});

describe.each([
  ['CommonJS', 'ESM', cjs, esm],
  ['ESM', 'CommonJS', esm, cjs],
  ['0.1.0', 'this version', release, esm],
  ['this version', '0.1.0', esm, release],
])('made by %s, used by %s', (_a, _b, maker, user) => {
  describe.each(KINDS)('%s', (kind) => {
    test.each(Object.entries(USES))('%s', (_, use) => {
      expect(use(user, define(maker, kind))).toEqual(use(user, define(user, kind)));
    });

    test('markers', () => {
      expect(summaryOf(define(user, kind, maker))).toEqual(summaryOf(define(user, kind)));
    });

    test('a description', () => {
      const again = user.fromDescription(maker.describeEnum(define(maker, kind)));
      expect(summaryOf(again)).toEqual(summaryOf(define(user, kind)));
    });

    test('an enum that has passed through both', () => {
      const compose = (first, second) =>
        first.omit(second.extend(define(first, kind), 'More', ['C', 'D']), ['C']);
      expect(summaryOf(compose(maker, user))).toEqual(summaryOf(compose(user, user)));
    });
  });

  test('rules, checks and rows', () => {
    const numbered = (lib) => [
      ...['autoHash', 'autoUnused'].map((rule) => user.IntEnum('E', 'A=5 B', { auto: lib[rule] }).B),
      user.StrEnum('E', 'Ab', { auto: lib.autoName }).Ab,
      user.IntEnum('E', lib.rowsOf([{ n: 'A', l: 'Ay' }], { name: 'n', label: 'l' })).$entries[0].label,
    ];
    expect(numbered(maker)).toEqual(numbered(user));
    for (const check of [maker.unique, maker.continuous, maker.namedFlags, maker.inOrder('B A')]) {
      const refused = thrown(() => user.Flag('E', 'A=1 B=4 SAME=4 MASK=9', { verify: check }));
      expect(refused.code).toBe('CHECK_FAILED');
    }
  });

  test('flags combine', () => {
    const Perm = maker.Flag('Perm', 'R W');
    const More = user.extend(Perm, 'More', ['X']);
    expect([More.X.union(Perm.R).name, More.$union(Perm.$all, More.X).name]).toEqual(['R|X', 'R|W|X']);
    expect(user.pick(Perm, ['R']).$all).toBe(Perm.R);
    expect(user.enumCodec(Perm).parse(maker.enumCodec(Perm).stringify(Perm.$all))).toBe(Perm.$all);
  });

  test('methods, statics and hooks carry over', () => {
    const Coin = maker.Enum('Coin', 'ONE', {
      methods: {
        double() {
          return this.value * 2;
        },
      },
      statics: {
        last() {
          return this.$at(-1);
        },
      },
      missing: () => 'ONE',
    });
    const More = user.extend(Coin, 'More', ['TWO']);
    expect([More.last().double(), More.$from('?').name]).toEqual([4, 'ONE']);
  });

  test("another enum's member is refused by name", () => {
    const [Color, Size] = [maker.Enum('Color', 'RED'), user.Enum('Size', 'S')];
    expect(() => Size.$from(Color.RED)).toThrow('Color');
    expect(thrown(() => user.enumCodec(Size).stringify(Color.RED)).code).toBe('UNKNOWN_ENUM');
  });

  test('errors', () => {
    const errors = [
      thrown(() => maker.Enum('E', 'A').$from(9)),
      thrown(() => maker.Enum('E', 'A A')),
      new RangeError('other'),
    ];
    expect(errors.map((error) => error instanceof user.EnumValueError)).toEqual([true, false, false]);
    expect(errors.map((error) => error instanceof user.EnumDefinitionError)).toEqual([false, true, false]);
  });
});

describe('what 0.1.0 does not have', () => {
  test.each([
    ['StrEnum', 'archived'],
    ['IntEnum', 99],
  ])('allowUnknown takes its %s, and gives one that it can use', (kind, unknown) => {
    const Wire = esm.allowUnknown(define(release, kind));
    expect(summaryOf(Wire)).toEqual(summaryOf(define(release, kind)));
    expect([Wire.$from(unknown), Wire.$is(unknown), Wire.$entry(unknown).index]).toEqual([
      unknown,
      false,
      -1,
    ]);
    expect(esm.EnumeratedValue(Wire, unknown).value).toBe(unknown);
    for (const use of Object.values(USES).filter(({ name }) => !/Field|enumerated/.test(name)))
      expect(use(release, Wire), use.name).toEqual(use(release, define(release, kind)));
  });

  test.each(KINDS)('%s: it finds text in a label that is a function', (kind) => {
    const members = { A: esm.member(esm.auto(), { label: () => 'Ay' }) };
    const E = kind === 'Enumeration' ? esm[kind](members) : esm[kind]('E', members);
    const copies = [release.pick(E, ['A']), release.extend(E, 'More', ['B'])];
    expect(copies.map(({ $entries }) => $entries[0].label)).toEqual(['Ay', 'Ay']);
  });

  test.each(KINDS)('%s: its enum, which would read such a label once, refuses it', (kind) => {
    const members = { C: esm.member(esm.auto(), { label: () => 'text' }) };
    expect(() => esm.extend(define(release, kind), 'More', members)).toThrow('"C" has a function as label');
  });
});
