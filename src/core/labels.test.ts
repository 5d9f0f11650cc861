import {
  alias,
  auto,
  describeEnum,
  Enum,
  extend,
  Flag,
  IntEnum,
  IntFlag,
  member,
  pick,
  StrEnum,
} from 'enumerant';
import { describe, expect, test, vi } from 'vitest';

describe.each(Object.entries({ StrEnum, IntEnum, Enum, Flag, IntFlag }))(
  'a function as label, in %s',
  (_, Kind) => {
    function translated() {
      const label = vi.fn(() => 'Draft');
      const E = Kind('E', { NEW: member(auto(), { label, tone: 'grey' }), DONE: auto() });
      return { label, E };
    }

    test('never runs at definition', () => {
      const { label, E } = translated();
      for (const made of [E, extend(E, 'More', ['X']), pick(E, ['NEW'])]) {
        expect(made.$entries[0].tone).toBe('grey');
        expect(describeEnum(made).members[0].attributes).toEqual({ tone: 'grey' });
      }
      expect(label).not.toHaveBeenCalled();
    });

    test('runs at each read, in composed enums too', () => {
      const { label, E } = translated();
      const entries = [E, extend(E, 'More', ['X']), pick(E, ['NEW'])].map((made) => made.$entry(E.NEW));
      for (const text of ['Draft', 'Entwurf']) {
        label.mockReturnValue(text);
        expect(entries.map((entry) => ({ ...entry }).label)).toEqual([text, text, text]);
      }
      label.mockReturnValue(undefined);
      expect(E.$entries.map((entry) => entry.label)).toEqual(['NEW', 'DONE']);
    });

    test('is parsed as it is now', () => {
      const { label, E } = translated();
      expect(E.$parse('draft')).toBe(E.NEW);
      label.mockReturnValue('Entwurf');
      expect([E.$parse('entwurf'), E.$tryParse('draft')]).toEqual([E.NEW, undefined]);
    });
  },
);

test('an alias may have one', () => {
  expect(StrEnum('E', { A: 'a', B: member(alias('A'), { label: () => 'Old' }) }).$parse('old')).toBe('a');
});
