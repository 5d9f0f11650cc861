// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code

import { defineEnumField, Enumeration } from 'enumerant';
import { expect, test } from 'vitest';

const colors = Enumeration(['CYAN']);

const guard = (source) => () =>
  defineEnumField(new Function(`return ${source}`)().prototype, 'color', colors);

test.each([
  'class { color; }',
  'class{a=1;color=2}',
  "class { size = 'x'\n color\n ink() {} }",
  'class extends Object { ink() { return "}" } /* { */ "color" }',
  'class { constructor() { Object.defineProperty(this, "color", { value: void 0 }); } }',
  "function Pen() { __publicField(this, 'color'); }",
  "function Pen() { var _this = this; _defineProperty(_this, 'color', 1); }",
  String.raw`class { isWeb(url) { return /^https?:\/\//.test(url); } color; }`,
  "class { a(s) { if (s) /['{]/.test(s); return s.split(/[/}]/); } color = 1 }",
  'class { half = 1 / 2; color; third = (1) / 3 }',
  'class { a(s) { return s.new / 2 + s++ / 2 } color; b = 1 / 2 }',
  "class { a = `}${`{${{}.b}`}'`; color }",
  "class { ['color'] = 1 }",
  'class { a = this.static\n color }',
  'class extends class { color } {}',
])('refuses the class field in %s', (source) => {
  expect(guard(source)).toThrow('would hide the guard');
});

test.each([
  'class color {}',
  'class { a = /;color;/; b = `;color;${1};color;`; }',
  'class { a = {} instanceof color; b = void color; c = 1 in\n color\n }',
  'class { static\n color; get color() {} }',
  'class { a = class color {}; b = function color() {}; c = color => color; }',
  'class { a = b\n ["color"]\n c = { color }; d = 1 ?\n color\n : 2 }',
  'class extends [Object, { color: 1 }][0] {}',
  'class { static { Object.defineProperty(this, "color", {}); } }',
  'class { lock() { Object.defineProperty(this, "color", {}); } }',
  'class { constructor() { this.a = class { color; constructor() { __publicField(this, "color"); } }; } }',
  'class { static color = 1; #color; colors; }',
  'class { ink = color; tint = this.color; hue = color.dark; name = "color"; }',
  'class { constructor(color) { let x; color = 1; this.color = color; } // color;\n }',
  'class { paint() { return Reflect.get(this, "color"); } }',
])('sees no class field in %s', (source) => {
  expect(guard(source)).not.toThrow();
});
