// Enums with all that a target finds awkward.

import {
  alias,
  allowUnknown,
  describeEnum,
  Enum,
  Enumeration,
  Flag,
  IntEnum,
  IntFlag,
  member,
  StrEnum,
} from 'enumerant';
import { targets } from '../../src/tool/targets/index.js';

const texts = [
  ...[
    'Etc/GMT+1',
    'Etc/GMT-1',
    'Etc/GMT+12',
    'A+',
    'A/',
    'A-',
    'a b',
    'a-b',
    'a_b',
    '99',
    'None',
    'None_',
    'constructor',
  ],
  ...[
    '__proto__',
    '_sunder_',
    'mro',
    'name',
    'value',
    'classmethod',
    "it's",
    'a,b',
    '$$',
    '"',
    'a\nb',
    'a\\',
    '*/',
    'ﬁ',
    'fi',
    '😀\u2028\u001b',
  ],
];
export const Awkward = StrEnum('Awkward', [...texts.map((text) => [text, text]), ['_empty', '']]);
export const Level = IntEnum('Level', {
  LOW: member(-1, { label: "It's low", valueAliases: [7] }),
  MIN: alias('LOW'),
  HUGE: 2n ** 60n,
});
export const Documented = StrEnum('Documented', {
  ONE: member('one', { description: 'Ends */ here? @deprecated no, me@example.com' }),
  TWO: member('two', { description: 'First\n\n/ third\u202e', deprecated: 'Use ONE.' }),
  OLD: member(alias('TWO'), { deprecated: true }),
});
export const listable = [
  Awkward,
  Level,
  StrEnum('Enum', { A: member('a', { description: 'First' }) }),
  IntEnum('order', { B: 2, A: 1 }),
  StrEnum('no members', []),
];
export const all = [
  ...listable,
  Enum('Shape', { ODD: { sides: [1.5, null, true], ['__proto__']: 1 }, ONE: [1] }),
  Flag('Perm', { R: 1, W: member(2, { valueAliases: [8] }), RW: 3, NONE: 0 }, { boundary: 'keep' }),
  IntFlag('Wide', { A: 1n, B: 1n << 70n }, { boundary: 'strict' }),
];

export const more = [
  allowUnknown(StrEnum('Open', 'A')),
  allowUnknown(IntEnum('OpenWide', { A: 1n })),
  Documented,
  Enumeration(['x y'], { name: 'Colors' }),
  Enum('Sorted', { B: 2, A: 1 }, { order: 'value', json: 'name', start: 5 }),
];

export const generate = (target, enums) =>
  targets[target].write({ format: 'enumerant/1', comment: 'A comment', enums: enums.map(describeEnum) });
export const byName = (enums) => Object.fromEntries(enums.map((E) => [E.$name, describeEnum(E)]));
