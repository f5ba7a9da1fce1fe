import js from '@eslint/js';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';
import project from './scripts/lint/project-rules.mjs';

const NODE = { regex: `^(node:.*|${builtinModules.join('|')})$`, message: 'This layer must not depend on Node.' };
const VSCODE = { regex: '^vscode$', message: 'Only src/extension may use the editor API.' };
const TOOLKIT = { regex: '^@vscode/webview-ui-toolkit', message: 'Import the toolkit through webview/controls.ts.' };

const INSIDE_A_FAMILY = {
  regex: '/methods/(?!framework/)[^/]+/',
  message: 'Reach a family of methods through its index.',
};

const INSIDE_THE_DIAGNOSIS = {
  regex: '/diagnosis/(?!findings$)',
  message: 'Reach the diagnosis through its index.',
};

const folders = (names) => `^(\\.\\.?/)+(src/)?(${names.join('|')})(/|$)`;
const never = (...names) => ({ regex: folders(names), message: 'Data flows one way: see docs/architecture.md.' });
const typesOnly = (...names) => ({
  regex: folders(names),
  allowTypeImports: true,
  message: 'Only types may cross this boundary: see docs/architecture.md.',
});
const layer = (files, ...patterns) => ({
  files: [files],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [...patterns, INSIDE_THE_DIAGNOSIS] }] },
});

const SHELLS = ['files', 'pool', 'worker', 'extension', 'cli', 'launch'];

export default tseslint.config(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { eqeqeq: 'error' } },
  {
    files: ['src/**/*.ts', 'webview/**/*.ts', 'scripts/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
    },
  },
  { files: ['**/*.ts'], plugins: { project }, rules: { 'project/no-cycle': 'error' } },
  { files: ['src/**/*.ts', 'webview/**/*.ts'], rules: { 'project/unique-type-names': 'error' } },
  layer('src/core/**', NODE, VSCODE, never('input', 'report', 'analysis', 'protocol', ...SHELLS)),
  layer(
    'src/core/diagnosis/**',
    NODE,
    VSCODE,
    never('input', 'report', 'analysis', 'protocol', ...SHELLS),
    INSIDE_A_FAMILY,
  ),
  layer('src/input/**', NODE, VSCODE, never('report', 'analysis', 'protocol', ...SHELLS)),
  layer('src/axes/**', NODE, VSCODE, typesOnly('protocol'), never('core', 'input', 'report', 'analysis', ...SHELLS)),
  layer('src/report/**', NODE, VSCODE, typesOnly('input'), never('analysis', ...SHELLS)),
  layer('src/analysis/**', NODE, VSCODE, never(...SHELLS)),
  layer('src/files/**', VSCODE, never('worker', 'extension', 'cli')),
  layer('src/pool/**', VSCODE, never('worker', 'extension', 'cli')),
  layer('src/worker/**', VSCODE, never('extension', 'cli')),
  layer('src/cli/**', VSCODE, never('extension', 'worker')),
  // The host loads no engine; options and escaping are all it shares with it.
  layer(
    'src/extension/**',
    typesOnly(
      'core(?!/(field-names|methods/framework/(options|option-fields|sample-options))$)',
      'input',
      'report(?!/escape$)',
      'analysis',
      'files',
      'pool',
    ),
    never('cli'),
  ),
  layer('webview/**', NODE, VSCODE, TOOLKIT, { ...typesOnly('src'), regex: '^(\\.\\./)+src/(?!axes/)' }),
  layer('webview/controls.ts', NODE, VSCODE),
);
