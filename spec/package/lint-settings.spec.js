import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocks } from '../support/docs.js';
import { packedTarball, run, scratchFolder } from '../support/shell.js';

const COMPONENT = `import { NEVER, switchMap } from 'rxjs';
import { contextLifetime, QObject, toQPromise } from 'rxjs-qt';
declare const Component: (metadata: object) => (Class: unknown) => void;
@Component({})
export class Card {
  readonly owner = new QObject();
  right() {
    NEVER.pipe(switchMap(() => NEVER), contextLifetime(this.owner)).subscribe();
    void toQPromise(NEVER);
  }
  wrong() {
    NEVER.pipe(switchMap(() => NEVER)).subscribe();
    const early = NEVER.pipe(contextLifetime(this.owner), switchMap(() => NEVER));
    toQPromise(early);
  }
}
`;

describe('the lint settings of the docs', () => {
  it('find the three mistakes, and pass the right code', () => {
    const cwd = scratchFolder();
    const files = {
      'package.json': '{}',
      'tsconfig.json': '{ "compilerOptions": { "strict": true, "module": "nodenext" } }',
      'eslint.config.mjs': blocks.find(({ file }) => file === 'eslint.config.mjs').code,
      'card.ts': COMPONENT,
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const tools = [
      'eslint@10',
      'typescript@5.9',
      'typescript-eslint@8',
      'eslint-plugin-rxjs-x@1',
      'eslint-plugin-rxjs-angular-x@1',
    ];
    run('npm', ['install', '--prefer-offline', 'rxjs@7', packedTarball(), ...tools], { cwd });

    const { stdout, stderr } = spawnSync('npx', ['eslint', '--format', 'json', 'card.ts'], {
      cwd,
      encoding: 'utf8',
    });
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)[0].messages.map(({ line, ruleId }) => [line, ruleId])).toEqual([
      [12, 'rxjs-angular-x/prefer-takeuntil'],
      [13, 'rxjs-x/no-unsafe-takeuntil'],
      [14, '@typescript-eslint/no-floating-promises'],
    ]);
  });
});
