import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

// Imports run one way: entries, then the campaign, then the features, then the engine and the host.
const ENTRIES = ['action', 'cli'];
const FEATURES = [
  'config',
  'corpus',
  'coverage',
  'gate',
  'report',
  'setup',
  'stores',
  'toolchain',
  'trackers',
  'triage',
];

function mayNotImport(folders, above, packages = ['@actions/*']) {
  const group = [...above.map((name) => `../**/${name}/*`), ...packages];
  return {
    files: folders.map((name) => `src/${name}/**`),
    rules: { 'no-restricted-imports': ['error', { patterns: [{ group }] }] },
  };
}

export default defineConfig(
  { ignores: ['dist/', 'build/'] },
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [typescript.configs.strict] },
  {
    files: ['src/**'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['test/**', 'bench/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  mayNotImport(['action'], ['cli'], []),
  mayNotImport(['cli'], ['action']),
  mayNotImport(['campaign'], ENTRIES),
  mayNotImport(FEATURES, [...ENTRIES, 'campaign']),
  mayNotImport(['languages'], [...ENTRIES, 'campaign', ...FEATURES.filter((name) => name !== 'config')]),
  mayNotImport(['engine'], [...ENTRIES, 'campaign', ...FEATURES]),
  mayNotImport(['host'], [...ENTRIES, 'campaign', ...FEATURES, 'engine']),
);
