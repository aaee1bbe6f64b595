import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/. Each may import only from those before it. */
const LAYERS = [
  'core',
  'operators',
  'sequence',
  'signal',
  'object',
  'promise',
  'future',
  'angular',
  'testing',
];

export default defineConfig(
  globalIgnores(['**/dist', 'build', 'coverage', 'reports', '.stryker-tmp', '**/.angular']),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['spec/**'], languageOptions: { globals: globals.jasmine } },
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  LAYERS.map((layer, index) => ({
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: ['rxjs/internal/*', ...LAYERS.slice(index + 1).map((later) => `../${later}/*`)] },
      ],
    },
  })),
);
