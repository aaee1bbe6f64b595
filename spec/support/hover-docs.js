// Reads the doc comments of the built declarations, as an editor does.
import ts from 'typescript';

const ENTRIES = {
  'rxjs-qt': 'dist/index.d.ts',
  'rxjs-qt/angular': 'dist/angular.d.ts',
  'rxjs-qt/angular/testing': 'dist/angular-testing.d.ts',
  'rxjs-qt/testing': 'dist/testing.d.ts',
};

const program = ts.createProgram(Object.values(ENTRIES), { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();

const isOurs = (node) => !node.getSourceFile().fileName.includes('node_modules');
const isHidden = (node) => node.name && ts.isPrivateIdentifier(node.name);
const summaryOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));

/** The members that the package declares: also static ones, and those of a base that is not exported. */
function membersOf(symbol) {
  if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return [];
  const types = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)];
  return types
    .flatMap((type) => type.getProperties())
    .filter(
      ({ declarations = [] }) =>
        declarations.length && declarations.every((node) => isOurs(node) && !isHidden(node)),
    );
}

function describeExport(entry, alias) {
  const symbol = checker.getAliasedSymbol(alias);
  const tags = symbol.getJsDocTags(checker).filter(({ name }) => name === 'example');
  return {
    entry,
    name: alias.name,
    isValue: !!(symbol.flags & ts.SymbolFlags.Value),
    summary: summaryOf(symbol),
    examples: tags.map(({ text }) => ts.displayPartsToString(text).replace(/^```.*$/gm, '')),
    members: membersOf(symbol).map((member) => ({ name: member.name, summary: summaryOf(member) })),
  };
}

export const documentedExports = Object.entries(ENTRIES).flatMap(([entry, file]) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map((alias) => describeExport(entry, alias)),
);
