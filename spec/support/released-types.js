// Turns the declarations of a release into a program that compiles only if the package still offers all of them.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const ENTRIES = {
  'index.d.ts': 'index',
  'angular.d.ts': 'angular',
  'testing.d.ts': 'testing',
  'angular-testing.d.ts': 'angularTesting',
};

/**
 * Types of the main entry that users give and do not take apart, and those made of them. They have to accept
 * what they accepted, but may accept more, so the released signatures are read with their present meaning.
 */
const GROWING = ['Lifetime', 'Sequence', 'Eventual', 'ResultOf', 'ItemOf', 'RunnerMode'];

/** The required members that are new, or offer more, in types which the package makes, and users do not. */
const GAINED = {
  MarbleHelpers: ['advance'],
  InjectedTask: ['isRunning'],
  ActionTask: ['until'],
};

/** Function types of that kind which have a new overload. They only have to offer what they offered. */
const OVERLOADED = ['Until'];

const fileOf = (entry) => entry.replace('Testing', '-testing');
const has = (node, keyword) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind[keyword]);
const textOf = (nodes = []) => nodes.map((node) => node.getText());
const angled = (parts) => (parts.length ? `<${parts.join(', ')}>` : '');
const namesOf = ({ typeParameters = [] }) => angled(typeParameters.map(({ name }) => name.text));

/** As a function type, whose parameters are compared strictly, unlike those of a method. */
const signatureOf = (node, result = node.type.getText()) =>
  `${angled(textOf(node.typeParameters))}(${textOf(node.parameters).join(', ')}) => ${result}`;

function checksOfClass(node) {
  const name = node.name.text;
  const generics = angled(textOf(node.typeParameters));
  const members = node.members.filter((member) => member.name?.getText() !== '#private');
  const checks = members.map((member) => {
    if (ts.isConstructorDeclaration(member))
      return `() => { const _: new ${generics}(${textOf(member.parameters)}) => ${name}${namesOf(node)} = ${name}; }`;
    const key = member.name.getText();
    const access = `${has(member, 'StaticKeyword') ? name : 'this'}${key.startsWith('[') ? key : `.${key}`}`;
    if (ts.isSetAccessor(member))
      return `(${textOf(member.parameters)}) => { ${access} = ${member.parameters[0].name.text}; }`;
    return `() => { const _: ${ts.isMethodDeclaration(member) ? signatureOf(member) : member.type.getText()} = ${access}; }`;
  });
  // In a subclass, protected members can be reached too.
  return `export class Released${name}${generics} extends ${name}${namesOf(node)} { checks = [\n${checks.join(',\n')}\n]; }`;
}

/** A type has to accept what it accepted, and offer what it offered. */
function checksOfType(node, current) {
  const [generics, type] = [angled(textOf(node.typeParameters)), node.name.text + namesOf(node)];
  const gained = (GAINED[node.name.text] ?? [])
    .map((key) => ` & Pick<${current}.${type}, '${key}'>`)
    .join('');
  return [
    node.getText(),
    OVERLOADED.includes(node.name.text)
      ? ''
      : `export const accepts${node.name.text} = ${generics}(value: ${type}${gained}): ${current}.${type} => value;`,
    `export const offers${node.name.text} = ${generics}(value: ${current}.${type}): ${type} => value;`,
    ts.isInterfaceDeclaration(node)
      ? `export const keys${node.name.text} = ${generics}(key: keyof ${type}): keyof ${current}.${type} => key;`
      : '',
  ].join('\n');
}

/** A conditional type of parameters cannot be compared with another, so spec/types tries it on cases. */
function checksOfGrowingType(node) {
  const [generics, type] = [angled(textOf(node.typeParameters)), node.name.text + namesOf(node)];
  const accepts = `export const accepts${node.name.text} = ${generics}(value: ${node.type.getText()}): ${type} => value;`;
  return `type ${node.name.text}${generics} = index.${type};\n${ts.isUnionTypeNode(node.type) ? accepts : ''}`;
}

/** @param locate Gives the specifier of an entry of the present package. */
export function compatibilityProgram(folder, locate) {
  const files = readdirSync(folder)
    .filter((name) => name.endsWith('.d.ts'))
    .map((name, index) => {
      // Several files have a type `Options` of their own, and the program is one file.
      const text = readFileSync(`${folder}/${name}`, 'utf8').replace(/\bOptions\b/g, `Options${index}`);
      return ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
    });
  const entryOf = new Map(
    files.flatMap(({ fileName, statements }) =>
      statements
        .filter((node) => fileName in ENTRIES && ts.isExportDeclaration(node))
        .flatMap(({ exportClause }) =>
          exportClause.elements.map(({ name }) => [name.text, ENTRIES[fileName]]),
        ),
    ),
  );
  const checks = files
    .flatMap(({ statements }) => statements)
    .map((node, index) => {
      const name = node.name?.text;
      const entry = entryOf.get(name);
      if (ts.isFunctionDeclaration(node))
        return `export const call${index}: ${signatureOf(node)} = ${entry}.${name};`;
      if (ts.isClassDeclaration(node))
        return entry ? `import { ${name} } from '${locate(fileOf(entry))}';\n${checksOfClass(node)}` : '';
      if (GROWING.includes(name)) return checksOfGrowingType(node);
      if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
        return entry ? checksOfType(node, entry) : node.getText();
      return '';
    });
  return [
    `import type { EnvironmentProviders, Injector, Signal } from '@angular/core';`,
    `import type { MonoTypeOperatorFunction, Observable, Observer, OperatorFunction, SchedulerLike, Subject, Subscription, TeardownLogic, Unsubscribable } from 'rxjs';`,
    ...Object.values(ENTRIES).map((entry) => `import * as ${entry} from '${locate(fileOf(entry))}';`),
    ...checks,
  ].join('\n');
}
