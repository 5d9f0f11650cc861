import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readFolder } from '../../../test/support/files.js';
import { MIN_ABRIDGED_LENGTH } from './abridge.js';
import { python } from './python/index.js';
import { abridge as abridgePython } from './python/syntax/abridge.js';
import { typescript } from './typescript/index.js';
import { abridge as abridgeTypeScript } from './typescript/syntax/abridge.js';

const PADDING = '\n'.repeat(MIN_ABRIDGED_LENGTH);

/** Top-level statements. Each `§` becomes a number that no other statement has. */
const TYPESCRIPT = [
  'export enum E§ {\n  /** The first. */\n  A = BASE,\n  B,\n}',
  "export const L§ = ['a', 'b'] as const;\nexport type T§ = (typeof L§)[number];",
  "const open§ = ['a', 'b'];\nexport const S§ = z.enum(open§);\nfunction add§() {\n  open§.push('c');\n}",
  "const open§ = ['a', 'b'];\nexport const S§ = z.enum(open§);\nfunction other§() {\n  return 1;\n}",
  'let n§ = 1;\nenum V§ { A = n§ }\nconst bump§ = () => {\n  n§++;\n};',
  'export function f§() {\n  const BASE = 7;\n  if (a) {\n    enum Inner§ { A = BASE }\n  }\n}',
  "class C§ {\n  m() {\n    return schema.enum('db§', ['a', 'b']);\n  }\n}",
  "function f§() {\n  const local = ['x', 'y'] as const;\n}",
  "function f§() {} const Same§ = { A: 'a', B: 'b' } as const;",
  "function f§() {\nconst margin = 1;\n}\n  const Indented§ = { A: 'a' } as const;",
  "function f§() {\n  return `\n}\nconst Fake§ = ['a', 'b'] as const;\nfunction g() {\n`;\n}",
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is code
  'const t§ = `${() => { return `}${{ a: "`" }.a}`; }}\nfunction f() { a }\n`;',
  'enum Text§ { A = `\nfunction f() { a }\n`, B = "=> { b }" }',
  'const r§ = () => {\n  return /[}`\'"/]\\/{/.test(a) ? a / 2 : (b) / 3;\n};',
  'function f§() {\n  if (a) /}/.test(b);\n}',
  'function f§() {\n  if (a) /{/.test(b);\n}',
  "const View§ = () => (\n  <p title='}'>Don't {a} isn't http://a.b {b}</p>\n);",
  'function Smile§() {\n  return <p>:)</p>;\n}',
  'function Frown§() {\n  return <p>:(</p>;\n}',
  'function Tick§() {\n  return <p>a ` b</p>;\n}',
  'function Glob§() {\n  return <p>image/* // {\n    a}</p>;\n}',
  'function f§() {\n  // }\n  /* }\n} */\n}',
  "interface I§ {\n  a: 'x' | 'y';\n}\ntype U§ = 'a' | 'b';\ntype O§ = { a: 1 };\ntype M§ = 'a' | O§;",
  'const curried§ = (a) => (b) => (c, d) => ({ a, b });',
  "namespace N§ {\n  export const K = { A: 'a' } as const;\n}",
  "export const Mixed§ = { A: 'a', b() { return 1; } } as const;",
  'const make§ = () => {\n  return 1;\n};\nenum Unread§ { A = make§() }',
  "var Old§ = (function (E) {\n  E['A'] = 'a';\n  return E;\n})(Old§ || {});",
];

const PYTHON = [
  'class E§(Enum):\n    #: The first.\n    A = BASE\n    def f(self):\n        return 1\n        # mine\n\n    # About B.\n    B = 9',
  'class G§(Enum):\n    def _generate_next_value_(name, *_):\n        return name.lower()\n    A = auto()',
  'class N§(Enum):\n    def __new__(cls, a):\n        one = object.__new__(cls)\n        one._value_ = a + 1\n        return one\n    A = 1',
  'class T§(Enum):\n\tdef f(self):\n\t\treturn 1\n\t@property\n\tdef g(self): return 2\n\tA = 1',
  'def f§(a=(1, ")"), *, b: dict = {1:\n    2},\n) -> tuple[\n    int,\n]:\n    return a',
  'def f§(): ...\nclass After§(Enum):\n    A = 1',
  'async def f§():\n    class Inner§(Enum):\n        A = BASE',
  'def f§():\n    return Enum("Made§", "A B")',
  'def f§():\n    return """\nclass Fake§(Enum):\n    A = 1\n# \\""" \'\'\'\n"""',
  "'''\ndef f():\n'''\nclass Quoted§(Enum):\n    A = '''\ndef g():\n    pass\n'''",
  'def f§():\n    return [\n1,\n]',
  'def f§():\n    a = 1 + \\\n2\n# it\'s """\n    return a',
  'def f§():\n    a = 1\n\f\n    return a',
  'def f§():\n    return f"{a["#"]} {b[\'"\']}"',
  'K§ = 1\ndef f§():\n    global K§\n    K§ = 2\nclass Rebound§(Enum):\n    A = K§',
  'class X§(Enum):\n    A = 1\ndef f§():\n    extend_enum(X§, "B", 2)',
  'def f§():\n    return 1\nclass Unread§(Enum):\n    A = f§()',
  'if a:\n    def f§():\n        pass\nelse:\n    L§ = Literal["a", "b"]',
  'class M§(Model):\n    class S(Enum):\n        A = 1\n    a: int = Field(\n        ")", # (\n    ); b = 1\n    c = Column(Enum("In§", "A B"))',
  'class F§(Enum):\n    A = models.CharField(f(), 1 / 0)',
  'def é§[T](a):\n    def inner():\n        pass\n    return inner',
];

describe.each([
  [typescript, 'a.tsx', "const BASE = 1, schema = pgSchema('s');", TYPESCRIPT],
  [python, 'a.py', 'from enum import Enum, auto\nfrom typing import Literal\nBASE = 1', PYTHON],
])('$name', (language, file, opening, statements) => {
  const readAbridged = (text) => readFolder(language, { [file]: text + PADDING });
  function readWhole(text) {
    expect(text.length).toBeLessThan(MIN_ABRIDGED_LENGTH);
    return readFolder(language, { [file]: text });
  }

  test('an abridged file reads as the whole does', async () => {
    const examples = statements.map((one) => [[one, statements[0], one]]);
    await fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom(...statements), { maxLength: 6 }), async (some) => {
        const text = [opening, ...some.map((one, at) => one.replaceAll('§', at))].join('\n');
        const whole = await readWhole(text);
        expect(JSON.stringify(whole.unread)).not.toContain('syntax error');
        expect(await readAbridged(text)).toEqual(whole);
      }),
      { examples, numRuns: 120 },
    );
  });

  test('a syntax error outside a function is named as in the whole file', async () => {
    const text = [opening, ...statements.slice(0, 5), 'a = = 1'].join('\n').replaceAll('§', '');
    const reading = await readAbridged(text);
    expect(reading.unread.map(({ reason }) => reason).join()).toContain('syntax error');
    expect(reading).toEqual(await readWhole(text));
  });
});

test('bodies are left out, and their lines kept', () => {
  const script = abridgeTypeScript(`function f(a) {\n  b;\n}\nconst g = () => (\n  <p />\n);${PADDING}`);
  expect(script?.text.trimEnd()).toBe('function f(a) {\n\n}\nconst g = () => (_\n\n);');
  const module = abridgePython(`def f(a):\n  b\n\n# c\ndef g():\n  d${PADDING}`, (name) => name === 'g');
  expect(module?.trimEnd()).toBe('def f(\n): pass\n\n# c\ndef g():\n  d');
});
