import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import * as rxjs from 'rxjs';
import { documentedExports } from '../support/hover-docs.js';
import { run } from '../support/shell.js';

const FOLDER = 'build/hover-docs';
const namesOf = (list) => list.map(({ name }) => name);

/** An example leaves out its imports, and may use the names of example-names.d.ts. */
function programOf(example) {
  const known = [...documentedExports, ...Object.keys(rxjs).map((name) => ({ name, entry: 'rxjs' }))];
  const used = new Set(example.match(/(?<!\.)\b\w+(?=[(<.,;)\s])/g));
  const imports = known
    .filter(({ name }) => used.has(name))
    .filter(({ name }, at, all) => namesOf(all).indexOf(name) === at)
    .map(({ name, entry }) => `import { ${name} } from '${entry}';`);
  return [...imports, example, 'export {};'].join('\n');
}

describe('on hover,', () => {
  it('every export has a summary', () => {
    expect(documentedExports.length).toBeGreaterThan(50);
    expect(namesOf(documentedExports.filter(({ summary }) => !summary))).toEqual([]);
  });

  it('every member has a summary', () => {
    const members = documentedExports.flatMap(({ name: owner, members }) =>
      members.map(({ name, summary }) => ({ name: `${owner}.${name}`, summary })),
    );
    expect(namesOf(members)).toEqual(
      jasmine.arrayContaining(['QPromise.race', 'QObject.parent', 'Task.wait']),
    );
    expect(namesOf(members.filter(({ summary }) => !summary))).toEqual([]);
  });

  it('every function and class has an example', () =>
    expect(namesOf(documentedExports.filter(({ isValue, examples }) => isValue && !examples.length))).toEqual(
      [],
    ));

  it('every example compiles', () => {
    rmSync(FOLDER, { recursive: true, force: true });
    mkdirSync(FOLDER, { recursive: true });
    for (const { name, examples } of documentedExports)
      examples.forEach((example, index) =>
        writeFileSync(`${FOLDER}/${name}-${index}.ts`, programOf(example)),
      );
    writeFileSync(`${FOLDER}/names.d.ts`, readFileSync('spec/support/example-names.d.ts'));
    const compilerOptions = {
      target: 'es2022',
      module: 'nodenext',
      types: [],
      strict: true,
      noEmit: true,
      skipLibCheck: true,
    };
    writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions }));
    expect(run(process.execPath, ['node_modules/typescript/bin/tsc', '--project', FOLDER])).toBe('');
  });
});
