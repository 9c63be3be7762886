import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { bareText } from './build/lint/bare-text.js';
import { boundaries, TESTS } from './build/lint/boundaries.js';
import { unixPrograms } from './build/lint/unix-programs.js';

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results', 'build/types']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx', '.js'],
      'import-x/ignore': ['node_modules'],
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      eqeqeq: 'error',
      // The type checker knows each runtime's globals.
      'no-undef': 'off',
      'import-x/no-self-import': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['renderer/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': { rules: reactHooks.rules } },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['renderer/**/*.{ts,tsx}'],
    ignores: TESTS,
    plugins: { blitsnip: { rules: { 'bare-text': bareText } } },
    rules: { 'blitsnip/bare-text': 'error' },
  },
  {
    files: ['**/*.test.ts'],
    plugins: { tests: { rules: { 'unix-programs': unixPrograms } } },
    rules: { 'tests/unix-programs': 'error' },
  },
  // Playwright reads a fixture's needs from its destructured first parameter, which may be empty.
  {
    files: ['e2e/**/*.ts'],
    rules: { 'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }] },
  },
  boundaries(import.meta.dirname),
);
