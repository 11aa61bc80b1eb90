import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importCycles } from './scripts/eslint-import-cycles.js';
import { importDirection } from './scripts/eslint-import-direction.js';

const ambientState = ['env', 'cwd', 'chdir', 'argv', 'stdin', 'stdout', 'stderr', 'exit', 'exitCode'].map(
  (property) => ({ object: 'process', property, message: 'Below the fronts, use the Host that was handed in.' }),
);

export default defineConfig(
  { ignores: ['dist/', 'build/', 'coverage/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['__tests__/**/*.ts', 'scripts/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { packwright: { rules: { 'import-direction': importDirection, 'import-cycles': importCycles } } },
    rules: {
      'packwright/import-direction': 'error',
      'packwright/import-cycles': 'error',
      'no-console': 'error',
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/action/**', 'src/cli/**', 'src/library/**'],
    rules: { 'no-restricted-properties': ['error', ...ambientState] },
  },
);
