import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/. Each may import only from those before it. */
const LAYERS = [
  'errors',
  'util',
  'lifetime',
  'source',
  'operators',
  'cell',
  'task',
  'sequence',
  'signal',
  'object',
  'promise',
  'stream',
  'future',
  'runner',
  'angular',
  'testing',
  'angular-testing',
];

export default defineConfig(
  globalIgnores([
    '**/dist',
    'build',
    'spec/released',
    'coverage',
    'reports',
    '.stryker-tmp',
    '**/.angular',
    'site/.vitepress/{cache,.temp}',
  ]),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['spec/**'], languageOptions: { globals: globals.jasmine } },
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['src/**'],
    ignores: ['src/errors/hearing.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['hearers', 'isHandled', 'markHandled', 'mustBeHeard'].map((property) => ({
          property,
          message: 'Tell errors/hearing.ts what has happened, and leave the decision to it.',
        })),
      ],
    },
  },
  LAYERS.map((layer, index) => ({
    files: [`src/${layer}/**`],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            { group: ['rxjs/internal/*'] },
            ...LAYERS.slice(index + 1).map((later) => ({
              regex: `^\\.\\./${later}(/|$)`,
              message: `${layer}/ comes before ${later}/.`,
            })),
          ],
        },
      ],
    },
  })),
);
