import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const nodeModules = ['node:*', ...builtinModules.map((name) => `/${name}`), 'chokidar', 'cross-spawn'];
const forbid = (group, message) => ({ 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] });

export default defineConfig(
  { ignores: ['dist', '.vscode-test', 'test/output'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['src/core/**', 'src/webview/**'],
    rules: {
      ...forbid(
        ['vscode', ...nodeModules, '**/node/*', '**/editor/*', '**/cli/*'],
        'Files, processes and models come in through the interfaces of core/host.ts.',
      ),
      'no-restricted-globals': ['error', 'process', 'fetch', 'Buffer', 'require'],
    },
  },
  {
    files: ['src/node/**', 'src/cli/**'],
    rules: forbid(['vscode', '**/editor/*'], 'Only the editor may use VS Code.'),
  },
);
