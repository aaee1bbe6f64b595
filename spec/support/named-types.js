// Finds the types that the public signatures of a package's declarations lead to.
import ts from 'typescript';

const isType = (node) =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassDeclaration(node);

/**
 * The declarations, in `folder`, of each type that a value from the file `entry` may be inferred to have,
 * or to take. What a type only extends is not among them, but the types of its members are.
 */
export function typesReachedFrom(entry, folder) {
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const [visited, types] = [new Set(), new Set()];

  function visitSymbol(symbol, isNamed) {
    const { declarations = [] } =
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of declarations) {
      if (!node.getSourceFile().fileName.startsWith(folder) || !ts.isSourceFile(node.parent)) continue;
      if (isNamed && isType(node)) types.add(node);
      if (!visited.has(node)) visited.add(node) && visitNode(node);
    }
  }

  function visitNode(node) {
    if (ts.isTypeReferenceNode(node)) visitName(node.typeName, true);
    if (ts.isExpressionWithTypeArguments(node)) visitName(node.expression, false);
    if (ts.isTypeQueryNode(node)) visitName(node.exprName, true);
    ts.forEachChild(node, visitNode);
  }

  function visitName(name, isNamed) {
    const symbol = checker.getSymbolAtLocation(name);
    if (symbol) visitSymbol(symbol, isNamed);
  }

  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
  for (const symbol of module ? checker.getExportsOfModule(module) : []) visitSymbol(symbol, true);
  return [...types];
}
