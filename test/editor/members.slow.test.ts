import { describe, expect, test } from 'vitest';
import { open } from './service.js';

const IMPORTS = `import { alias, allowUnknown, auto, Enum, Enumeration, extend, Flag, IntEnum, IntFlag, member, omit, pick, StrEnum } from 'enumerant';`;

/** Each case declares `%s`, whose name is its own. */
const CASES = [
  ...['StrEnum', 'IntEnum', 'Enum', 'Flag', 'IntFlag'].flatMap((Kind) => {
    const [one, two] = Kind === 'StrEnum' ? ["'a'", "'b'"] : [1, 2];
    const base = `${Kind}('E', { %s: ${one}, OTHER: ${two} })`;
    return [
      base,
      `${Kind}('E', { %s: auto() })`,
      `${Kind}('E', { %s: member(${one}, { label: 'One' }) }, { statics: { first: () => 1 } })`,
      `${Kind}('E', { OTHER: ${one}, %s: alias('OTHER') })`,
      `extend(${base}, 'F', ['MORE'])`,
      `extend(${Kind}('E', ['FIRST']), 'F', { %s: ${two} })`,
      `omit(${base}, ['OTHER'])`,
      `pick(${base}, [] as string[])`,
      ...(Kind.endsWith('Flag')
        ? [`${Kind}('E', { R: 1, W: 2, %s: alias('R', 'W') })`, `${Kind}('E', { R: 1, %s: 0 })`]
        : []),
      ...(/Str|IntEnum/.test(Kind) ? [`allowUnknown(${base})`] : []),
    ];
  }),
  'Enumeration({ %s: new Date() })',
  "pick(StrEnum('E', { %s: 'a', OTHER: 'b' }), ['%n'])",
];

const source = CASES.map(
  (
    text,
    at,
  ) => `const E${at} = ${text.replace('%n', `M${at}`).replace('%s', `\n/** Not sent yet.\n * @deprecated */\n/*declared${at}*/M${at}`)};
  E${at}./*used${at}*/M${at};`,
);
const editor = open([IMPORTS, ...source].join('\n'));

test('the cases compile', () => {
  expect(editor.errors()).toEqual([]);
});

test.each(CASES.map((text, at) => [text.replace('%s', 'M'), at]))('the editor follows M in %s', (_, at) => {
  const [declared, used] = [editor.at(`declared${at}`), editor.at(`used${at}`)];
  expect(editor.definitions(used)).toEqual([declared]);
  for (const from of [declared, used]) {
    expect(editor.references(from)).toEqual(expect.arrayContaining([declared, used]));
    expect(editor.renames(from)).toEqual(expect.arrayContaining([declared, used]));
  }
  expect(editor.comment(used)).toBe('Not sent yet.');
  expect(editor.struckOut()).toContain(used);
});

test.each(['StrEnum', 'Enum'])('a rename in a %s reaches $record, and no other enum', (Kind) => {
  const { at, renames } = open(`${IMPORTS}
    const E = ${Kind}('E', { /*a*/A: 'a', B: 'b' });
    const F = ${Kind}('F', { A: 'a', B: 'b' });
    [E.$record./*b*/A, F.A, E./*c*/A];`);
  expect(renames(at('a'))).toEqual(['a', 'b', 'c'].map(at));
});

describe('hovers and errors stay short', () => {
  const { at, hover, errors } = open(`${IMPORTS}
    const /*status*/Status = StrEnum('Status', { DRAFT: 'draft' });
    const /*color*/Color = Enum('Color', { RED: 1, ROT: alias('RED') });
    const /*wire*/Wire = allowUnknown(Status);
    const /*found*/found = Wire.$from('');
    const /*red*/red = Color.RED;
    Status./*member*/DRAFT;
    Status.DRAFTS;
    Status.$nameOf('other');`);

  test.each([
    ['status', 'const Status: StrEnum<"Status", { DRAFT: "draft"; }, {}>'],
    ['color', 'const Color: Enum<"Color", { RED: 1; }, { aliases: { ROT: "RED"; }; }>'],
    ['wire', 'const Wire: StrEnum<"Status", { DRAFT: "draft"; }, { allowUnknown: true; }>'],
    ['found', 'const found: "draft" | UnknownString'],
    ['red', 'const red: EnumMember<"Color", "RED", 1, "value">'],
    ['member', '(property) DRAFT: "draft"'],
  ])('%s', (mark, text) => {
    expect(hover(at(mark)).replace(/\s+/g, ' ')).toBe(text);
  });

  test('errors', () => {
    expect(errors()).toEqual([
      `Property 'DRAFTS' does not exist on type 'StrEnum<"Status", { DRAFT: "draft"; }, {}>'. Did you mean 'DRAFT'?`,
      `Argument of type '"other"' is not assignable to parameter of type '"draft"'.`,
    ]);
  });
});
