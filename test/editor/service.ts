// The language service, as an editor uses it, on one file that imports the build.

import { join } from 'node:path';
import ts from 'typescript-5.4';
import { root } from '../support/tools.js';

const FILE = join(root, 'test/editor/opened.mts');

export function open(source) {
  const read = (path) => (path === FILE ? source : ts.sys.readFile(path));
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({
      ...{ strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext },
      ...{ lib: ['lib.es2022.d.ts'], types: [], skipLibCheck: true },
    }),
    getScriptFileNames: () => [FILE],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => read(path) && ts.ScriptSnapshot.fromString(read(path)),
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (path) => read(path) !== undefined,
    readFile: read,
  });
  const starts = (places = []) => places.map(({ textSpan }) => textSpan.start).sort((a, b) => a - b);
  return {
    /** The position that follows a comment such as `/*use*\/`. */
    at: (mark) => source.indexOf(`/*${mark}*/`) + mark.length + 4,
    definitions: (at) => starts(service.getDefinitionAtPosition(FILE, at)),
    references: (at) => starts(service.getReferencesAtPosition(FILE, at)),
    renames: (at) =>
      service.getRenameInfo(FILE, at, {}).canRename
        ? starts(service.findRenameLocations(FILE, at, false, false, {}))
        : [],
    hover: (at) => ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, at).displayParts),
    comment: (at) => ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, at).documentation),
    struckOut: () =>
      service
        .getSuggestionDiagnostics(FILE)
        .filter((one) => one.reportsDeprecated)
        .map(({ start }) => start),
    errors: () =>
      service
        .getSemanticDiagnostics(FILE)
        .map((one) => ts.flattenDiagnosticMessageText(one.messageText, '\n')),
  };
}
