// No export of 0.1.0 goes away, from either entry point of either build.

import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exportsOf, ts } from '../docs/declarations.js';
import { readFromRoot, root } from '../support/tools.js';

const require = createRequire(import.meta.url);
const { exports: entries } = JSON.parse(readFromRoot('package.json'));

const RELEASED = {
  '.': {
    values: `Enum IntEnum StrEnum Flag IntFlag Enumeration alias auto member autoHash autoName autoUnused continuous
      inOrder namedFlags unique extend pick omit constantsOf entriesOf rowsOf defineEnumField enumerated
      EnumeratedValue Mode enumCodec describeEnum fromDescription diffEnums EnumDefinitionError EnumValueError`,
    types: `Enum IntEnum StrEnum Flag IntFlag Enumeration EnumeratedValue Mode EnumDefinitionError EnumValueError
      AnyEnum Entry Member Name Value EnumMember FlagMember Alias Auto Members WithAttributes Attributes AutoContext
      Boundary Check EnumOptions FieldOptions MemberInput EnumCodec DescriptionFile EnumDescription LoadedEnum
      EnumChange`,
  },
  './node': {
    values: 'loadEnum loadEnums postgresEnums EnumSourceError',
    types: 'LoadOptions PostgresClient EnumSourceError',
  },
};

describe.each(Object.keys(RELEASED).flatMap((entry) => ['import', 'require'].map((how) => [entry, how])))(
  '%s, by %s',
  (entry, how) => {
    const target = entries[entry][how];
    const file = join(root, target.default ?? target);
    const declarations = target.types ? join(root, target.types) : file.replace(/\.(\w?)js$/, '.d.$1ts');
    const [values, types] = Object.values(RELEASED[entry]).map((names) => names.split(/\s+/));

    test('values', async () => {
      const loaded = how === 'import' ? await import(file) : require(file);
      expect(values.filter((name) => typeof loaded[name] !== 'function')).toEqual([]);
    });

    test('declarations', () => {
      const declared = exportsOf(declarations);
      const namesOf = (meaning) => declared.filter(({ flags }) => flags & meaning).map(({ name }) => name);
      expect(namesOf(ts.SymbolFlags.Value)).toEqual(expect.arrayContaining(values));
      expect(namesOf(ts.SymbolFlags.Type)).toEqual(expect.arrayContaining(types));
    });
  },
);
