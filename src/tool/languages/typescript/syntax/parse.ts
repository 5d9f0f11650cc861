import type { ParserOptions, ParserPlugin } from '@babel/parser';
import type { File } from '@babel/types';
import { clip } from '../../../../core/text.js';
import { fail, reasonOf } from '../../../model/errors.js';

export type Parse = (text: string, path: string, label: string) => File;

export const isDeclarationFile = (path: string): boolean => /\.d(\.[^./]+)?\.[mc]?ts$/i.test(path);

export const isJavaScript = (path: string): boolean => /\.[mc]?jsx?$/i.test(path);

/** Complaints about code whose grammar is sound. They are a compiler's business, and some are Babel's alone. */
const HARMLESS =
  /Redeclaration|^Duplicate|^Strict|Decorator|Ambient|Declare|Abstract|Accessor|Modifier|Override|^DeclarationMissingInitializer|^ImportAttributesUseAssert|^Unexpected(ReservedWord|Lexical)/;

const OPTIONS: ParserOptions = {
  attachComment: false,
  errorRecovery: true,
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
};

const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'exportDefaultFrom',
  'sourcePhaseImports',
];

/** The ways in which a file of this name may be written, the likeliest first. */
function dialectsOf(path: string): [ParserOptions['sourceType'], ...ParserPlugin[]][] {
  if (isJavaScript(path)) {
    return [
      ['module', 'jsx', 'decorators'],
      ['script', 'jsx', 'decorators-legacy'],
      ['module', 'jsx', 'decorators-legacy', ['flow', { all: true }]],
    ];
  }
  const plugins: ParserPlugin[] = [['typescript', { dts: isDeclarationFile(path) }]];
  if (/\.tsx$/i.test(path)) plugins.push('jsx');
  return [
    ['module', ...plugins, 'decorators-legacy'],
    ['module', ...plugins, 'decorators'],
  ];
}

export async function loadParser(): Promise<Parse> {
  const { parse } = await import('@babel/parser');
  return (text, path, label) => {
    const errors: { pos?: number; loc?: { line: number } }[] = [];
    for (const [sourceType, ...plugins] of dialectsOf(path)) {
      try {
        const file = parse(text, { ...OPTIONS, sourceType, plugins: [...plugins, ...PROPOSALS] });
        const error = file.errors?.find(({ reasonCode }) => !HARMLESS.test(reasonCode));
        if (!error) return file;
        errors.push(error);
      } catch (error) {
        if (error instanceof RangeError) fail({ label }, 'TOO_LARGE', 'it is nested too deeply to parse');
        errors.push(Object(error));
      }
    }
    // The dialect that got furthest is the one that was meant.
    const [error] = errors.sort((a, b) => (b.pos ?? 0) - (a.pos ?? 0));
    const reason = clip(reasonOf(error).replace(/ \(\d+:\d+\)$/, ''), 200);
    return fail({ label }, 'BAD_CONTENT', `it has a syntax error: ${reason}`, error?.loc?.line);
  };
}
