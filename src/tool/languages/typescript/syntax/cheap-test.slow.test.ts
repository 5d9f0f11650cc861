import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFolder } from '../../../../../test/support/files.js';
import { typescript } from '../index.js';
import { mayHoldEnum } from './cheap-test.js';

/** Each holds one enum. A space stands for any gap, and `·` for one where the grammar allows no line break. */
const FORMS = [
  'enum E { A }',
  'export declare·const·enum É$ { A = 1 }',
  'function f ( ) { enum \\u0045 { A } }',
  "type·T = 'a' | 'b'",
  'type·T = | ( null ) | undefined | ( -1 | .5 )',
  "type·T = U | 'b' ; type·U = `a`",
  "const A = 'a' , B = 'b' ; type·T = ( typeof A ) | typeof B",
  "const A = 'a' ; type·T = U | 'b' ; type·U = typeof A",
  "const L = [ 'a' , 'b' , ]·as const",
  'const K = 1 , O = ( { A : K } )·as const·satisfies X',
  'const O = { A : ( 1 ) , // }\n }·as const',
  'const O = { A : 1 , // }\n}·as·const',
  "const O = < const > { A : 'a' }",
  "exports . O = Object . freeze ( { A : 'a' } )",
  "const O = Object [ 'freeze' ] ( [ 'a' , 1 ] )",
  "declare·const O : { readonly·A : 'a' }",
  "declare·const x : number , L : readonly [ 'a' , 1 ]",
  'declare·const O : ( Readonly·< { A : 1 } > )',
  "const S = z . enum ( [ 'a' ] )",
  "const S = z [ 'enum' ] ( [ 'a' ] )",
  "import { enum as e } from 'zod' ; const S = e ( [ 'a' ] )",
  "const { enum : e } = require ( 'zod' ) ; const S = e ( [ 'a' ] )",
  "import { z } from 'zod' ; const e = z . enum ; const S = e ( [ 'a' ] )",
  "const S = z . nativeEnum ( { A : 'a' } )",
  "import { picklist as p } from 'valibot' ; const S = p ( [ 'a' ] )",
  "import { pgEnum as e } from 'drizzle-orm/pg-core' ; e ( 'e' , [ 'a' ] )",
  "pgSchema ( 's' ) . enum ( 'e' , [ 'a' ] )",
  "import { Flag as f } from 'enumerant' ; f ( 'E' , 'A' )",
  "import { Flag as f } from './barrel' ; f ( 'E' , 'A' )",
  "import * as all from './barrel' ; all . StrEnum ( 'E' , 'A' )",
  "var E ; ( function ( E ) { E [ 'A' ] = 'a' } ) ( E || ( E = { } ) )",
  "( function ( E ) { E [ 'A' ] = 'a' } ) ( E = exports [ 'E' ] || ( exports . E = { } ) )",
  "let E = function ( E ) { E [ 'A' ] = 'a' ; return·E } ( { } )",
  "var E ; ( e·=> e [ e . A = 1 ] = 'A' ) ( E ||= { } )",
  "exports . $Enums = { } ; exports . $Enums . E = { A : 'A' }",
];

const IN_LINE = [' ', '\t', '\u00a0', '/**/', '/* a * b / { */', "/*** ' ***/"];
const ANYWHERE = [...IN_LINE, '\n', '\r\n', '// a { "\n', '//\r', '// x\u2028', '/*\n * // \n */'];
const gapsOf = (pieces) =>
  fc.infiniteStream(
    fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 }).map((some) => some.join('')),
  );

test.each(FORMS)('comments and line breaks never hide %s', async (form) => {
  await fc.assert(
    fc.asyncProperty(gapsOf(ANYWHERE), gapsOf(IN_LINE), async (anywhere, inLine) => {
      const code = form.replace(/(?<!\/\/)[ ·]/g, (gap) => (gap === ' ' ? anywhere : inLine).next().value);
      const reading = await readFolder(typescript, {
        'a.ts': code,
        'barrel.ts': "export * from 'enumerant'",
      });
      expect([reading.declarations.length, reading.unread], code).toEqual([1, []]);
    }),
    { numRuns: 30 },
  );
});

test.each([
  'type Props = { size: number }; type Id = string | null; type Row = (typeof rows)[number];',
  '// The enum of roles.\nimport { enumerate } from "x";',
  "const tabs = [\n  { href: '/a' },\n] as const, rows: { id: string }[] = [];",
  'function useToggle() { return [isOn, setIsOn] as const; }',
  "const style = { position: 'absolute' as const };",
])('%s is not parsed', (code) => {
  expect(mayHoldEnum(code, 'a.ts')).toBe(false);
});
