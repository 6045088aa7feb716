import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A layer may import only from the layers before it, and no format from another.
const LAYERS = ['support', 'dates', 'vocab', 'model', 'music', 'formats', 'pipeline', 'cli'];
const FORMATS = ['json', 'marc', 'sheet', 'rdf'];

const above = (layer) => LAYERS.slice(LAYERS.indexOf(layer) + 1);
const forbid = (folder, others) => ({
  files: [`src/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: `\\.\\./(${others.join('|')})/`, message: 'Imports point one way.' }] },
    ],
  },
});

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ['error', 'multi-line'] } },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      // MARC's delimiters are control characters.
      'no-control-regex': 'off',
    },
  },
  ...LAYERS.slice(0, -1).map((layer) => forbid(layer, above(layer))),
  ...FORMATS.map((format) =>
    forbid(`formats/${format}`, [...above('formats'), ...FORMATS.filter((other) => other !== format)]),
  ),
);
