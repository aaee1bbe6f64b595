// A user's library that emits declarations has to name each type that it infers from the package.
import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { typesReachedFrom } from '../support/named-types.js';
import { packedTarball, run, scratchFolder } from '../support/shell.js';

const ENTRIES = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports).filter(
  ([, to]) => to.import,
);

describe('a library with `declaration: true`, on the packed package,', () => {
  const cwd = realpathSync(scratchFolder());
  const installed = join(cwd, 'node_modules/rxjs-qt');

  beforeAll(() => {
    writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
    run('npm', ['install', '--prefer-offline', 'rxjs@7', '@angular/core@21', packedTarball()], { cwd });
    cpSync(join(installed, 'dist'), join(cwd, 'as-packed'), { recursive: true });
  });
  afterEach(() => cpSync(join(cwd, 'as-packed'), join(installed, 'dist'), { recursive: true }));

  function complaintsAbout(file, text) {
    writeFileSync(join(cwd, file), text);
    const flags =
      '--strict --declaration --skipLibCheck --module nodenext --target es2022 --outDir out'.split(' ');
    const tsc = resolve('node_modules/typescript/bin/tsc');
    const { stdout, stderr } = spawnSync(process.execPath, [tsc, ...flags, file], { cwd, encoding: 'utf8' });
    return (stdout + stderr).split('\n').filter(Boolean);
  }

  /** Gives the entry a function for each type that it leads to, and a library that exports those as its own. */
  function libraryOfAllTypes(subpath, declarations) {
    const entry = join(installed, declarations);
    const probes = typesReachedFrom(entry, installed).map((node, index) => {
      const { fileName } = node.getSourceFile();
      const probe = `takes${node.name.text}${index}`;
      const angled = (textOf) => (node.typeParameters ? `<${node.typeParameters.map(textOf)}>` : '');
      const type = node.name.text + angled(({ name }) => name.text);
      const generics = angled((parameter) => parameter.getText().replace(/^((in|out) )+/, ''));
      appendFileSync(fileName, `export declare const ${probe}: ${generics}(value: ${type}) => void;\n`);
      if (fileName !== entry)
        appendFileSync(entry, `export { ${probe} } from './${basename(fileName, '.d.ts')}.js';\n`);
      return `export const ${probe} = entry.${probe};`;
    });
    return [`import * as entry from 'rxjs-qt${subpath.slice(1)}';`, ...probes].join('\n');
  }

  for (const type of ['module', 'commonjs']) {
    it(`compiles as a ${type} package`, () => {
      mkdirSync(join(cwd, type));
      writeFileSync(join(cwd, type, 'package.json'), JSON.stringify({ type }));
      expect(
        complaintsAbout(`${type}/library.ts`, readFileSync('spec/package/declarations/library.ts')),
      ).toEqual([]);
    });
  }

  it('compiles and runs firstValue, observe and when, to each of their ends', () => {
    const source = readFileSync('spec/package/declarations/first-steps.ts');
    expect(complaintsAbout('first-steps.ts', source)).toEqual([]);
    for (const file of ['site/scenes/application.js', 'spec/package/declarations/play-first-steps.js'])
      cpSync(file, join(cwd, basename(file)));
    expect(run(process.execPath, ['play-first-steps.js'], { cwd }).trim().split('\n')).toEqual([
      'reply: hello at 10, false',
      'failure: Error: offline at 10, false',
      'destroy: QPromiseContextException: The context ended at 10, false',
      'silence: TimeoutError: Timed out after 5000 ms in ask at 5000, false',
      'connectionError: b, left b, c, Error: offline, left c',
      'isClosed: b, left b, c, left c, complete',
    ]);
  });

  for (const [subpath, to] of ENTRIES) {
    it(`can name every type that the entry ${subpath} leads to`, () =>
      expect(complaintsAbout('all.ts', libraryOfAllTypes(subpath, to.import.types))).toEqual([]));
  }

  it('could not name a type that is no longer exported', () => {
    const index = join(installed, 'dist/index.d.ts');
    const withoutIt = (line) => line.replace(/(\w+ as )?\bConnection\b,?/, '');
    writeFileSync(index, readFileSync(index, 'utf8').replace(/^export .*/gm, withoutIt));
    expect(complaintsAbout('all.ts', libraryOfAllTypes('.', 'dist/index.d.ts'))).toContain(
      jasmine.stringContaining('takesConnection'),
    );
  });
});
