import { createRequire } from 'node:module';
import * as enumerant from 'enumerant';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { reactive, watchSyncEffect } from 'vue';

const ts = createRequire(import.meta.url)('typescript-5.4');
const Color = enumerant.Enum('Color', ['RED', 'GREEN', 'BLUE']);

const compilers = {
  tsc: (source, compilerOptions) => ts.transpileModule(source, { compilerOptions }).outputText,
  esbuild: (source, { target, ...compilerOptions }) =>
    transformSync(source, { loader: 'ts', target, tsconfigRaw: { compilerOptions } }).code,
};

const legacy = { experimentalDecorators: true };
const assigning = { ...legacy, useDefineForClassFields: false };
const defining = { ...legacy, useDefineForClassFields: true };

describe.each(Object.entries(compilers))('@enumerated under %s', (_, compile) => {
  describe.each(['es2020', 'es2022'])('for %s', (target) => {
    const load = (property, options) => {
      const code = compile(`class Pen { @enumerated(Color) ${property}; }`, { target, ...options });
      return new Function('enumerated', 'Color', `${code}; return Pen;`)(enumerant.enumerated, Color);
    };

    test.each([
      ["accessor color = 'GREEN'", {}, 'GREEN'],
      ['accessor color', {}, 'RED'],
      ["color = 'GREEN'", assigning, 'GREEN'],
      ['color!: unknown', assigning, 'RED'],
      ['declare color: unknown', defining, 'RED'],
      ["accessor color = 'GREEN'", defining, 'GREEN'],
    ])('guards %s with %j', (property, options, first) => {
      const Pen = load(property, options);
      const pen = reactive(new Pen());
      const seen = [];
      watchSyncEffect(() => seen.push(pen.color.name));
      pen.color = 'BLUE';
      expect(() => Object.assign(pen, { color: 9 })).toThrow('color: 9 is not a valid Color');
      expect([seen, JSON.stringify(pen), new Pen().color.name]).toEqual([
        [first, 'BLUE'],
        '{"color":3}',
        first,
      ]);
    });

    test.each([
      ['color = 1', {}, 'accessor'],
      ['color = 1', defining, 'would hide the guard'],
      ['color!: unknown', defining, 'would hide the guard'],
    ])('refuses %s with %j', (property, options, message) => {
      expect(() => load(property, options)).toThrow(message);
    });
  });
});
