import { createRequire } from 'node:module';
import * as source from 'enumerant';
import { describe, expect, test } from 'vitest';
import { thrown } from '../support/tools.js';

const cjs = createRequire(import.meta.url)('../../dist/cjs/index.js');
const esm = await import('../../dist/esm/index.js');

test('the builds are distinct copies with the same exports', () => {
  expect(cjs.Enum).not.toBe(esm.Enum);
  for (const build of [cjs, esm]) expect(Object.keys(build).sort()).toEqual(Object.keys(source).sort());
});

describe.each([
  ['CommonJS', 'ESM', cjs, esm],
  ['ESM', 'CommonJS', esm, cjs],
])('made by %s, used by %s', (_a, _b, maker, user) => {
  const Color = maker.Enum('Color', {
    RED: user.auto(),
    GREEN: user.member(5, { label: 'Green' }),
    LIME: user.alias('GREEN'),
  });
  const Perm = maker.Flag('Perm', 'R W', { verify: user.unique });

  test('enums', () => {
    expect(user.extend(Color, 'More', ['PINK']).LIME).toBe(Color.GREEN);
    expect(user.extend(Perm, 'More', ['X']).X.union(Perm.R).name).toBe('R|X');
    expect(user.pick(Perm, ['R']).$all).toBe(Perm.R);
    expect(user.EnumeratedValue(Color, 5).name).toBe('GREEN');
    expect(user.defineEnumField({}, 'color', Color).color).toBe(Color.RED);
    expect(user.diffEnums(Color, user.fromDescription(user.describeEnum(Color)))).toEqual([]);
    expect(user.enumCodec(Perm).parse(maker.enumCodec(Perm).stringify(Perm.$all))).toBe(Perm.$all);
  });

  test('errors', () => {
    const errors = [
      thrown(() => Color.$from(9)),
      thrown(() => maker.Enum('E', 'A A')),
      new RangeError('other'),
    ];
    expect(errors.map((error) => error instanceof user.EnumValueError)).toEqual([true, false, false]);
    expect(errors.map((error) => error instanceof user.EnumDefinitionError)).toEqual([false, true, false]);
  });
});
