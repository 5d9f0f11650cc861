import { createRequire } from 'node:module';

// Importing the compiler would first scan all of its text for named exports.
export const ts = createRequire(import.meta.url)('typescript-5.4');

/** What a declaration file exports: each name, its `SymbolFlags`, and whether it has JSDoc. */
export function exportsOf(file) {
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return {
        name: symbol.name,
        flags: target.flags,
        isDocumented: target.getDocumentationComment(checker).length > 0,
      };
    });
}
