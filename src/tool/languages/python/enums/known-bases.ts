// The bases whose rules are built in, by their dotted names.

import { DESCRIPTORS, FUNCTIONS } from '../evaluate/builtins.js';
import type { Traits } from './traits.js';

const ENUM: Traits = { isEnum: true, auto: 'count' };
const INT_ENUM: Traits = { ...ENUM, dataType: 'int', printsValue: true };
const STR_ENUM: Traits = { ...ENUM, dataType: 'str', printsValue: true, auto: 'lower' };
const FLAG: Traits = { ...ENUM, isFlag: true, auto: 'bit', boundary: 'strict' };
const CHOICES: Traits = { ...ENUM, isChoices: true, printsValue: true };

const DJANGO = {
  Choices: CHOICES,
  IntegerChoices: { ...CHOICES, dataType: 'int' },
  TextChoices: { ...CHOICES, dataType: 'str', auto: 'name' },
} satisfies Record<string, Traits>;

const MODULES: Record<string, Record<string, Traits>> = {
  builtins: {
    object: {},
    int: { dataType: 'int' },
    str: { dataType: 'str' },
    float: { dataType: 'float' },
    tuple: { dataType: 'tuple' },
  },
  abc: { ABC: {}, ABCMeta: {} },
  typing: { Generic: {}, Protocol: {} },
  enum: {
    Enum: ENUM,
    ReprEnum: { ...ENUM, printsValue: true },
    IntEnum: INT_ENUM,
    StrEnum: STR_ENUM,
    Flag: FLAG,
    IntFlag: { ...FLAG, dataType: 'int', printsValue: true, boundary: 'keep' },
    EnumMeta: {},
    EnumType: {},
  },
  'django.db.models': DJANGO,
  'django.db.models.enums': { ...DJANGO, ChoicesMeta: {}, ChoicesType: {} },
  'django.contrib.gis.db.models': DJANGO,
  'backports.strenum': { StrEnum: STR_ENUM },
  strenum: {
    StrEnum: { ...STR_ENUM, auto: 'name' },
    LowercaseStrEnum: STR_ENUM,
    UppercaseStrEnum: { ...STR_ENUM, auto: 'upper' },
  },
  aenum: {
    Enum: { ...ENUM, auto: undefined },
    IntEnum: { ...INT_ENUM, auto: undefined },
    StrEnum: { ...STR_ENUM, auto: undefined },
  },
  graphene: { Enum: ENUM },
  'graphene.types': { Enum: ENUM },
  'graphene.types.enum': { Enum: ENUM },
  proto: { Enum: INT_ENUM },
  'azure.core': { CaseInsensitiveEnumMeta: {} },
};

export const KNOWN_BASES: ReadonlyMap<string, Traits> = new Map(
  Object.entries(MODULES).flatMap(([module, bases]) =>
    Object.entries(bases).map(([name, traits]): [string, Traits] => [`${module}.${name}`, traits]),
  ),
);

const OTHER_NAMES = [
  ...['Literal', 'Optional', 'Union', 'Annotated', 'TypeAliasType'].map((name) => `typing.${name}`),
  ...['STRICT', 'CONFORM', 'EJECT', 'KEEP', 'FlagBoundary'].map((name) => `enum.${name}`),
];

/** The names that matter here among those that `from module import *` gives, for a module that is not the project's. */
export function knownNamesIn(module: string): string[] {
  return [...KNOWN_BASES.keys(), ...FUNCTIONS.keys(), ...DESCRIPTORS, ...OTHER_NAMES]
    .filter((name) => name.slice(0, name.lastIndexOf('.')) === module)
    .map((name) => name.slice(module.length + 1));
}
