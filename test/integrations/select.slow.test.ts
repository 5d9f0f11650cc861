// Mounts the manual's <Select> in a DOM, for what static markup cannot show: events, and rendering again.

import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { allowUnknown, Enum, Enumeration, Flag, IntEnum, IntFlag, member, StrEnum } from 'enumerant';
import { transformSync } from 'esbuild';
import { Window } from 'happy-dom';
import i18next from 'i18next';
import { act, createElement, useState } from 'react';
import { initReactI18next } from 'react-i18next';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { blocksOf } from '../docs/blocks.js';
import { readFromRoot, root, scratch } from '../support/tools.js';

const window = new Window();
for (const name of ['window', 'document', 'navigator']) vi.stubGlobal(name, window[name]);
vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
afterAll(() => window.happyDOM.close());
// react-dom looks for a window as it loads.
const { createRoot } = await import('react-dom/client');

const { path, write } = scratch();
symlinkSync(join(root, 'node_modules'), path('node_modules'));
const { code } = blocksOf(readFromRoot('docs/front-end.md')).find(({ title }) => title === 'select.tsx');
const { Select } = await import(
  write('select.mjs', transformSync(code, { loader: 'tsx', jsx: 'automatic' }).code)
);

const resources = { en: { translation: { b: 'Bee' } }, nl: { translation: { b: 'Bij' } } };
await i18next.use(initReactI18next).init({ lng: 'en', resources });

async function mount(of, initial) {
  await i18next.changeLanguage('en');
  const chosen = [];
  function Field() {
    const [value, setValue] = useState(initial);
    chosen.push(value);
    return createElement(Select, { of, value, onChange: setValue });
  }
  const container = window.document.body.appendChild(window.document.createElement('div'));
  const app = createRoot(container);
  await act(() => app.render(createElement(Field)));
  onTestFinished(() => act(() => app.unmount()));
  const select = container.querySelector('select');
  return {
    value: () => chosen.at(-1),
    labels: () => [...select.options].map((option) => option.textContent),
    selected: () => select.options[select.selectedIndex].textContent,
    choose: (label) =>
      act(() => {
        select.selectedIndex = [...select.options].findIndex((option) => option.textContent === label);
        select.dispatchEvent(new window.Event('change', { bubbles: true }));
      }),
  };
}

const membersOf = (a, b) => ({ A: a, B: member(b, { label: () => i18next.t('b') }) });

test.each([
  ['StrEnum', StrEnum('E', membersOf('a', ''))],
  ['IntEnum', IntEnum('E', membersOf(7, 0))],
  ['IntEnum of bigints', IntEnum('E', membersOf(1n, 2n ** 70n))],
  ['Enum', Enum('E', membersOf({ x: 1 }, null))],
  ['Flag', Flag('E', membersOf(1, 2))],
  ['IntFlag', IntFlag('E', membersOf(1, 2))],
  ['Enumeration', Enumeration(membersOf(0, 1))],
])('%s: a choice gives the member, and labels follow the language', async (_, E) => {
  const field = await mount(E, E.A);
  expect([field.labels(), field.selected()]).toEqual([['A', 'Bee'], 'A']);
  await field.choose('Bee');
  expect(field.value()).toBe(E.B);
  await act(() => i18next.changeLanguage('nl'));
  expect([field.labels(), field.selected()]).toEqual([['A', 'Bij'], 'Bij']);
});

test.each([
  ['an unknown string', allowUnknown(StrEnum('E', 'A B')), 'archived', 'archived'],
  ['an unknown string that is also a name', allowUnknown(StrEnum('E', 'A B')), 'A', 'A'],
  ['an unknown integer', allowUnknown(IntEnum('E', 'A B')), 9, '9'],
  ['a combination of flags', Flag('E', 'A B'), 3, 'A|B'],
])('%s is shown and kept until a member is chosen', async (_, E, raw, label) => {
  const field = await mount(E, E.$from(raw));
  expect([field.labels(), field.selected(), E.$toJSON(field.value())]).toEqual([
    [label, 'A', 'B'],
    label,
    raw,
  ]);
  await field.choose('B');
  expect(field.value()).toBe(E.B);
  expect(field.labels()).toEqual(['A', 'B']);
});
